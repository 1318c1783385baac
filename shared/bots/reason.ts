import type { Weighing } from '../solve/exact/sequential.ts';

/** What ALG_gen and its eager variant work out before the first test. All lists are empty where it does not test. */
export interface PoolPlan {
  /** In the order in which they were chosen. */
  pool: number[];
  /** Those who may be tested, in ascending order. The next two lists follow this one. */
  subset: number[];
  /** Each one's chance of having the subset's highest value. */
  chances: number[];
  passes: number[];
  /** The most tests that it will use. */
  tests: number;
}

/** What a bot has worked out before its first move: the run that ALG_iid asks for, a pool, or an optimum's value. */
export type BotPlan = { passes: number } | PoolPlan | { value: number };

/** Why a plan of runs ended without a finished run. */
export type RunsEnd = 'no-tests' | 'no-candidates';

/** Why a bot makes a move, with the figures that decided it. */
export type Reason =
  /** `share` is the top part of the distribution in which a pass, or the finished run, puts the candidate. */
  | { kind: 'run-goes-on' | 'run-finished'; passes: number; needed: number; share: number }
  | { kind: 'by-lot' | 'leader-after-runs'; end: RunsEnd }
  | { kind: 'small-budget' }
  /** `left` is whom the bot stops testing, and `skipped` counts those whom it passes over untested. */
  | { kind: 'weighed'; left: Weighing | null; skipped: number; tested: Weighing | null }
  | { kind: 'best-move'; worth: number }
  /** These two are all that can be said of a move whose bot gives no reason. */
  | { kind: 'leader' | 'own-method' };

/** Hears from a bot as it plays. A bot that is given none works out nothing beyond its moves. */
export interface Listener {
  onPlan(plan: BotPlan): void;
  /** It is called just before the move is returned. */
  onReason(reason: Reason): void;
}
