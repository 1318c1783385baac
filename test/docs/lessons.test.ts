import { describe, expect, test } from 'vitest';
import { figureRows, headingOf, LESSONS } from '../../shared/classroom/lessons.ts';
import { groupBy } from '../../shared/group-by.ts';
import { hasPaperRules } from '../../shared/model/rules.ts';
import { SCENARIO_FILES } from '../../shared/scenarios/index.ts';
import { runCli } from '../support/cli.ts';

const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

function pageOf(
  id,
  { title, summary, settings, aim, timing, proofs = [], exercises = [], questions, expect: points, figures },
) {
  const budgets = settings.treatments?.map(({ tests }) => tests).join(', ');
  const games = groupBy(settings.plan, ({ scenario, mode, tests = SCENARIO_FILES[scenario].tests }) => {
    const budget = budgets ? `${budgets} tests by group` : `${tests} ${tests === 1 ? 'test' : 'tests'}`;
    return `${SCENARIO_FILES[scenario].name}, ${mode === 'market' ? `in markets of ${settings.tableSize}` : 'solo'}, with ${budget}`;
  });
  const rounds = [...games].map(([game, own]) => {
    const limits = `${own.map(({ seconds }) => seconds).join(', ')} seconds${own[0].mode === 'market' ? ' a turn' : ''}`;
    return `- ${game}: ${own.length === 1 ? 'one round' : `${own.length} rounds`} of ${limits}.`;
  });
  const blocks = [
    '<!-- Made from shared/classroom/lessons.ts by: npx vitest run test/docs/lessons.test.ts -u -->',
    `# ${title}`,
    summary,
    `Start it at \`teach/${id}\` on your server. [Teaching](../teaching.md) explains how a class runs.`,
    '## Aim',
    aim,
    '## Rounds',
    rounds.join('\n'),
    '## Timing',
    table(['Minutes', 'Step'], timing),
    ...proofs.flatMap(([heading, paragraphs]) => [`## ${heading}`, ...paragraphs]),
    ...(exercises.length > 0 ? ['## Exercises'] : []),
    ...exercises.map(([task, answer]) => `**${task}** ${answer}`),
    '## Questions to ask',
    ...questions.map(([question, answer]) => `**${question}** ${answer}`),
    '## What to expect',
    points.map((point) => `- ${point}`).join('\n'),
    table(['Average payoff', ...figures.map((figure) => headingOf(figure, LESSONS[id]))], figureRows(LESSONS[id])),
    !('random' in figures[0].values)
      ? 'ALG_gen is averaged over sampled subsets where it tests, and the rest is exact:'
      : `Random tests${figures.every(({ scenario }) => hasPaperRules(SCENARIO_FILES[scenario])) ? '' : ' and ALG_iid'} are sampled, and the rest is exact:`,
    ['```sh', ...figures.map(({ scenario, tests }) => `npx shortlist solve ${scenario} --tests ${tests}`), '```'].join(
      '\n',
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

test.each(Object.entries(LESSONS))('docs/lessons/%s.md says what the app says', async (id, lesson) => {
  await expect(pageOf(id, lesson)).toMatchFileSnapshot(`../../docs/lessons/${id}.md`);
});

describe.each(Object.entries(LESSONS))('the lesson %s', (_id, { figures }) => {
  test.each(figures)('gives what `shortlist solve $scenario --tests $tests` gives', async (figure) => {
    const only = Object.keys(figure.values).join();
    const { stdout } = await runCli(['solve', figure.scenario, '--tests', `${figure.tests}`, '--only', only, '--json']);
    const { values, standardErrors } = JSON.parse(stdout);
    for (const [id, value] of Object.entries(figure.values)) {
      expect(Math.abs(values[id] - value), id).toBeLessThanOrEqual(0.005 + 1e-9 + 4 * (standardErrors[id] ?? 0));
    }
  });
});
