import { expect, test } from 'vitest';
import { explain, solve } from '../../../server/index.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { playedMoves } from '../../../shared/bots/play.ts';
import { algorithmsLesson, WORKED } from '../../../shared/classroom/algorithms-lesson.ts';
import { explainRound } from '../../../shared/explain/explain-round.ts';
import { lineOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET, Meter } from '../../../shared/solve/budget.ts';
import { meanAfterRun } from '../../../shared/solve/chances.ts';
import { subsetPlan } from '../../../shared/solve/paper/run-plans.ts';

const middles = (count) => Array.from({ length: count }, (_, i) => (i + 0.5) / count);
const mean = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length;
const playIid = (scenario, quantiles) =>
  lineOf(playedMoves(BOTS['alg-iid'].prepare(scenario, DEFAULT_BUDGET), scenario, quantiles, () => 0));

test('exercises 1 and 2: the run, what it proves, and what a candidate costs', () => {
  const scenario = builtInScenario('far-tail');
  const { passes } = explain(scenario, 'alg-iid', 1).plan;
  const testsOfFirst = (quantile) =>
    playIid(scenario, new Array(16).fill(quantile)).answers.filter(({ candidate }) => candidate === 0).length;
  expect({
    passes,
    provedMean: meanAfterRun(scenario.candidates[0].prior, true, passes),
    testsEach: mean(middles(16).map(testsOfFirst)),
  }).toEqual(WORKED.run);
});

test('exercise 3: the bound, the chance of a finished run, and the value', () => {
  const scenario = buildScenario({ tests: 3, candidates: [{ count: 4, values: [0, 100], weights: [3, 1] }] });
  const { values } = solve(scenario, { only: ['alg-iid', 'revealBound'] });
  const finished = middles(4).flatMap((first) =>
    middles(4).map((second) => {
      const { answers, hired } = playIid(scenario, [first, second, 0.9, 0.9]);
      return Number(answers.filter(({ candidate, passed }) => passed && candidate === hired).length === 2);
    }),
  );
  expect(mean(finished)).toBe(WORKED.small.finishes);
  expect(values['alg-iid']).toBeCloseTo(WORKED.small.value, 1);
  expect(values['alg-iid']).toBeCloseTo(100 * WORKED.small.finishes + (5 / 8) * 15, 9);
  expect(values.revealBound).toBeCloseTo(WORKED.small.bound, 1);
});

test('exercise 4: the pool, the subset and the passes', () => {
  const { pool, subset } = explain(builtInScenario('long-shots'), 'alg-gen', 1).plan;
  const candidates = [
    { values: [0, 9], weights: [6, 4] },
    { values: [0, 5], weights: [11, 1] },
    { count: 6, values: [1] },
  ];
  const scenario = buildScenario({ tests: 80, candidates });
  const { winChances, passesNeeded } = subsetPlan(scenario, [...Array(8).keys()], 80, new Meter(DEFAULT_BUDGET));
  expect(winChances.slice(0, 2)).toEqual([expect.closeTo(0.4, 12), expect.closeTo(0.05, 12)]);
  expect({ size: pool.length, subset: subset.length, likely: passesNeeded[0], unlikely: passesNeeded[1] }).toEqual(
    WORKED.pool,
  );
});

test('exercise 5: the worth of the last test', () => {
  const scenario = buildScenario({ tests: 1, candidates: [{ values: [30] }, { values: [0, 100] }] });
  const [{ reason }] = explainRound(scenario, 'sequential', '1', DEFAULT_BUDGET).steps;
  expect(reason.tested).toEqual({ candidate: 1, best: 30, ...WORKED.lastTest });
});

test('the shares of the bound that the teacher is told to expect', () => {
  const [{ values: tail }, { values: shots }] = algorithmsLesson.figures;
  const [iid, gen] = [tail['alg-iid'] / tail.revealBound, shots['alg-gen'] / shots.revealBound].map((share) =>
    Math.round(100 * share),
  );
  expect(algorithmsLesson.expect[0]).toContain(`${iid}% of the bound on the far tail, and ALG_gen ${gen}%`);
});
