import type { Scenario } from '../model/scenario.ts';
import { keptInOrder, solverFor } from '../solve/exact/optimum.ts';
import { type Solver, startOf } from '../solve/exact/solver.ts';
import type { Bot } from './bot.ts';
import { type Policy, plannedBot } from './policy.ts';

/** Solves the start at once, so that a scenario out of reach is refused before any round begins. */
function perfectPlay(solver: Solver, scenario: Scenario): Policy {
  solver.value(startOf(scenario));
  return (position, gone) => solver.move(position, gone);
}

export const sequential: Bot = plannedBot('sequential', (scenario, budget) =>
  perfectPlay(solverFor(keptInOrder(scenario), budget), scenario),
);

export const optimal: Bot = plannedBot('optimal', (scenario, budget) =>
  perfectPlay(solverFor(scenario, budget), scenario),
);
