import type { Move } from '../../model/move.ts';
import { NOBODY, type PositionView } from '../../model/position.ts';
import type { Scenario } from '../../model/scenario.ts';

/** All that the value of a position depends on. */
export type Situation = Pick<PositionView, 'beliefs' | 'testsLeft' | 'lastTested' | 'hires'>;

/** In a market, whether each candidate has been hired by another firm. */
export type Gone = readonly boolean[] | undefined;

/**
 * Perfect play under one set of rules. A value is what is still to come: later hires' means, less later tests' prices.
 * Both questions may throw `OverBudgetError`.
 */
export interface Solver {
  /** The memory that it holds now. */
  readonly bytes: number;
  value(situation: Situation): number;
  move(situation: Situation, gone?: Gone): Move;
}

export function startOf({ candidates, tests }: Scenario): Situation {
  return { beliefs: candidates.map(({ prior }) => prior), testsLeft: tests, lastTested: NOBODY, hires: [] };
}

export function afterTest(situation: Situation, candidate: number, passed: boolean, atLeast?: number): Situation {
  const { beliefs, testsLeft, hires } = situation;
  return {
    beliefs: beliefs.with(candidate, beliefs[candidate].after(passed, atLeast)),
    testsLeft: testsLeft - 1,
    lastTested: candidate,
    hires,
  };
}

export function afterHire({ beliefs, testsLeft, lastTested, hires }: Situation, candidate: number): Situation {
  return { beliefs, testsLeft, lastTested, hires: [...hires, candidate] };
}

export function withTests({ beliefs, lastTested, hires }: Situation, testsLeft: number): Situation {
  return { beliefs, testsLeft, lastTested, hires };
}

/** What a legal move leads to, if perfect play follows. */
export interface Prospect {
  /** What is still to come, this move included. */
  worth: number;
  /** The value after a pass and after a fail. For a hire, both are the value after it. */
  pass: number;
  fail: number;
}

export function prospectOf(
  solver: Pick<Solver, 'value'>,
  scenario: Scenario,
  situation: Situation,
  { kind, candidate, atLeast }: Move,
): Prospect {
  const belief = situation.beliefs[candidate];
  if (kind === 'hire') {
    const rest = situation.hires.length + 1 < scenario.hires ? solver.value(afterHire(situation, candidate)) : 0;
    return { worth: belief.mean + rest, pass: rest, fail: rest };
  }
  const fail = solver.value(afterTest(situation, candidate, false, atLeast));
  const pass = solver.value(afterTest(situation, candidate, true, atLeast));
  return { worth: fail + belief.passChance(atLeast) * (pass - fail) - scenario.testCost, pass, fail };
}

/** The expected payoff still to come from making a legal move and playing perfectly afterwards. */
export function worthOf(solver: Solver, position: PositionView, move: Move): number {
  return prospectOf(solver, position.scenario, position, move).worth;
}

export function testWorth(solver: Solver, position: PositionView, candidate: number): number {
  return worthOf(solver, position, { kind: 'test', candidate });
}

/** The means of those hired so far, less what the tests have cost. */
export function earnedAt({ hires, beliefs, spent }: PositionView): number {
  return hires.reduce((sum, candidate) => sum + beliefs[candidate].mean, 0) - spent;
}

/** The sum of the highest prior means, one for each place. */
export function blindValue({ candidates, hires }: Scenario): number {
  if (hires === 1) return candidates.reduce((best, { prior }) => Math.max(best, prior.mean), 0);
  const means = candidates.map(({ prior }) => prior.mean).sort((a, b) => b - a);
  return means.slice(0, hires).reduce((sum, mean) => sum + mean);
}

/** No candidate can be tested more often than this. */
export function deepestTest({ passShare, bar, candidates }: Scenario): number {
  if (bar === 'chosen') return candidates.reduce((most, { prior }) => Math.max(most, prior.last), 0);
  return Math.ceil(-40 / Math.log2(Math.max(passShare, 1 - passShare))) + 1;
}
