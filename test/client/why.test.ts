import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movesOf } from '../../shared/model/play-codec.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { createReviewer } from '../../shared/solve/review/review.ts';
import { smallRounds } from '../support/brute-force.ts';
import { speak } from '../support/languages.ts';

const NAMES = ['Amara', 'Bruno', 'Chidi', 'Divya', 'Emeka'];
const NAME_OR_NUMBER = new RegExp(`${NAMES.join('|')}|\\d+(?:[.,]\\d+)*`, 'g');

function withNames(file) {
  const candidates = file.candidates.flatMap(({ count = 1, ...bars }) => Array(count).fill(bars));
  return buildScenario({ ...file, candidates: candidates.map((bars, i) => ({ ...bars, name: NAMES[i] })) });
}

async function explainer(language) {
  await speak(language);
  const { present } = await import('../../client/board/presentation.ts');
  const { why } = await import('../../client/recap/why.ts');
  return { present, explain: (scenario, { reason, move, better }) => why(present(scenario), reason, move, better) };
}

/** The names and numbers that a reason must give, in order. The plans themselves are checked against brute force. */
function expectedFacts({ idea, better, played }, amount) {
  const name = (plan) => NAMES[plan.move.candidate];
  const [high, low] = [amount(better.worth), amount(played.worth)];
  if (!better.branches) return high === low ? [name(better), name(played)] : [name(better), high, name(played), low];
  const { pass, fail } = better.branches;
  const sequel = ({ next }) =>
    next.move.kind === 'hire' && name(next) !== name(better) ? [name(next), amount(next.mean)] : [name(next)];
  const again = pass.next.move.kind === 'test' && name(pass.next) === name(better);
  const afterMistake = Object.values(played.branches ?? {}).map(({ next }) => next.move.kind === 'hire' && name(next));
  return [
    ...(idea === 'mind-the-order' ? [name(better)] : []),
    ...[name(better), amount(pass.mean), ...(again ? [amount(pass.next.branches.pass.mean)] : sequel(pass))],
    ...[name(better), amount(fail.mean), ...sequel(fail)],
    ...[name(played), ...(high === low ? [] : [high, low])],
    ...(afterMistake[0] && afterMistake[0] === afterMistake[1] ? [afterMistake[0]] : []),
  ];
}

test.each(['en', 'de', 'es'])('a reason in %s gives the names and numbers of its plans, and no others', async (tag) => {
  const { present, explain } = await explainer(tag);
  const numbers = (facts) => facts.filter((fact) => !NAMES.includes(fact));
  const names = (facts) => facts.filter((fact) => NAMES.includes(fact));
  let explained = 0;
  fc.assert(
    fc.property(smallRounds, ({ file, line }) => {
      const scenario = withNames(file);
      for (const step of createReviewer(scenario).review(movesOf(line)).steps) {
        if (!step.better) continue;
        const text = explain(scenario, step);
        const facts = expectedFacts(step.reason, present(scenario).amount);
        expect(text).not.toMatch(/undefined|NaN|object|[^.]$/);
        expect(names(text.match(NAME_OR_NUMBER))).toEqual(names(facts));
        expect(numbers(text.match(NAME_OR_NUMBER))).toEqual(numbers(facts));
        // The words say that a pass lifts the mean and that a fail drops it.
        const { mean, branches } = step.reason.better;
        if (branches) expect(branches.pass.mean > mean && mean > branches.fail.mean).toBe(true);
        explained++;
      }
    }),
    { numRuns: 300 },
  );
  expect(explained).toBeGreaterThan(100);
});

test.each([
  [{ tests: 0, lists: [[10], [0, 40]], tested: [] }, 'Bruno averaged 20, and Amara only 10.'],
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
