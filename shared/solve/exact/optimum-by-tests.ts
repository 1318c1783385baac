import type { Scenario } from '../../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from '../budget.ts';
import { deepen } from './free.ts';
import { solverFor } from './optimum.ts';
import { startOf } from './solver.ts';

/** The optimum for each number of tests from 0 to the scenario's own. Null from where it is out of reach. */
export function optimumByTests(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): (number | null)[] {
  const values = scenario.order === 'free' ? freeByTests(scenario, budget) : sequentialByTests(scenario, budget);
  return Array.from({ length: scenario.tests + 1 }, (_, tests) => values[tests] ?? null);
}

function freeByTests(scenario: Scenario, budget: Budget): number[] {
  return deepen(scenario, budget, budget.positions).map(({ value }) => value);
}

/** The table for the most tests holds the answers for fewer. Where it does not fit, one for half as many is tried. */
function sequentialByTests(scenario: Scenario, budget: Budget): number[] {
  const start = startOf(scenario);
  const { tests } = scenario;
  const values = withinBudget(() => {
    const solver = solverFor(scenario, budget);
    return Array.from({ length: tests + 1 }, (_, spared) => solver.value({ ...start, testsLeft: tests - spared }));
  });
  return values?.reverse() ?? (tests === 0 ? [] : sequentialByTests({ ...scenario, tests: tests >> 1 }, budget));
}
