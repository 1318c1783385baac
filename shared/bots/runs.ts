import { hire, type Move, test } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { RunPlan } from '../solve/paper/run-plans.ts';
import type { Policy } from './policy.ts';
import type { Listener, RunsEnd } from './reason.ts';

/**
 * Follows a plan, and skips whomever the rules would refuse. Once the plan has run out of tests or candidates, it
 * says which. Someone who has only passed and whom no further test can tell apart has finished their run.
 */
export function followPlan(plan: RunPlan, listener?: Listener): (position: PositionView) => Move | RunsEnd {
  const { members, passesNeeded, tests } = plan;
  const testMoves = members.map(test);
  const hireMoves = members.map(hire);
  return (position) => {
    const { scenario, beliefs, testsLeft, lastTested } = position;
    for (let place = placeOf(members, lastTested); place < members.length; place++) {
      const belief = beliefs[members[place]];
      const { passes, tests: made, testable } = belief;
      if (passes < made || !position.canHire(members[place])) continue;
      const needed = passesNeeded[place];
      if (passes >= needed || (passes > 0 && !testable)) {
        listener?.onReason({ kind: 'run-finished', passes, needed, share: 1 - belief.lo });
        return hireMoves[place];
      }
      if (!testable) continue;
      if (scenario.tests - testsLeft >= tests) return 'no-tests';
      listener?.onReason({ kind: 'run-goes-on', passes, needed, share: 1 - belief.cut });
      return testMoves[place];
    }
    return 'no-candidates';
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
export function planThenLeader(plan: RunPlan, listener?: Listener): Policy {
  const follow = followPlan(plan, listener);
  return (position) => {
    const next = follow(position);
    if (typeof next !== 'string') return next;
    listener?.onReason({ kind: 'leader-after-runs', end: next });
    return hireLeader(position);
  };
}
