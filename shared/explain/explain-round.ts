import type { BotId } from '../bots/catalogue.ts';
import { botRandom } from '../bots/play.ts';
import type { BotPlan, Reason } from '../bots/reason.ts';
import { quantilesOf, valuesOf } from '../model/draw.ts';
import type { AnsweredMove } from '../model/move.ts';
import { Round } from '../model/round.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import { speakingBot } from './reasons.ts';

export interface ExplainedMove {
  move: AnsweredMove;
  reason: Reason;
}

export interface ExplainedRound {
  plan: BotPlan | null;
  steps: ExplainedMove[];
  /** The payoff, and every candidate's value. */
  value: number;
  values: number[];
}

/** The round that a bot plays alone on the draw of this seed, with its plan and its reasons. */
export function explainRound(scenario: Scenario, bot: BotId, seed: string, budget: Budget): ExplainedRound {
  const quantiles = quantilesOf(seed, scenario);
  const speaker = speakingBot(bot, scenario, budget, botRandom(seed, bot));
  const round = new Round(scenario);
  const steps: ExplainedMove[] = [];
  while (round.toMove !== null) {
    const { move, reason } = speaker.choose(round.viewOf(0));
    const made = round.answer(0, move, quantiles);
    round.apply(0, made);
    steps.push({ move: made, reason });
  }
  const values = valuesOf(quantiles, scenario);
  return { plan: speaker.plan, steps, value: round.payoff(0, values), values };
}
