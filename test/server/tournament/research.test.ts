import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import example from '../../../docs/examples/bot.mjs';
import { loadScenario, parseScenario, play, runTournament, startRound } from '../../../server/index.ts';
import { packagePath } from '../../../server/paths.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { verdictsOf } from '../../../shared/tournament/report/wording.ts';
import golden from '../../fixtures/golden/rules.json' with { type: 'json' };
import { runCli, scratchFolder } from '../../support/cli.ts';
import { tournamentJson } from '../../support/tournament.ts';

const EXAMPLE = packagePath('docs/examples/bot.mjs');

test.each(['', ' --hires 2 --test-cost 2', ' --bar chosen'])(
  'each round’s skill and the mistakes are the review’s:%s',
  async (rules) => {
    const cwd = scratchFolder();
    const args = `safe-or-long-shot --bots ${EXAMPLE},random --rounds 300 --seed 1${rules}`;
    const { bots, scenario } = await tournamentJson(`${args} --rounds-csv rounds.csv`, cwd);
    const rows = parse(readFileSync(join(cwd, 'rounds.csv')), { columns: true, cast: true });
    const own = rows.filter(({ id }) => id === EXAMPLE);
    expect([rows.length, own.at(-1).round]).toEqual([600, 300]);
    const mean = (column) => own.reduce((sum, row) => sum + row[column], 0) / 300;
    expect([mean('value'), mean('skill')]).toEqual([expect.closeTo(bots[0].mean, 9), expect.closeTo(bots[0].skill, 9)]);
    expect(bots[0].skillError).toBeLessThan(bots[0].standardError);

    const [{ round, after, move, better, loss }] = bots[0].mistakes;
    const { tables } = await tournamentJson(`${args} --replay ${round}`);
    const review = createReviewer(parseScenario(scenario)).review(movesOf(tables[0][0]));
    expect(own[round - 1].skill).toBeCloseTo(review.skill, 9);
    expect(review.steps[after.length]).toMatchObject({ move, better, loss: expect.closeTo(loss, 9) });
  },
);

test('skill stays unbiased for a bot that forfeits after a fail', async () => {
  const move = ({ candidates: [{ tests, passes }] }) => (tests === 0 ? { test: 0 } : passes ? { hire: 0 } : null);
  const { bots } = await runTournament(await loadScenario('two-candidates'), {
    bots: [{ move }],
    rounds: 20_000,
    seed: 1,
  });
  expect(Math.abs(bots[0].skill - 5 / 12)).toBeLessThan(4 * bots[0].skillError);
});

test('a level’s deals give one ranking, from perfect play at 1 to blind hiring at 0', async () => {
  const { overall, results } = await tournamentJson(`--level 2 --deals 8 --bots blind,optimal,${EXAMPLE} --seed 1`);
  expect(new Set(results.map(({ scenario }) => JSON.stringify(scenario.candidates))).size).toBe(8);
  expect(overall.bots).toMatchObject([
    { id: 'optimal', rank: 1, mean: expect.closeTo(1, 9) },
    { id: EXAMPLE },
    { id: 'blind', mean: expect.closeTo(0, 9) },
  ]);
});

test('a level’s report gives a bot its mean skill and its costliest mistakes, each with a replay', async () => {
  const args = `--level 2 --deals 5 --bots ${EXAMPLE},optimal --seed 1`;
  const { results } = await tournamentJson(args);
  const { stdout } = await runCli(['tournament', ...args.split(' ')]);
  const meanOf = (figure) => (results.reduce((sum, result) => sum + figure(result), 0) / 5).toFixed(2);
  expect(stdout).toMatch(new RegExp(`Front-runner .* ${meanOf(({ bots }) => bots[0].skill)} +0\n`));
  expect(stdout).toContain(`Perfect play has ${meanOf(({ optimal }) => optimal)}.`);

  const worst = results.map(({ bots }) => bots[0].mistakes[0]).sort((a, b) => b.loss - a.loss);
  const printed = [...stdout.matchAll(/Front-runner lost ([\d.]+) .*\n +To see it again: shortlist tournament (.*)/g)];
  expect(printed.map(([, loss]) => Number(loss))).toEqual(
    worst.slice(0, 3).map(({ loss }) => Number(loss.toPrecision(3))),
  );
  const { tables } = await tournamentJson(printed[0][2]);
  const { after, move } = worst[0];
  expect(movesOf(tables[0][0]).slice(0, after.length + 1)).toMatchObject([...after, move]);
});

test('no rounds give no verdict', async () => {
  const options = { bots: [example, 'blind'], rounds: 10, signal: AbortSignal.abort() };
  const result = await runTournament(await loadScenario('eight-alike'), options);
  expect([result.rounds, verdictsOf(result), result.bots[0].tiedWith]).toEqual([0, [], []]);
});

test('a stepped round is the round that `play` plays, and hides its payoff until the end', async () => {
  const scenario = await loadScenario('safe-or-long-shot', { hires: 2, testCost: 1 });
  for (let seed = 0; seed < 20; seed++) {
    const round = startRound(scenario, seed);
    expect(() => round.payoff()).toThrow('hidden');
    expect(() => round.apply({ hire: 99 })).toThrow('no candidate 99');
    while (!round.finished) round.apply(example.move(round.view()));
    expect([round.payoff(), round.legalMoves()]).toEqual([play(scenario, example, seed).value, []]);
  }
});

test.each(golden)('the best first move is worth the golden optimum on $name', ({ scenario, values }) => {
  const worths = startRound(parseScenario(scenario), 1).worths();
  expect(Math.max(...worths.map(({ worth }) => worth)) / values.optimal).toBeCloseTo(1, 9);
});

test('the learning example comes close to the optimum', () => {
  const printed = execFileSync(process.execPath, [packagePath('docs/examples/learn.mjs')], { encoding: 'utf8' });
  expect(Number(/earns 0.7083, so the learner falls short by (.*)\./.exec(printed)[1])).toBeLessThan(0.01);
  expect(printed).toContain('{"test":0}  exactly 0.7083, learnt as 0.7');
});
