import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';

/** All that the value of a position depends on. */
export type Situation = Pick<PositionView, 'beliefs' | 'testsLeft' | 'lastTested'>;

/** In a market, whether each candidate has been hired by another firm. */
export type Gone = readonly boolean[] | undefined;

/** Perfect play under one order. Both questions may throw `OverBudgetError`. */
export interface Solver {
  /** The memory that it holds now. */
  readonly bytes: number;
  value(situation: Situation): number;
  move(situation: Situation, gone?: Gone): Move;
}

export function startOf(scenario: Scenario): Situation {
  return { beliefs: scenario.candidates.map(({ prior }) => prior), testsLeft: scenario.tests, lastTested: -1 };
}

export function afterTest({ beliefs, testsLeft }: Situation, candidate: number, passed: boolean): Situation {
  return {
    beliefs: beliefs.with(candidate, beliefs[candidate].after(passed)),
    testsLeft: testsLeft - 1,
    lastTested: candidate,
  };
}

/** The expected payoff of making a legal test and playing perfectly afterwards. */
export function testWorth(solver: Solver, position: PositionView, candidate: number): number {
  const pass = solver.value(afterTest(position, candidate, true));
  const fail = solver.value(afterTest(position, candidate, false));
  return fail + position.scenario.passShare * (pass - fail);
}

/** The highest prior mean. */
export function blindValue(scenario: Scenario): number {
  return scenario.candidates.reduce((best, { prior }) => Math.max(best, prior.mean), 0);
}

/** No candidate can be tested more often than this. */
export function deepestTest({ passShare }: Scenario): number {
  return Math.ceil(-40 / Math.log2(Math.max(passShare, 1 - passShare))) + 1;
}
