import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BOTS } from '../../../shared/bots/index.ts';
import { playedMoves } from '../../../shared/bots/play.ts';
import { valuesOf } from '../../../shared/model/draw.ts';
import { hiresIn, testCount } from '../../../shared/model/move.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { BlockPlayer } from '../../../shared/tournament/block-player.ts';
import { ReusedDraw } from '../../../shared/tournament/draw-values.ts';
import { setupOf } from '../../../shared/tournament/request.ts';
import { NO_YARDSTICKS } from '../../../shared/tournament/result.ts';
import { roomReport } from '../../../shared/tournament/room-report.ts';
import { playTournament } from '../../../shared/tournament/run-tournament.ts';
import { streamOf } from '../../../shared/tournament/setup.ts';
import { scenarioAt } from '../../../shared/tournament/sweep.ts';
import golden from '../../fixtures/golden/values.json' with { type: 'json' };
import { playMarket } from '../../support/market.ts';

function blockPlayerOf(request) {
  const setup = setupOf({ seed: 1, ...request });
  const bots = setup.entrants.map(({ bot }) => BOTS[bot]);
  return { setup, blockPlayer: new BlockPlayer(setup, bots, DEFAULT_BUDGET) };
}

function run(request, player = {}) {
  const { setup, blockPlayer } = blockPlayerOf(request);
  const play = async (batch) => blockPlayer.play(batch);
  return playTournament(setup, { width: 1, play, yardsticks: async () => NO_YARDSTICKS, ...player });
}

test.each(golden)(
  'each simulated mean meets its golden value on $name',
  async ({ scenario, values, standardErrors }) => {
    const bots = Object.keys(values).filter((id) => id in BOTS);
    const result = await run({ scenario, bots, rounds: scenario.tests > 20 ? 1_000 : 10_000 });
    expect(result.bots.length).toBeGreaterThan(2);
    for (const { id, mean, standardError, forfeits } of result.bots) {
      const error = Math.hypot(standardError, standardErrors?.[id] ?? 0);
      expect(Math.abs(mean - values[id]), id).toBeLessThanOrEqual(4 * error + 1e-9);
      expect(forfeits).toBe(0);
    }
  },
);

test('intervals of means and of differences cover the exact value about 95% of the time', async () => {
  const { scenario, values } = golden.find(({ name }) => name === 'two-candidates-3');
  const covers = ({ interval }, value) => +(interval[0] <= value && value <= interval[1]);
  const seeds = 1_000;
  const covered = [0, 0];
  for (let seed = 0; seed < seeds; seed++) {
    const { bots, pairs } = await run({ scenario, bots: ['sequential', 'blind'], rounds: 400, seed });
    covered[0] += covers(bots[0], values.sequential);
    covered[1] += covers(pairs[0], values.sequential - values.blind);
  }
  for (const count of covered) expect(Math.abs(count / seeds - 0.95)).toBeLessThan(0.021);
});

test('eight copies of one bot are wrongly told apart in no more than about 5% of tournaments', async () => {
  let misled = 0;
  for (let seed = 0; seed < 200; seed++) {
    const { pairs } = await run({ scenario: 'eight-alike', bots: Array(8).fill('alg-iid'), rounds: 250, seed });
    misled += +pairs.some(({ distinct }) => distinct);
  }
  expect(misled).toBeGreaterThan(0);
  expect(misled).toBeLessThan(18);
});

test('adding a bot, or entering them in another order, changes no other bot’s numbers', async () => {
  const own = ({ bots }, id) => ({ ...bots.find((bot) => bot.id === id), rank: 0, tiedWith: [] });
  const few = await run({ scenario: 'rare-star', bots: ['alg-iid', 'random'], rounds: 20_001 });
  const more = await run({ scenario: 'rare-star', bots: ['random', 'sequential', 'alg-iid'], rounds: 20_001 });
  for (const id of ['alg-iid', 'random']) expect(own(more, id)).toEqual(own(few, id));
});

test('batches that finish in any order give the same bits', async () => {
  const request = { scenario: 'eight-alike', bots: ['alg-iid', 'random'], rounds: 30_000 };
  const { blockPlayer } = blockPlayerOf(request);
  const late = (batch) =>
    new Promise((resolve) => setTimeout(() => resolve(blockPlayer.play(batch)), (batch.firstBlock * 7) % 5));
  expect(await run(request, { width: 9, play: late })).toEqual(await run(request));
});

describe.each(['solo', 'market'])('in %s mode', (mode) => {
  const request = { scenario: 'interview-day', bots: ['random', 'sequential', 'alg-iid'], rounds: 260, mode };

  test('the replayed rounds add up to the result', async () => {
    const { blockPlayer } = blockPlayerOf(request);
    const rounds = Array.from({ length: 260 }, (_, i) => {
      const { tables, values } = blockPlayer.replay(i + 1, []);
      return request.bots.map((_, entrant) => {
        const plays = tables.flat().filter((play) => play.entrant === entrant);
        const mean = (of) => plays.reduce((sum, play) => sum + of(play), 0) / plays.length;
        const best = mean(({ moves }) => +(values[hiresIn(moves)[0]] === Math.max(...values)));
        return {
          value: mean(({ moves }) => values[hiresIn(moves)[0]]),
          tests: mean(({ moves }) => testCount(moves)),
          best,
        };
      });
    });
    const { bots, pairs } = await run(request);
    const mean = (of) => rounds.reduce((sum, round) => sum + of(round), 0) / rounds.length;
    bots.forEach((bot, i) => {
      expect(bot.mean).toBeCloseTo(
        mean((round) => round[i].value),
        9,
      );
      expect(bot.meanTests).toBeCloseTo(
        mean((round) => round[i].tests),
        9,
      );
      expect(bot.hiredBest).toBeCloseTo(
        mean((round) => round[i].best),
        9,
      );
    });
    for (const pair of pairs) {
      const gaps = rounds.map(
        (round) => round[request.bots.indexOf(pair.a)].value - round[request.bots.indexOf(pair.b)].value,
      );
      const signs = [1, 0, -1].map((sign) => gaps.filter((gap) => Math.sign(gap) === sign).length);
      expect([pair.wins, pair.ties, pair.losses]).toEqual(signs);
      const variance = gaps.reduce((sum, gap) => sum + (gap - pair.mean) ** 2, 0) / 259;
      expect(pair.standardError).toBeCloseTo(Math.sqrt(variance / 260), 9);
    }
  });

  test('a round is played as the live rules play it', () => {
    const { blockPlayer } = blockPlayerOf(request);
    const scenario = builtInScenario('interview-day');
    const draws = streamOf(1, 0, '');
    const quantiles = scenario.candidates.map(() => draws());
    const [table] = blockPlayer.replay(1, []).tables;
    const ids = table.map(({ entrant }) => request.bots[entrant]);
    const randoms = ids.map((id) => streamOf(1, 0, `bot/${id}`));
    const lines =
      mode === 'solo'
        ? ids.map((id, i) => playedMoves(BOTS[id].prepare(scenario, DEFAULT_BUDGET), scenario, quantiles, randoms[i]))
        : playMarket(
            ids.map((id) => BOTS[id].prepare(scenario, DEFAULT_BUDGET, ids.length)),
            scenario,
            quantiles,
            randoms,
          );
    expect(table.map(({ moves }) => moves)).toEqual(lines);
  });
});

test('in a market every bot has every seat once a round, also with more bots than seats', () => {
  const bots = ['blind', 'random', 'alg-iid', 'sequential', 'rival'];
  const { blockPlayer } = blockPlayerOf({ scenario: 'eight-alike', bots, rounds: 20, mode: 'market', firms: 3 });
  const seatings = new Set();
  for (let round = 1; round <= 20; round++) {
    const { tables } = blockPlayer.replay(round, []);
    for (const seat of [0, 1, 2]) expect(tables.map((table) => table[seat].entrant).sort()).toEqual([0, 1, 2, 3, 4]);
    seatings.add(tables[0].map(({ entrant }) => entrant).join());
  }
  expect(seatings.size).toBeGreaterThan(10);
});

test('with rotating seats, rival is shown to beat every other built-in bot', async () => {
  const bots = Object.keys(BOTS);
  const result = await run({ scenario: 'safe-or-long-shot', bots, rounds: 1_000, mode: 'market', firms: 3 });
  const wins = result.pairs.filter(({ a, distinct, interval }) => a === 'rival' && distinct && interval[0] > 0);
  expect(wins).toHaveLength(bots.length - 1);
});

test('a reused draw’s values are the model’s, also on the edge between two values', () => {
  const candidate = fc.record({
    values: fc.array(fc.nat(40), { minLength: 1, maxLength: 30 }),
    count: fc.integer({ min: 1, max: 3 }),
  });
  fc.assert(
    fc.property(
      fc.array(candidate, { minLength: 1, maxLength: 4 }),
      fc.infiniteStream(fc.nat(119)),
      (candidates, steps) => {
        const scenario = buildScenario({ tests: 1, candidates });
        const draw = new ReusedDraw(scenario);
        draw.drawNext(() => steps.next().value / 120);
        const values = valuesOf(draw.quantiles, scenario);
        expect(values.map((_, i) => draw.valueOf(i))).toEqual(values);
        expect(draw.best).toBe(Math.max(...values));
      },
    ),
  );
});

test('a sweep over candidates goes round the list', () => {
  const { spec } = buildScenario({
    tests: 1,
    candidates: [
      { name: 'A', values: [1], count: 2 },
      { name: 'B', values: [2] },
    ],
  });
  const names = (candidates) => buildScenario(scenarioAt(spec, { candidates })).candidates.map(({ name }) => name);
  expect(names(1)).toEqual(['A']);
  expect(names(4)).toEqual(['A 1', 'A 2', 'B', 'A (2)']);
});

test('a room’s rounds give the same report, and a forfeit is paid nothing', () => {
  const entry = (value, forfeited = false) => ({ value, hiredBest: value === 1, tests: 2, forfeited });
  const players = [
    { id: 'seat-0', name: 'Mine', bot: null },
    { id: 'blind', name: 'Blind', bot: 'blind' },
  ];
  const { spec } = builtInScenario('two-candidates');
  const rounds = [
    [entry(1), entry(0)],
    [entry(1, true), entry(0)],
  ];
  const report = roomReport({ scenario: spec, mode: 'solo', players, leftOut: [], rounds }, DEFAULT_BUDGET);
  expect(report.bots).toMatchObject([
    { mean: 0.5, standardError: 0.5, hiredBest: 0.5, forfeits: 1, meanTests: 2, exact: null, rank: 1 },
    { mean: 0, exact: expect.closeTo(0.5), rank: 1, tiedWith: ['seat-0'] },
  ]);
  expect(report.optimal).toBeCloseTo(17 / 24, 12);
  expect(report.pairs).toMatchObject([{ wins: 1, ties: 1, losses: 0, distinct: false }]);
});
