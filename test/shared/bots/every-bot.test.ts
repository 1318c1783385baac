import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { BOT_CATALOGUE, BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { botRandom, playedMoves } from '../../../shared/bots/play.ts';
import { quantilesOf } from '../../../shared/model/draw.ts';
import { replay } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { alike, unlike } from '../../bench/solver-cases.mjs';
import { smallScenarios } from '../../support/brute-force.ts';
import { playMarket } from '../../support/market.ts';
import { scenariosUnderAnyRules } from '../../support/wider-rules-brute-force.ts';

const { 'big-search': _search, 'long-shots': _shots, ...humanSized } = SCENARIO_FILES;
const EDGES = {
  'one candidate': alike(1, 4),
  'no tests': unlike(4, 0),
  'one candidate and no tests': alike(1, 0),
  'nothing but zeros': { tests: 3, candidates: [{ count: 3, values: [0] }] },
  'more tests than anyone can take': { tests: 130, candidates: [{ count: 2, values: [1, 2, 3] }] },
};
const BIG = {
  'a big search': { tests: 55, candidates: unlike(6, 0, 3).candidates.map((one) => ({ ...one, count: 7 })) },
};

/** Checks that each move is also what a strategy begun afresh makes. The rules throw on any illegal move. */
function resumable(strategy, stream) {
  return (random) => {
    const choose = strategy(random);
    return (view) => {
      const move = choose(view);
      expect(strategy(stream())(view)).toEqual(move);
      return move;
    };
  };
}

function checkSolo(bot, scenario, seeds) {
  const [first, second] = [0, 1].map(() => bot.prepare(scenario, DEFAULT_BUDGET));
  const play = (strategy, seed) =>
    playedMoves(strategy, scenario, quantilesOf(seed, scenario), botRandom(seed, bot.id));
  const lines = seeds.map((seed) =>
    play(
      resumable(first, () => botRandom(seed, bot.id)),
      seed,
    ),
  );
  for (const line of lines) expect(replay(scenario, [line]).toMove).toBeNull();
  // In another order, so that what a strategy remembers of earlier rounds cannot matter.
  expect(seeds.toReversed().map((seed) => play(second, seed))).toEqual(lines.toReversed());
}

function checkMarket(bot, scenario, seeds) {
  // Markets refuse these two rules, so a table of one firm stands in for them.
  const soloOnly = scenario.bar === 'chosen' || scenario.order === 'no-return';
  const firms = soloOnly ? 1 : Math.min(4, Math.floor(scenario.candidates.length / scenario.hires));
  const own = resumable(bot.prepare(scenario, DEFAULT_BUDGET, firms), () => seedrandom.alea('firm'));
  const table = [own, ...['alg-iid', 'blind'].map((id) => BOTS[id].prepare(scenario, DEFAULT_BUDGET, firms)), own];
  seeds.forEach((seed, round) => {
    const strategies = Array.from({ length: firms }, (_, firm) => table[(firm + round) % firms]);
    const streams = strategies.map(() => seedrandom.alea('firm'));
    const lines = playMarket(strategies, scenario, quantilesOf(seed, scenario), streams);
    const hires = replay(scenario, lines).turns.filter(({ kind }) => kind === 'hire');
    expect(new Set(hires.map(({ candidate }) => candidate)).size).toBe(firms * scenario.hires);
  });
}

describe.each(BOT_IDS)('%s', (id) => {
  const bot = BOTS[id];
  const cases = Object.entries({ ...humanSized, ...EDGES, ...(id !== 'optimal' && BIG) });

  test('has its id and a description of two sentences', () => {
    expect(bot.id).toBe(id);
    expect(BOT_CATALOGUE[id].description.split('. ')).toHaveLength(2);
  });

  describe.each(['free', 'sequential', 'no-return'])('in %s order', (order) => {
    test.each(cases)('plays %s legally and repeatably, alone and in a market', (_, file) => {
      const scenario = buildScenario({ ...file, order });
      checkSolo(bot, scenario, ['a', 'b', 'c', 'd']);
      checkMarket(bot, scenario, ['a', 'b', 'c', 'd']);
    });
  });

  test('does so on any small scenario', () => {
    fc.assert(
      fc.property(
        fc.oneof(smallScenarios, scenariosUnderAnyRules),
        fc.array(fc.string(), { minLength: 3, maxLength: 3 }),
        (file, seeds) => {
          checkSolo(bot, buildScenario(file), seeds);
          checkMarket(bot, buildScenario(file), seeds);
        },
      ),
      { numRuns: 60 },
    );
  });
});
