import type { Belief } from '../model/belief.ts';

/** For each value of the candidate's distribution, its chance given the answers so far. Ruled-out values get 0. */
export function chancesOf({ distribution, lo, hi }: Belief): number[] {
  return distribution.cumulative.map(
    (upTo, index) => Math.max(0, Math.min(hi, upTo) - Math.max(lo, distribution.below(index))) / (hi - lo),
  );
}

export function varianceOf(belief: Belief): number {
  const { values } = belief.distribution;
  return chancesOf(belief).reduce((sum, chance, index) => sum + chance * (values[index] - belief.mean) ** 2, 0);
}

/** The mean after the same answer to `tests` tests in a row, or to as many as the rules allow. */
export function meanAfterRun(start: Belief, passed: boolean, tests: number): number {
  let belief = start;
  for (let made = 0; made < tests && belief.testable && belief.min < belief.max; made++) belief = belief.after(passed);
  return belief.mean;
}
