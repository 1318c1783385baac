import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { hiresIn } from '../../../shared/model/move.ts';
import { Round } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { estimateOf, momentsOf } from '../../../shared/tournament/statistics.ts';
import { alike } from '../../bench/solver-cases.mjs';
import { exactValue } from '../../support/brute-force.ts';
import { expectClose } from '../../support/golden.ts';
import { playMarket } from '../../support/market.ts';

const OTHERS = BOT_IDS.filter((id) => id !== 'rival');
/** Standard errors: a 95% interval that holds for all comparisons of this file at once. */
const MARGIN = 3.5;

/** Plays each draw once from every first seat. Gives the first bot's paired lead over each of the others. */
function leads(scenario, strategies, draws) {
  const random = seedrandom.alea('market');
  const firms = strategies.length;
  const totals = Array.from({ length: draws }, () => {
    const quantiles = scenario.candidates.map(random);
    const total = strategies.map(() => 0);
    for (let first = 0; first < firms; first++) {
      const seated = strategies.map((_, seat) => strategies[(first + seat) % firms]);
      playMarket(seated, scenario, quantiles, new Array(firms).fill(random))
        .map(hiresIn)
        .forEach(([hired], seat) => {
          total[(first + seat) % firms] += scenario.candidates[hired].distribution.valueAt(quantiles[hired]) / firms;
        });
    }
    return total;
  });
  return strategies
    .slice(1)
    .map((_, other) => estimateOf(momentsOf(totals.map((total) => total[0] - total[other + 1]))));
}

test.each([
  ['safe-or-long-shot', 2, 400],
  ['safe-or-long-shot', 3, 300],
  ['eight-alike', 2, 400],
  ['eight-alike', 5, 600],
  ['rare-star', 3, 300],
  ['interview-day', 3, 400],
  ['posted-prices', 2, 200],
])('with rotating seats, rival beats every other bot on %s at tables of %i', (id, firms, draws) => {
  const scenario = builtInScenario(id);
  const strategyOf = (bot) => BOTS[bot].prepare(scenario, DEFAULT_BUDGET, firms);
  const rival = strategyOf('rival');
  for (let from = 0; from < OTHERS.length; from += firms - 1) {
    const table = OTHERS.slice(from, from + firms - 1);
    leads(scenario, [rival, ...table.map(strategyOf)], draws).forEach(({ mean, standardError }, i) => {
      expect(mean - MARGIN * standardError, `the lead over ${table[i]}`).toBeGreaterThan(0);
    });
  }
});

/** Firm 1's move at a table of two, after the given tests: a candidate and an answer for each turn. */
function rivalMove(file, turns) {
  const scenario = buildScenario(file);
  const market = new Round(scenario, 2);
  for (const [candidate, passed] of turns) market.apply(market.toMove, { kind: 'test', candidate, passed });
  return BOTS.rival.prepare(scenario, DEFAULT_BUDGET, 2)(Math.random)(market.viewOf(market.toMove));
}

test('rival hires someone whom it never tested, on the strength of another firm’s interest', () => {
  const turns = [
    [5, true],
    [0, false],
    [5, true],
    [1, false],
    [5, true],
  ];
  expect(rivalMove(alike(8, 3), turns)).toEqual({ kind: 'hire', candidate: 5 });
});

test('rival gives up its last test only when its favourite is about to go', () => {
  const withOtherFirmOn = (other) => [
    [other, true],
    [0, true],
    [other, true],
  ];
  expect(rivalMove(alike(8, 2), withOtherFirmOn(0))).toEqual({ kind: 'hire', candidate: 0 });
  expect(
    rivalMove(alike(8, 6), [
      [1, false],
      [0, true],
      [2, false],
    ]).kind,
  ).toBe('test');
});

test.each(['blind', 'sequential', 'lookahead', 'optimal'])(
  '%s plays those who remain as a scenario of their own',
  (id) => {
    const scenario = builtInScenario('safe-or-long-shot');
    const gone = scenario.candidates.map((_, candidate) => candidate === 0 || candidate === 4);
    const inMarket = BOTS[id].prepare(scenario, DEFAULT_BUDGET, 3);
    const table = { firm: 2, firms: 3, turns: [], gone };
    const strategy = (random) => (position) => inMarket(random)(Object.assign(position, { table }));
    const rest = buildScenario({ ...scenario.spec, candidates: scenario.spec.candidates.slice(1, 4) });
    expectClose(exactValue(scenario, strategy), exactValue(rest, BOTS[id].prepare(rest, DEFAULT_BUDGET)));
  },
);
