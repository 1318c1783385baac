import type { PositionView } from '../model/position.ts';
import { lossOf } from './optimum.ts';

/** A candidate's mean now and after each further test with the same answer, for as long as a test can change it. */
function meansAlongRun(position: PositionView, candidate: number, passed: boolean): number[] {
  const tests = position.canTest(candidate) ? position.testsLeft : 0;
  let belief = position.beliefs[candidate];
  const means = [belief.mean];
  while (means.length <= tests && belief.testable && belief.min < belief.max) {
    belief = belief.after(passed);
    means.push(belief.mean);
  }
  return means;
}

/**
 * Whether some answers to the remaining tests would put anyone strictly ahead of the leader. It needs no solver: a
 * challenger's best case is that they pass some of the tests and the leader fails the rest. The sequential order allows
 * that too, as long as each of the two can still be tested.
 */
export function couldChangeHire(position: PositionView): boolean {
  const leader = position.leader();
  const falling = meansAlongRun(position, leader, false);
  const lowest = falling[falling.length - 1];
  return position.beliefs.some(
    ({ max }, challenger) =>
      challenger !== leader &&
      max > lowest &&
      meansAlongRun(position, challenger, true).some(
        (mean, passes) => lossOf(mean, falling[position.testsLeft - passes] ?? lowest) > 0,
      ),
  );
}
