import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { greedyPool, maximumOf } from './pool.ts';

/** The shape of the paper's algorithms: go through some candidates, and hire the first to finish a run of passes. */
export interface RunPlan {
  /** In ascending order. */
  readonly members: readonly number[];
  readonly passesNeeded: readonly number[];
  readonly tests: number;
}

export interface SubsetPlan extends RunPlan {
  /** Each member's chance of having the members' highest value. */
  readonly winChances: readonly number[];
}

/** ALG_gen tests only with a budget above this. */
export const SMALL_BUDGET = 50;

/** The run of passes that leaves no more than this share of a distribution. */
function passesFor(share: number, { passShare }: Scenario): number {
  return Math.max(0, Math.ceil(Math.log(share) / Math.log(passShare) - 1e-9));
}

export function iidPasses(scenario: Scenario): number {
  return passesFor(1 / Math.min(scenario.candidates.length, scenario.tests + 1), scenario);
}

export function iidPlan(scenario: Scenario): RunPlan {
  const { candidates, tests } = scenario;
  const passes = iidPasses(scenario);
  return { members: [...candidates.keys()], passesNeeded: candidates.map(() => passes), tests };
}

/** The top part of their distribution in which ALG_gen wants a member to be, given their chance of being the best. */
export function shareAskedOf(winChance: number, members: number): number {
  return Math.max(winChance, 1 / members) / 4;
}

/** Step 5 of ALG_gen. */
export function subsetPlan(scenario: Scenario, subset: readonly number[], tests: number, meter: Meter): SubsetPlan {
  const members = subset.toSorted((a, b) => a - b);
  const { winChances } = maximumOf(scenario, members, meter);
  const passesNeeded = winChances.map((chance) => passesFor(shareAskedOf(chance, members.length), scenario));
  return { members, winChances, passesNeeded, tests };
}

export function eagerPool(scenario: Scenario, meter: Meter): number[] {
  const size = Math.max(1, Math.min(scenario.candidates.length, Math.ceil(scenario.tests / 2)));
  return greedyPool(scenario, size, meter);
}

export function eagerPlan(scenario: Scenario, meter: Meter): RunPlan {
  return subsetPlan(scenario, eagerPool(scenario, meter), scenario.tests, meter);
}

/** What ALG_gen draws its subset from. */
export interface GenPool {
  readonly pool: readonly number[];
  readonly subsetSize: number;
  readonly tests: number;
}

/** Steps 1 to 3 of ALG_gen, and the size in step 4. Null where it hires without testing. */
export function genPool(scenario: Scenario, meter: Meter): GenPool | null {
  if (scenario.tests <= SMALL_BUDGET) return null;
  const tests = Math.min(scenario.tests, scenario.candidates.length - 1);
  let subsetSize = 1;
  while (2 * subsetSize <= tests / 10) subsetSize *= 2;
  return { pool: greedyPool(scenario, tests + 1, meter), subsetSize, tests };
}

/** A uniformly random choice of `size` items, in random order. */
export function sample(items: readonly number[], size: number, random: () => number): number[] {
  const deck = [...items];
  for (let i = 0; i < size; i++) {
    const j = i + Math.floor(random() * (deck.length - i));
    [deck[i], deck[j]] = [deck[j], deck[i]];
  }
  deck.length = size;
  return deck;
}
