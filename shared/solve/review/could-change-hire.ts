import type { PositionView } from '../../model/position.ts';
import { lossOf } from '../exact/loss.ts';

/** A candidate's mean now and after each further test with the same answer, for as long as a test can change it. */
function meansAlongRun(position: PositionView, candidate: number, passed: boolean): number[] {
  const tests = position.canTest(candidate) ? position.testsLeft : 0;
  let belief = position.beliefs[candidate];
  const means = [belief.mean];
  if (position.scenario.bar === 'chosen') return tests === 0 ? means : [...means, passed ? belief.max : belief.min];
  while (means.length <= tests && belief.testable && belief.min < belief.max) {
    belief = belief.after(passed);
    means.push(belief.mean);
  }
  return means;
}

/**
 * Whether some answers to the remaining tests would put anyone ahead of a leader, by more than those tests cost. It
 * needs no solver: a challenger's best case is that they pass some of the tests and the leader fails the rest. The
 * sequential order allows that too, as long as each of the two can still be tested. Under no return only the earlier
 * of the two can be tested while both remain.
 */
export function couldChangeHire(position: PositionView): boolean {
  const { beliefs, testsLeft, scenario } = position;
  const leaders = position.leaders();
  const onlyEarlier = scenario.order === 'no-return';
  return leaders.some((leader) => {
    const falling = meansAlongRun(position, leader, false);
    return beliefs.some(({ max, mean }, challenger) => {
      if (max <= falling[falling.length - 1] || leaders.includes(challenger) || position.isGone(challenger))
        return false;
      const rising = onlyEarlier && challenger > leader ? [mean] : meansAlongRun(position, challenger, true);
      const mostFails = onlyEarlier && challenger < leader ? 0 : testsLeft;
      return rising.some((risen, passes) =>
        falling.some(
          (fallen, fails) =>
            fails <= Math.min(mostFails, testsLeft - passes) &&
            lossOf(risen, fallen + scenario.testCost * (passes + fails)) > 0,
        ),
      );
    });
  });
}
