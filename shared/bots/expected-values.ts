import { hasPaperRules } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, Meter, OverBudgetError, withinBudget } from '../solve/budget.ts';
import { keptInOrder, solverFor } from '../solve/exact/optimum.ts';
import { suitsRoutes } from '../solve/exact/sequential.ts';
import { type Bounds, sequentialRange } from '../solve/exact/sequential-range.ts';
import { blindValue, startOf } from '../solve/exact/solver.ts';
import type { Estimate } from '../solve/paper/estimate.ts';
import { eagerPlan, genPool } from '../solve/paper/run-plans.ts';
import { genValue, iidValue, planValue } from '../solve/paper/run-values.ts';
import { hindsight, type Range, revealBound, revealRange } from '../solve/paper/yardsticks.ts';
import { BOTS } from './index.ts';
import { affordableSolver, lookaheadValue } from './lookahead.ts';
import { sampledValue } from './sampled-value.ts';

type Method = (scenario: Scenario, meter: Meter) => number | Estimate;

const METHODS = {
  blind: blindValue,
  random: (scenario, meter) => sampledValue(BOTS.random, scenario, meter),
  'alg-iid': iidValue,
  'alg-gen': genValue,
  'alg-gen-eager': (scenario, meter) => planValue(scenario, eagerPlan(scenario, meter), meter),
  sequential: (scenario, { budget }) => solverFor(keptInOrder(scenario), budget).value(startOf(scenario)),
  lookahead: lookaheadValue,
  optimal: (scenario, { budget }) => solverFor(scenario, budget).value(startOf(scenario)),
  revealBound,
  hindsight,
} satisfies Record<string, Method>;

export type ValueId = keyof typeof METHODS;

/** How many times the work of a plain move it takes to choose one by reservation values. */
const LOOKAHEAD_EFFORT = 60;

/** The methods that replace those above under the wider rules, for which the exact formulas do not hold. */
const GENERAL_METHODS: Partial<Record<ValueId, Method>> = {
  'alg-iid': (scenario, meter) => sampledValue(BOTS['alg-iid'], scenario, meter),
  'alg-gen': (scenario, meter) =>
    genPool(scenario, meter) ? sampledValue(BOTS['alg-gen'], scenario, meter) : blindValue(scenario),
  'alg-gen-eager': (scenario, meter) => sampledValue(BOTS['alg-gen-eager'], scenario, meter),
  lookahead: (scenario, meter) =>
    affordableSolver(scenario, meter.budget)?.value(startOf(scenario)) ??
    sampledValue(BOTS.lookahead, scenario, meter, LOOKAHEAD_EFFORT),
  revealBound() {
    throw new OverBudgetError('It holds only under the paper’s rules.');
  },
};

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
  /** Proven bounds on an optimum, as `[low, high]`. They never take the place of its entry in `values`. */
  ranges?: Partial<Record<'sequential' | 'optimal', Bounds>>;
}

interface SolveOptions {
  only?: readonly ValueId[];
  /** Each value has a budget of this size to itself. */
  budget?: Budget;
}

export function solve(scenario: Scenario, { only = VALUE_IDS, budget = DEFAULT_BUDGET }: SolveOptions = {}): Solution {
  const solution: Solution = { values: {}, standardErrors: {}, outOfReach: {} };
  const paper = hasPaperRules(scenario);
  for (const id of only) {
    try {
      const method: Method = (!paper && GENERAL_METHODS[id]) || METHODS[id];
      const result = method(scenario, new Meter(budget));
      const { value, standardError }: Estimate = typeof result === 'number' ? { value: result } : result;
      solution.values[id] = value;
      if (standardError !== undefined) solution.standardErrors[id] = standardError;
    } catch (error) {
      if (!(error instanceof OverBudgetError)) throw error;
      solution.values[id] = null;
      solution.outOfReach[id] = error.message;
    }
  }
  const range =
    paper && solution.values.revealBound === null && withinBudget(() => revealRange(scenario, new Meter(budget)));
  return range ? { ...solution, revealRange: range } : solution;
}

/** Adds bounds on the sequential optimum, if they are asked for or if its exact value is out of reach. */
export function withRanges(scenario: Scenario, solution: Solution, budget: Budget, asked = false): Solution {
  const ids = scenario.order === 'free' ? (['sequential'] as const) : (['sequential', 'optimal'] as const);
  if (!asked && !ids.some((id) => solution.values[id] === null)) return solution;
  const exact = ids.map((id) => solution.values[id]).find((value) => typeof value === 'number');
  const onGrid = suitsRoutes(scenario) ? withinBudget(() => sequentialRange(scenario, new Meter(budget))) : null;
  const bounds: Bounds | null = onGrid ?? (exact === undefined ? null : [exact, exact]);
  return bounds ? { ...solution, ranges: Object.fromEntries(ids.map((id) => [id, bounds])) } : solution;
}
