import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { playedMoves } from '../../../shared/bots/play.ts';
import { lineOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { estimateOf, momentsOf } from '../../../shared/tournament/statistics.ts';
import { alike, unlike } from '../../bench/solver-cases.mjs';

function play(id, file, quantiles, lot = 0) {
  const scenario = buildScenario(file);
  const { answers, hired } = lineOf(
    playedMoves(BOTS[id].prepare(scenario, DEFAULT_BUDGET), scenario, quantiles, () => lot),
  );
  return { tested: answers.map(({ candidate }) => candidate), hired };
}

test('ALG_iid moves on at a fail and hires at once after its run of passes', () => {
  const quantiles = [0.3, 0.6, 0.9, 0.99, 0, 0, 0, 0];
  expect(play('alg-iid', alike(8, 8), quantiles)).toEqual({ tested: [0, 1, 1, 2, 2, 2], hired: 2 });
});

test('ALG_iid hires at random, even someone who failed', () => {
  expect(play('alg-iid', alike(4, 3), [0.1, 0.1, 0.1, 0.9], 0.3)).toEqual({ tested: [0, 1, 2], hired: 1 });
});

test('ALG_gen tests only with more than 50 tests', () => {
  const quantiles = new Array(60).fill(0);
  expect(play('alg-gen', alike(60, 50), quantiles)).toEqual({ tested: [], hired: 0 });
  expect(play('alg-gen', alike(60, 51), quantiles)).toEqual({ tested: [0, 1, 2, 3], hired: 4 });
});

test.each([
  ['alg-gen', 'a sampled subset', unlike(60, 60, 4)],
  ['alg-gen', 'every pair', unlike(25, 60, 4)],
  ['alg-gen', 'too few tests for a run', unlike(3, 60, 4)],
  ['alg-gen-eager', 'easy tests', { ...unlike(30, 24, 4), passShare: 0.8 }],
  ['alg-iid', 'hard tests', { ...unlike(30, 24, 4), passShare: 0.2 }],
  ['random', 'unlike candidates', unlike(6, 5, 4)],
])('simulated play of %s meets its value, with %s', (id, _, file) => {
  const scenario = buildScenario(file);
  const strategy = BOTS[id].prepare(scenario, DEFAULT_BUDGET);
  const random = seedrandom.alea('play');
  const means = Array.from({ length: 20_000 }, () => {
    const { answers, hired } = lineOf(playedMoves(strategy, scenario, scenario.candidates.map(random), random));
    return new Position(scenario, answers).beliefs[hired].mean;
  });
  const { mean, standardError } = estimateOf(momentsOf(means));
  const { values, standardErrors } = solve(scenario, { only: [id] });
  expect(Math.abs(mean - values[id])).toBeLessThan(4 * Math.hypot(standardError, standardErrors[id] ?? 0) + 1e-6);
});
