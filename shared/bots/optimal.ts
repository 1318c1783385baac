import type { Move } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { withinBudget } from '../solve/budget.ts';
import { keptInOrder, solverFor } from '../solve/exact/optimum.ts';
import { SequentialSolver } from '../solve/exact/sequential.ts';
import { type Solver, startOf, worthOf } from '../solve/exact/solver.ts';
import type { Bot } from './bot.ts';
import { type Policy, plannedBot } from './policy.ts';
import type { Listener, Reason } from './reason.ts';

/** The figures behind a move, from the solver that chose it. */
function reasonFor(solver: Solver, position: PositionView, move: Move): Reason {
  if (!(solver instanceof SequentialSolver)) return { kind: 'best-move', worth: worthOf(solver, position, move) };
  const { lastTested, testsLeft } = position;
  const isTest = move.kind === 'test';
  const leaves = lastTested >= 0 && testsLeft > 0 && !(isTest && move.candidate === lastTested);
  return {
    kind: 'weighed',
    left: leaves ? solver.weigh(position, lastTested) : null,
    skipped: isTest ? Math.max(0, move.candidate - lastTested - 1) : 0,
    tested: isTest ? solver.weigh(position, move.candidate) : null,
  };
}

/** Solves the start at once, so that a scenario out of reach is refused before any round begins. */
function perfectPlay(solver: Solver, scenario: Scenario, listener?: Listener): Policy {
  const value = solver.value(startOf(scenario));
  listener?.onPlan({ value });
  return (position, gone) => {
    const move = solver.move(position, gone);
    // A solver's values do not allow for candidates whom other firms have hired, so they would not be the reason.
    const reason = listener && !gone?.includes(true) && withinBudget(() => reasonFor(solver, position, move));
    if (reason) listener.onReason(reason);
    return move;
  };
}

export const sequential: Bot = plannedBot('sequential', (scenario, budget, listener) =>
  perfectPlay(solverFor(keptInOrder(scenario), budget), scenario, listener),
);

export const optimal: Bot = plannedBot('optimal', (scenario, budget, listener) =>
  perfectPlay(solverFor(scenario, budget), scenario, listener),
);
