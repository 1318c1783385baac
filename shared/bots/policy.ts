import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Chooser } from '../model/round.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import type { Gone } from '../solve/exact/solver.ts';
import type { Bot, Random, Strategy } from './bot.ts';
import type { Listener } from './reason.ts';

/** Chooses a move among the candidates who are not gone. Nobody is gone outside a market. */
export type Policy = (position: PositionView, gone?: Gone) => Move;

type Prepare<Result> = (scenario: Scenario, budget: Budget, listener?: Listener) => Result;

/** A bot that plays a market as it plays alone, on the candidates who remain. */
export function soloBot(id: string, prepare: Prepare<(random: Random) => Policy>): Bot {
  return {
    id,
    prepare(scenario, budget, players = 1, listener) {
      const begin = prepare(scenario, budget, listener);
      return players === 1 ? begin : (random) => onThoseWhoRemain(begin(random));
    },
  };
}

/** Like `soloBot`, for a policy that is costly to work out and uses no chance. Alone, it remembers its moves. */
export function plannedBot(id: string, plan: Prepare<Policy>): Bot {
  return {
    id,
    prepare(scenario, budget, players = 1, listener) {
      const policy = plan(scenario, budget, listener);
      // A remembered move would come without its reason.
      return players === 1 && !listener ? remembered(policy, scenario) : () => onThoseWhoRemain(policy);
    },
  };
}

function onThoseWhoRemain(policy: Policy): Chooser {
  return (position) => policy(position, position.table?.gone);
}

/** One move in the tree of a policy's moves, with what follows each answer as far as that has been played. */
interface Branch {
  readonly move: Move;
  readonly isTest: boolean;
  /** The tests left at this move, the hires made before it, and the passes that its candidate has had. */
  readonly testsLeft: number;
  readonly hires: number;
  readonly passes: number;
  passed: Branch | null;
  /** What follows a fail, or a hire. */
  failed: Branch | null;
}

const MOST_BRANCHES = 100_000;

/**
 * Stores the policy's moves in a tree as rounds are played, and looks them up in later rounds.
 * For a position that the tree does not lead to, as in a round that is picked up midway, it asks the policy itself.
 */
function remembered(policy: Policy, scenario: Scenario): Strategy {
  let root: Branch | null = null;
  let branches = 0;

  function grow(position: PositionView): Branch | null {
    if (branches === MOST_BRANCHES) return null;
    const move = policy(position);
    const { passes } = position.beliefs[move.candidate];
    branches++;
    return {
      move,
      testsLeft: position.testsLeft,
      isTest: move.kind === 'test',
      hires: position.hires.length,
      passes,
      passed: null,
      failed: null,
    };
  }

  function follow(last: Branch | null, position: PositionView): Branch | null {
    const { testsLeft, lastTested, hires } = position;
    if (testsLeft === scenario.tests && hires.length === 0) {
      root ??= grow(position);
      return root;
    }
    if (last === null) return null;
    const { candidate } = last.move;
    const follows = last.isTest
      ? last.testsLeft === testsLeft + 1 && last.hires === hires.length && candidate === lastTested
      : last.testsLeft === testsLeft && last.hires === hires.length - 1 && candidate === hires[last.hires];
    if (!follows) return null;
    if (position.beliefs[candidate].passes > last.passes) {
      last.passed ??= grow(position);
      return last.passed;
    }
    last.failed ??= grow(position);
    return last.failed;
  }

  return () => {
    let branch: Branch | null = null;
    return (position) => {
      branch = follow(branch, position);
      return branch ? branch.move : policy(position);
    };
  };
}
