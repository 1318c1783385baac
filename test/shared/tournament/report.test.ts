import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScenario, runTournament } from '../../../server/index.ts';
import { linearAxis } from '../../../shared/tournament/report/axis.ts';
import { renderCsv, renderPairsCsv } from '../../../shared/tournament/report/csv.ts';
import { renderHtml } from '../../../shared/tournament/report/html.ts';
import { withShortNames } from '../../../shared/tournament/report/short-names.ts';
import { yardsticksLine } from '../../../shared/tournament/report/wording.ts';

function resultOf({ name = 'Plain', bot = 'Mine', values = [0, 10], rounds = 50, tests = 1 }) {
  const scenario = parseScenario({ name, tests, candidates: [{ values, count: 3 }] });
  return runTournament(scenario, {
    bots: [{ name: bot, move: () => ({ hire: 1 }) }, 'sequential'],
    rounds,
    seed: '@seed',
  });
}

test('no text in a CSV runs as a formula, and numbers stay numbers', async () => {
  const result = await resultOf({ name: '=1+1, "é"', bot: '-cmd' });
  const [row] = parse(renderCsv([result]), { columns: true, bom: true });
  expect(row).toMatchObject({ scenario: `'=1+1, "é"`, name: "'-cmd", seed: "'@seed", exact: '' });
  expect(Number(row.mean)).toBe(result.bots[0].mean);
  const negative = { ...result, pairs: [{ ...result.pairs[0], interval: [-0.5, 1] }] };
  expect(parse(renderPairsCsv([negative]), { columns: true, bom: true })).toMatchObject([{ b: "'-cmd", low: '-0.5' }]);
});

test('the CSV starts with the columns of the first release, in their order', async () => {
  const released =
    'scenario,candidates,tests,order,pass_share,mode,firms,seed,rounds,id,name,rank,mean,standard_error,low,high,exact,' +
    'share_of_optimum,share_of_reveal_bound,hired_best,mean_tests,forfeits,format_version';
  expect(renderCsv([await resultOf({})]).split('\n')[0]).toBe(
    `${released},skill,skill_standard_error,forfeit_round,forfeit_reason,skip_reason,share_of_reveal_bound_low,share_of_reveal_bound_high`,
  );
});

test('a yardstick that is not known is left out', async () => {
  const result = await resultOf({});
  expect(yardsticksLine(result)).toMatch(/^Optimum: [\d.]+\. Reveal bound: [\d.]+\.$/);
  expect(yardsticksLine({ ...result, revealBound: null })).toMatch(/^Optimum: [\d.]+\.$/);
  expect(yardsticksLine({ ...result, revealBound: null, optimal: null })).toBe('');
});

test('a submission’s name is shortened only while it stays distinct', () => {
  const names = ['Mine (A_1_assignsubmission_file_/bot.py)', 'B/bot.mjs.txt', 'C/bot.mjs', 'C/bot.py', 'D/robot.mjs'];
  const { bots } = withShortNames({ bots: names.map((name) => ({ name })) });
  expect(bots.map(({ name }) => name)).toEqual(['Mine (A)', 'B', ...names.slice(2)]);
});

test('text stays text in the HTML report, which fetches nothing', async () => {
  const names = { name: '</title><script>alert(1)</script>', bot: '"><img src=x>' };
  const html = renderHtml([await resultOf(names), await resultOf({ ...names, tests: 2 })]);
  expect(html).toContain('Across the sweep');
  expect(html).toContain('&#60;img src=x&#62;');
  expect(html).not.toMatch(/<(script|img|link)|url\(|@import/);
});

test.each([{ rounds: 1 }, { values: [0] }, { values: [7] }, { values: [0, 1e-12] }, { values: [1e15 - 1, 1e15] }])(
  'the report draws %j',
  async (oddity) => {
    const html = renderHtml([await resultOf(oddity), await resultOf({ ...oddity, tests: 0 })]);
    expect(html).toContain('<circle');
    expect(html).not.toMatch(/NaN|Infinity|undefined|null/);
  },
);

test('an axis holds all its values, with a few ticks', () => {
  const value = fc
    .tuple(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -12, max: 12 }))
    .map(([a, b]) => a * 10 ** b);
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      const { at, ticks } = linearAxis(values);
      for (const one of values) expect(Math.abs(at(one) - 0.5)).toBeLessThan(0.5001);
      expect(ticks.length).toBeLessThanOrEqual(7);
    }),
  );
});
