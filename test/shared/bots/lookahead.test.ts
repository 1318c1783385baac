import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { playedMoves } from '../../../shared/bots/play.ts';
import { lineOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { estimateOf, momentsOf } from '../../../shared/tournament/statistics.ts';
import { alike, closeRace, unlike } from '../../bench/solver-cases.mjs';
import { exactValue } from '../../support/brute-force.ts';
import { expectClose, golden } from '../../support/golden.ts';

function valueOfLookahead(scenario) {
  const strategy = BOTS.lookahead.prepare(scenario, DEFAULT_BUDGET);
  return exactValue(scenario, strategy);
}

function meansAtHiring(id, scenario, rounds, budget = DEFAULT_BUDGET) {
  const strategy = BOTS[id].prepare(scenario, budget);
  const random = seedrandom.alea('draws');
  return Array.from({ length: rounds }, () => {
    const { answers, hired } = lineOf(playedMoves(strategy, scenario, scenario.candidates.map(random), random));
    return new Position(scenario, answers).beliefs[hired].mean;
  });
}

test('on the golden scenarios that can be enumerated, it closes at least half of the gap to the optimum', () => {
  const closed = golden('values').flatMap(({ name, scenario, values: { sequential, optimal } }) => {
    if (optimal === undefined) return [];
    const value = valueOfLookahead(buildScenario(scenario));
    expect(value, name).toBeGreaterThanOrEqual(sequential * (1 - 1e-9));
    return optimal > sequential * (1 + 1e-9) ? [(value - sequential) / (optimal - sequential)] : [];
  });
  expect(closed).toHaveLength(6);
  expect(closed.reduce((sum, share) => sum + share) / closed.length).toBeGreaterThanOrEqual(0.5);
});

test.each([
  ['unlike', unlike(11, 11, 6)],
  ['a close race', closeRace(9, 9, 6)],
])('it closes half of the gap also where it does not solve the whole game: %s', (_, file) => {
  const scenario = buildScenario(file);
  const { sequential, lookahead, optimal } = solve(scenario, { only: ['sequential', 'lookahead', 'optimal'] }).values;
  expectClose(valueOfLookahead(scenario), lookahead);
  expect(lookahead).toBeLessThan(optimal * (1 - 1e-9));
  expect((lookahead - sequential) / (optimal - sequential)).toBeGreaterThan(0.5);
});

// The totals come from the first release. They change if the bot begins to play the free optimum at another point.
test.each([
  ['the big search', SCENARIO_FILES['big-search'], 9867.960000000001],
  ['a close race', closeRace(12, 12, 6), 95030.1662823191],
  ['twenty alike', alike(20, 20), 9227.720000000003],
])('its seeded play of %s is the released one', (_, file, total) => {
  expect(meansAtHiring('lookahead', buildScenario(file), 100).reduce((sum, mean) => sum + mean)).toBe(total);
});

test.each(golden('values').filter(({ values }) => values.optimal === undefined))(
  'simulated play on $name is not below the sequential optimum',
  ({ scenario, values }) => {
    const { mean, standardError } = estimateOf(momentsOf(meansAtHiring('lookahead', buildScenario(scenario), 600)));
    expect(mean).toBeGreaterThan(values.sequential - 3 * standardError);
  },
);

test.each([
  ['free', closeRace(1000, 1000)],
  ['sequential', closeRace(1000, 1000)],
  ['free', alike(2000, 1500)],
])('it plays well in %s order where no solver fits its budget', (order, file) => {
  const scenario = buildScenario({ ...file, order });
  const budget = { positions: 300_000, bytes: 20_000_000 };
  const { values } = solve(scenario, { only: ['blind', 'sequential', 'hindsight'], budget });
  expect(values.sequential).toBeNull();
  const { mean } = momentsOf(meansAtHiring('lookahead', scenario, 10, budget));
  expect((mean - values.blind) / (values.hindsight - values.blind)).toBeGreaterThan(0.85);
});
