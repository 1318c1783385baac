import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, Meter, OverBudgetError, withinBudget } from '../solve/budget.ts';
import type { Estimate } from '../solve/estimate.ts';
import { solverFor } from '../solve/optimum.ts';
import { eagerPlan } from '../solve/run-plans.ts';
import { genValue, iidValue, planValue } from '../solve/run-values.ts';
import { SequentialSolver } from '../solve/sequential.ts';
import { blindValue, startOf } from '../solve/solver.ts';
import { hindsight, type Range, revealBound, revealRange } from '../solve/yardsticks.ts';
import { lookaheadValue } from './lookahead.ts';
import { randomValue } from './random.ts';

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
