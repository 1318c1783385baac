import { type Solution, solve, type ValueId, withRanges } from '../bots/expected-values.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import type { Bounds } from '../solve/exact/sequential-range.ts';

export interface SolveRequest {
  ids: ValueId[];
  range: boolean;
  budget: Budget;
}

export interface SolvedCase extends Solution {
  /** Each value as a share of the reveal bound. The two ends differ where either is known only as a range. */
  shares: Partial<Record<ValueId, Bounds>>;
}

/** The work that is spent on the reveal bound if only the shares need it. Past that, its range is used. */
const POSITIONS_FOR_SHARES = 1_000_000;

/** `progressOf` gives the function that hears of the work on one value. */
export function solveCase(
  scenario: Scenario,
  { ids, range, budget }: SolveRequest,
  progressOf?: (task: string) => Budget['onProgress'],
): SolvedCase {
  const exact: Solution = { values: {}, standardErrors: {}, outOfReach: {} };
  for (const id of ids) {
    const { revealRange, ...parts } = solve(scenario, {
      only: [id],
      budget: { ...budget, onProgress: progressOf?.(id) },
    });
    for (const key of ['values', 'standardErrors', 'outOfReach'] as const) Object.assign(exact[key], parts[key]);
    if (revealRange) exact.revealRange = revealRange;
  }
  const solution = withRanges(scenario, exact, { ...budget, onProgress: progressOf?.('the range') }, range);
  const brief = { ...budget, positions: Math.min(budget.positions, POSITIONS_FOR_SHARES) };
  const withBound = ids.includes('revealBound') ? solution : solve(scenario, { only: ['revealBound'], budget: brief });
  const bound = boundsOf(withBound, 'revealBound');
  const shares: SolvedCase['shares'] = {};
  for (const id of ids) {
    const value = boundsOf(solution, id);
    if (!value || !bound || bound[0] <= 0) continue;
    shares[id] = id === 'revealBound' ? [1, 1] : [value[0] / bound[1], value[1] / bound[0]];
  }
  return { ...solution, shares };
}

/** Where a value lies: at one point if it was worked out, or else in its range. Null if neither is known. */
export function boundsOf({ values, ranges, revealRange }: Solution, id: ValueId): Bounds | null {
  const value = values[id];
  if (typeof value === 'number') return [value, value];
  if (id === 'revealBound') return revealRange ? [revealRange.low, revealRange.high] : null;
  return ((id === 'sequential' || id === 'optimal') && ranges?.[id]) || null;
}
