import type { BotId } from '../shared/bots/catalogue.ts';
import type { BotPlan } from '../shared/bots/reason.ts';
import { explainRound } from '../shared/explain/explain-round.ts';
import { REASON_WORDS, sayReason, type Wording } from '../shared/explain/sentences.ts';
import { worthsAlong } from '../shared/explain/worths.ts';
import { Position } from '../shared/model/position.ts';
import type { Scenario } from '../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../shared/solve/budget.ts';
import { type BotMove, oneLine } from '../shared/tournament/bot-script.ts';
import { botMoveOf } from './stepped-round.ts';

/** One bot's round, move by move. It is what `shortlist explain --json` prints. */
export interface Explanation {
  version: 1;
  bot: BotId;
  seed: string;
  /** The payoff, and every candidate's value. */
  value: number;
  values: number[];
  /** Null for a bot that works out no plan. */
  plan: BotPlan | null;
  steps: {
    move: BotMove;
    /** Null for a hire. */
    passed: boolean | null;
    says: string;
    /** The payoff still to come from making this move and playing on as the bot does. Null where that is out of reach. */
    worth: number | null;
  }[];
}

/** English sentences that name each candidate with the index that files and bots use. */
export function plainWording({ candidates }: Scenario): Wording {
  const withDigits = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));
  return {
    words: REASON_WORDS,
    name: (candidate) => `${oneLine(candidates[candidate].name, 80)} (#${candidate})`,
    amount: (value, extra = 0) => withDigits(value, Math.max(4, Math.round(Math.abs(value)).toFixed().length) + extra),
    percent: (share) => `${withDigits(100 * share, 3)}%`,
  };
}

export function explanationOf(scenario: Scenario, bot: BotId, seed: string): Explanation {
  const round = explainRound(scenario, bot, seed, DEFAULT_BUDGET);
  const worths = worthsAlong(scenario, bot, seed, round, DEFAULT_BUDGET);
  const wording = plainWording(scenario);
  const position = new Position(scenario);
  const steps = round.steps.map(({ move, reason }, number) => {
    const says = sayReason(reason, move, position, wording);
    position.apply(move);
    return { move: botMoveOf(move), passed: move.passed, says, worth: worths[number] };
  });
  return { version: 1, bot, seed, value: round.value, values: round.values, plan: round.plan, steps };
}
