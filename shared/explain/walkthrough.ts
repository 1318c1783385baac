import type { BotId } from '../bots/catalogue.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, Meter } from '../solve/budget.ts';
import { SequentialSolver } from '../solve/exact/sequential.ts';
import { maximumOf } from '../solve/paper/pool.ts';
import { type ExplainedMove, type ExplainedRound, explainRound } from './explain-round.ts';

/** An explained round with the further figures that a page draws. */
export interface Walkthrough extends ExplainedRound {
  /** The pool's expected maximum after 1, 2, 3, 4, 8, 16… members and when it is full. Empty without a pool. */
  poolGrowth: { size: number; expectedMaximum: number }[];
}

export function walkthroughOf(scenario: Scenario, bot: BotId, seed: string, budget: Budget): Walkthrough {
  const round = explainRound(scenario, bot, seed, budget);
  const pool = round.plan && 'pool' in round.plan ? round.plan.pool : [];
  const sizes: number[] = [];
  for (let size = 1; size < pool.length; size = size < 4 ? size + 1 : 2 * size) sizes.push(size);
  if (pool.length > 0) sizes.push(pool.length);
  const meter = new Meter(budget);
  const poolGrowth = sizes.map((size) => ({
    size,
    expectedMaximum: maximumOf(scenario, pool.slice(0, size), meter).expectedMaximum,
  }));
  return { ...round, poolGrowth };
}

/** How the sequential optimum's choices in one round would turn out with another best so far. */
export interface Turning {
  /** Evenly spaced from 0 to the highest value. */
  bests: number[];
  /** By the number of moves made and then by the candidate: what testing gains over moving on at each of `bests`. */
  gains: Record<number, number[]>[];
}

const TURNING_STEPS = 20;

export function turningOf(scenario: Scenario, steps: readonly ExplainedMove[], budget: Budget): Turning {
  const solver = new SequentialSolver(scenario, budget);
  const highest = scenario.candidates.reduce((most, { prior }) => Math.max(most, prior.max), 0);
  const bests = Array.from({ length: TURNING_STEPS + 1 }, (_, step) => (highest * step) / TURNING_STEPS);
  const position = new Position(scenario);
  const gainAt = (candidate: number, best: number): number => {
    const { testing, movingOn } = solver.weigh(position, candidate, best);
    return Math.abs(testing - movingOn) <= 1e-9 * movingOn ? 0 : testing - movingOn;
  };
  const gains = steps.map(({ move, reason }, made) => {
    const weighed = reason.kind === 'weighed' ? [reason.left ?? [], reason.tested ?? []].flat() : [];
    // The exercise opens with the first in line, also where the optimum passes them over.
    const shown = new Set([...(made === 0 ? [0] : []), ...weighed.map(({ candidate }) => candidate)]);
    const rows = [...shown].map((candidate) => [candidate, bests.map((best) => gainAt(candidate, best))] as const);
    position.apply(move);
    return Object.fromEntries(rows);
  });
  return { bests, gains };
}
