import { hire, type Move, test } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { RunPlan } from '../solve/paper/run-plans.ts';
import type { Policy } from './policy.ts';

/**
 * Follows a plan, and skips whomever the rules would refuse. It gives null once the plan has run out of tests or
 * candidates. Someone who has only passed and whom no further test can tell apart has finished their run.
 */
export function followPlan(plan: RunPlan): (position: PositionView) => Move | null {
  const { members, passesNeeded, tests } = plan;
  const testMoves = members.map(test);
  const hireMoves = members.map(hire);
  return (position) => {
    const { scenario, beliefs, testsLeft, lastTested } = position;
    for (let place = placeOf(members, lastTested); place < members.length; place++) {
      const { passes, tests: made, testable } = beliefs[members[place]];
      if (passes < made || !position.canHire(members[place])) continue;
      if (passes >= passesNeeded[place] || (passes > 0 && !testable)) return hireMoves[place];
      if (testable) return scenario.tests - testsLeft < tests ? testMoves[place] : null;
    }
    return null;
  };
}

/** The first place that holds this candidate or a later one. */
function placeOf(members: readonly number[], candidate: number): number {
  if (candidate < 0) return 0;
  if (candidate < members.length && members[candidate] === candidate) return candidate;
  let [low, high] = [0, members.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (members[middle] < candidate) low = middle + 1;
    else high = middle;
  }
  return low;
}

export const hireLeader: Policy = (position) => position.clockMove();

/** Steps 6 and 7 of ALG_gen. */
export function planThenLeader(plan: RunPlan): Policy {
  const follow = followPlan(plan);
  return (position) => follow(position) ?? hireLeader(position);
}
