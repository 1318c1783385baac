import { hire, type Move, test } from '../model/move.ts';
import { highestMean, type PositionView } from '../model/position.ts';
import type { RunPlan } from '../solve/run-plans.ts';
import type { Gone } from '../solve/solver.ts';
import type { Policy } from './policy.ts';

/** Follows a plan, passing over whoever is gone. Null once the plan has run out of tests or candidates. */
export function followPlan(plan: RunPlan): (position: PositionView, gone?: Gone) => Move | null {
  const { members, passesNeeded, tests } = plan;
  const testMoves = members.map(test);
  const hireMoves = members.map(hire);
  return ({ scenario, beliefs, testsLeft, lastTested }, gone) => {
    for (let place = placeOf(members, lastTested); place < members.length; place++) {
      const { passes, tests: made } = beliefs[members[place]];
      if (passes < made || gone?.[members[place]]) continue;
      if (passes >= passesNeeded[place]) return hireMoves[place];
      return scenario.tests - testsLeft < tests ? testMoves[place] : null;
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

export const hireLeader: Policy = ({ beliefs }, gone) => hire(highestMean(beliefs, gone));

/** Steps 6 and 7 of ALG_gen. */
export function planThenLeader(plan: RunPlan): Policy {
  const follow = followPlan(plan);
  return (position, gone) => follow(position, gone) ?? hireLeader(position, gone);
}
