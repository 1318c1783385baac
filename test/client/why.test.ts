import { expect, test } from 'vitest';
import { puzzlesOn } from '../../server/deals/puzzles.ts';
import { movesOf } from '../../shared/model/play-codec.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { IDEA_IDS } from '../../shared/solve/review/ideas.ts';
import { createReviewer } from '../../shared/solve/review/review.ts';
import { speak } from '../support/languages.ts';

const NAMES = ['Amara', 'Bruno', 'Chidi', 'Divya', 'Emeka'];

function withNames(file) {
  const candidates = file.candidates.flatMap(({ count = 1, ...bars }) => Array(count).fill(bars));
  return buildScenario({ ...file, candidates: candidates.map((bars, i) => ({ ...bars, name: NAMES[i] })) });
}

async function explainer(language) {
  await speak(language);
  const { present } = await import('../../client/board/presentation.ts');
  const { why } = await import('../../client/recap/why.ts');
  const { claimText } = await import('../../client/recap/claim-text.ts');
  return { present, claimText, explain: (scenario, { reason }) => why(present(scenario), reason) };
}

const numbersIn = (text) =>
  (text.replace(/ twice\b/g, ' 2 times').match(/\d+(?:[.,]\d+)?/g) ?? []).map((digits) =>
    Number(digits.replace(',', '.')),
  );

/** The names and the figures in a claim or a tree, however deep they lie. */
function factsOf(record, key) {
  if (typeof record === 'number')
    return [['candidate', 'played'].includes(key) ? { candidate: record } : { figure: record }];
  return record && typeof record === 'object'
    ? Object.entries(record).flatMap(([name, part]) => factsOf(part, name))
    : [];
}

test.each(['en', 'de', 'es'])(
  'in %s, a sentence has the names and figures of its claim or trees, and no others',
  async (tag) => {
    const { present, claimText, explain } = await explainer(tag);
    for (const puzzle of IDEA_IDS.flatMap(puzzlesOn)) {
      const scenario = buildScenario(puzzle.scenario);
      const { claims, played, best } = createReviewer(scenario).judge(movesOf(puzzle), puzzle.tempting);
      const reason = { played, better: best };
      const sentences = [
        [explain(scenario, { reason }), reason],
        ...claims.map((claim) => [claimText(present(scenario), claim), claim]),
      ];
      for (const [text, record] of sentences) {
        const facts = factsOf(record);
        const named = [...scenario.candidates.keys()].filter((i) =>
          new RegExp(`(?<!\\p{L})${scenario.candidates[i].name}(?!\\p{L})`, 'u').test(text),
        );
        const isShown = (figure, number) => Math.abs(figure - number) < 0.0501;
        expect(text).not.toMatch(/undefined|NaN|object|[^.]$/);
        expect(
          named.filter((i) => !facts.some(({ candidate }) => candidate === i)),
          text,
        ).toEqual([]);
        expect(
          numbersIn(text).filter((number) => !facts.some(({ figure }) => isShown(figure, number))),
          text,
        ).toEqual([]);
        if (record === reason) continue;
        const isLeftOut = ({ candidate, figure }) =>
          candidate === undefined
            ? figure !== 1 && !numbersIn(text).some((number) => isShown(figure, number))
            : !named.includes(candidate);
        expect(facts.filter(isLeftOut), text).toEqual([]);
      }
    }
  },
);

test('a price and close values are shown with the digits that they need', async () => {
  const { present } = await explainer('en');
  const shown = (rules, values, value) =>
    present(buildScenario({ tests: 1, ...rules, candidates: [{ values }] })).amount(value);
  expect([2.5, 0.4].map((testCost) => shown({ testCost }, [0, 1000], testCost))).toEqual(['2.5', '0.4']);
  expect([0.3, 0.34].map((value) => shown({}, [0.3, 0.34, 100], value))).toEqual(['0.3', '0.34']);
});

test.each([
  [
    { tests: 0, lists: [[10], [0, 40]], tested: [] },
    'Picking Bruno now averages 20 from here on, against 10 for picking Amara at once.',
  ],
  [
    { tests: 1, lists: [[30], [0, 40]], tested: [], words: { pass: 'Yes', fail: 'No' } },
    'The answer “Yes” lifts Bruno to 40, and you pick Bruno. The answer “No” drops Bruno to 0, and you pick Amara at 30. That plan averages 35, against 30 for picking Amara at once.',
  ],
  [
    { tests: 1, lists: [[30], [0, 40], [0, 20]], tested: [2] },
    'A pass lifts Bruno to 40, and you pick Bruno. A fail drops Bruno to 0, and you pick Amara at 30. That plan averages 35, against 30 for testing Chidi. After your test, Amara is the pick whatever the answer.',
  ],
  [
    { tests: 2, lists: [[50], [0, 0, 0, 100], [40, 56]], tested: [2] },
    'A pass lifts Bruno to 50, so you test again: a second one makes it 100. A fail drops Bruno to 0, and you test Chidi next. That plan averages 64, against 53 for testing Chidi.',
  ],
])('a reason reads as plain sentences: case %#', async ({ lists, tested, ...rules }, text) => {
  const { explain } = await explainer('en');
  const scenario = withNames({ ...rules, candidates: lists.map((values) => ({ values })) });
  const answers = tested.map((candidate) => ({ candidate, passed: true }));
  expect(explain(scenario, createReviewer(scenario).review(movesOf({ answers, hired: 0 })).steps[0])).toBe(text);
});
