import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import type { Gone } from '../solve/solver.ts';
import type { Bot, Random, Strategy } from './bot.ts';

/** Chooses a move among the candidates who are not gone. Nobody is gone outside a market. */
export type Policy = (position: PositionView, gone?: Gone) => Move;

/** A bot that plays a market as it plays alone, on the candidates that remain. */
export function soloBot(id: string, prepare: (scenario: Scenario, budget: Budget) => (random: Random) => Policy): Bot {
  return {
    id,
    prepare,
    prepareMarket(scenario, budget) {
      const begin = prepare(scenario, budget);
      return (random) => {
        const policy = begin(random);
        return ({ position, gone }) => policy(position, gone);
      };
    },
  };
}

/** The same for a bot whose moves take thought and no chance, so that they are worth remembering between rounds. */
export function plannedBot(id: string, plan: (scenario: Scenario, budget: Budget) => Policy): Bot {
  return {
    id,
    prepare: (scenario, budget) => remembered(plan(scenario, budget), scenario),
    prepareMarket(scenario, budget) {
      const policy = plan(scenario, budget);
      return () =>
        ({ position, gone }) =>
          policy(position, gone);
    },
  };
}

interface Branch {
  readonly move: Move;
  /** The tests left at this move, and the passes that its candidate has had. */
  readonly testsLeft: number;
  readonly passes: number;
  passed: Branch | null;
  failed: Branch | null;
}

const MOST_BRANCHES = 100_000;

/** Grows the policy's tree of moves as rounds are played. Off the tree, as in a round picked up midway, it asks afresh. */
function remembered(policy: Policy, scenario: Scenario): Strategy {
  let root: Branch | null = null;
  let branches = 0;

  function grow(position: PositionView): Branch | null {
    if (branches === MOST_BRANCHES) return null;
    const move = policy(position);
    const { passes } = position.beliefs[move.candidate];
    branches++;
    return { move, testsLeft: position.testsLeft, passes, passed: null, failed: null };
  }

  function follow(last: Branch | null, position: PositionView): Branch | null {
    const { testsLeft, lastTested } = position;
    if (testsLeft === scenario.tests) {
      root ??= grow(position);
      return root;
    }
    if (last?.move.kind !== 'test' || last.testsLeft !== testsLeft + 1 || last.move.candidate !== lastTested)
      return null;
    if (position.beliefs[lastTested].passes > last.passes) {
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
