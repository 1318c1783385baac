import { lookaheadValue } from '../bots/lookahead.ts';
import { randomValue } from '../bots/random.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, Meter, OverBudgetError, withinBudget } from './budget.ts';
import type { Estimate } from './estimate.ts';
import { deepen } from './free.ts';
import { solverFor } from './optimum.ts';
import { eagerPlan } from './run-plans.ts';
import { genValue, iidValue, planValue } from './run-values.ts';
import { SequentialSolver } from './sequential.ts';
import { blindValue, startOf } from './solver.ts';
import { hindsight, type Range, revealBound, revealRange } from './yardsticks.ts';

type Method = (scenario: Scenario, meter: Meter) => number | Estimate;

const METHODS = {
  blind: blindValue,
  random: randomValue,
  'alg-iid': iidValue,
  'alg-gen': genValue,
  'alg-gen-eager': (scenario, meter) => planValue(scenario, eagerPlan(scenario, meter), meter),
  sequential: (scenario, { budget }) => new SequentialSolver(scenario, budget).value(startOf(scenario)),
  lookahead: lookaheadValue,
  optimal: (scenario, { budget }) => solverFor(scenario, budget).value(startOf(scenario)),
  revealBound,
  hindsight,
} satisfies Record<string, Method>;

export type ValueId = keyof typeof METHODS;

export const VALUE_IDS = Object.keys(METHODS) as ValueId[];

export function isValueId(id: string): id is ValueId {
  return Object.hasOwn(METHODS, id);
}

export interface Solution {
  /** The expected value of each strategy and yardstick asked for. Null where it is out of reach. */
  values: Partial<Record<ValueId, number | null>>;
  /** For the values that were sampled. */
  standardErrors: Partial<Record<ValueId, number>>;
  /** For each null, a sentence that says why. */
  outOfReach: Partial<Record<ValueId, string>>;
  /** Where the reveal bound lies, if it is out of reach itself. */
  revealRange?: Range;
}

interface SolveOptions {
  only?: readonly ValueId[];
  /** Each value has a budget of this size to itself. */
  budget?: Budget;
}

export function solve(scenario: Scenario, { only = VALUE_IDS, budget = DEFAULT_BUDGET }: SolveOptions = {}): Solution {
  const solution: Solution = { values: {}, standardErrors: {}, outOfReach: {} };
  for (const id of only) {
    try {
      const result = (METHODS[id] as Method)(scenario, new Meter(budget));
      const { value, standardError }: Estimate = typeof result === 'number' ? { value: result } : result;
      solution.values[id] = value;
      if (standardError !== undefined) solution.standardErrors[id] = standardError;
    } catch (error) {
      if (!(error instanceof OverBudgetError)) throw error;
      solution.values[id] = null;
      solution.outOfReach[id] = error.message;
    }
  }
  const range = solution.values.revealBound === null && withinBudget(() => revealRange(scenario, new Meter(budget)));
  return range ? { ...solution, revealRange: range } : solution;
}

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
  const solver = new SequentialSolver(scenario, budget);
  const start = startOf(scenario);
  const { tests } = scenario;
  const values = withinBudget(() =>
    Array.from({ length: tests + 1 }, (_, spared) => solver.value({ ...start, testsLeft: tests - spared })),
  );
  return values?.reverse() ?? (tests === 0 ? [] : sequentialByTests({ ...scenario, tests: tests >> 1 }, budget));
}
