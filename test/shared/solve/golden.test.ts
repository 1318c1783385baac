import { describe, expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET, Meter } from '../../../shared/solve/budget.ts';
import { greedyPool, maximumOf } from '../../../shared/solve/paper/pool.ts';
import { subsetPlan } from '../../../shared/solve/paper/run-plans.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { expectClose, golden } from '../../support/golden.ts';

describe('golden values', () => {
  test.each(golden('values'))('$name', ({ scenario, values, standardErrors = {} }) => {
    const solution = solve(buildScenario(scenario), { only: Object.keys(values) });
    expect(Object.keys(solution.standardErrors)).toEqual(Object.keys(standardErrors));
    for (const [id, value] of Object.entries(values)) {
      if (!standardErrors[id]) expectClose(solution.values[id], value, id);
      else expect(Math.abs(solution.values[id] - value)).toBeLessThan(4 * standardErrors[id]);
    }
  });
});

describe('golden plans', () => {
  test.each(golden('plans'))('$name', ({ scenario: file, greedyOrder, winChances, passesNeeded }) => {
    const scenario = buildScenario(file);
    const meter = new Meter(DEFAULT_BUDGET);
    const everyone = [...scenario.candidates.keys()];
    expect(greedyPool(scenario, greedyOrder.length, meter)).toEqual(greedyOrder);
    expect(subsetPlan(scenario, everyone, scenario.tests, meter).passesNeeded).toEqual(passesNeeded);
    const maximum = maximumOf(scenario, everyone, meter);
    for (const i of everyone) expectClose(maximum.winChances[i], winChances[i]);
  });
});

describe('golden reviews', () => {
  test.each(golden('reviews'))('$name', ({ scenario, answers, positions }) => {
    const reviewer = createReviewer(buildScenario(scenario));
    positions.forEach((expected, made) => {
      const worths = reviewer.worths(movesOf({ answers: answers.slice(0, made) }));
      expectClose(worths.value, expected.value);
      for (const kind of ['test', 'hire']) {
        const allowed = worths[kind].filter((worth) => worth !== null);
        expect(allowed).toHaveLength(expected[kind].length);
        for (const [i, worth] of allowed.entries()) expectClose(worth, expected[kind][i], `${kind} ${i}`);
      }
    });
  });
});
