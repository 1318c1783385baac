import type { Chooser } from '../model/round.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import type { Listener } from './reason.ts';

/** A number from [0, 1). */
export type Random = () => number;

/**
 * Begins a round with the bot's own random stream, and returns the function that chooses its moves.
 * That function depends only on its view and the stream, so a round can be picked up after a lost connection.
 */
export type Strategy = (random: Random) => Chooser;

export interface Bot {
  readonly id: string;
  /**
   * Does the work that all rounds of a scenario share, for rounds of this many players (one, unless given).
   * It or the strategy may throw `OverBudgetError`. A bot that can say why it moves tells that to the listener.
   */
  prepare(scenario: Scenario, budget: Budget, players?: number, listener?: Listener): Strategy;
}
