import type { Random } from '../bots/bot.ts';
import type { BotId } from '../bots/catalogue.ts';
import { BOTS } from '../bots/index.ts';
import type { BotPlan, Reason } from '../bots/reason.ts';
import type { Moves } from '../model/move.ts';
import { type Move, sameMove } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import { replay } from '../model/round.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';

/** A bot in one round, with what it has told its listener. */
export interface SpeakingBot {
  /** Null for a bot that works out no plan. */
  plan: BotPlan | null;
  choose(position: PositionView): { move: Move; reason: Reason };
}

export function speakingBot(bot: BotId, scenario: Scenario, budget: Budget, random: Random, players = 1): SpeakingBot {
  let plan: BotPlan | null = null;
  const heard: Reason[] = [];
  const strategy = BOTS[bot].prepare(scenario, budget, players, {
    onPlan(told) {
      plan = told;
    },
    onReason: (reason) => heard.push(reason),
  });
  const choose = strategy(random);
  return {
    plan,
    choose(position) {
      const move = position.withBar(choose(position));
      const hiresLeader = move.kind === 'hire' && position.leaders().includes(move.candidate);
      return { move, reason: heard.pop() ?? { kind: hiresLeader ? 'leader' : 'own-method' } };
    },
  };
}

/** One player of a finished round. The plays are those of its table in turn order, or its own alone. */
export interface PlayedByBot {
  bot: BotId;
  plays: readonly Moves[];
  player: number;
}

/**
 * Asks a bot again in each position of a finished round, with the random stream that it had. A reason is null where it
 * now chooses another move, as when the clock moved for it.
 */
export function reasonsBehind(
  scenario: Scenario,
  { bot, plays, player }: PlayedByBot,
  random: Random,
  budget: Budget,
): (Reason | null)[] {
  const speaker = speakingBot(bot, scenario, budget, random, plays.length);
  const reasons: (Reason | null)[] = [];
  replay(scenario, plays, (round, mover, made) => {
    if (mover !== player) return;
    const { move, reason } = speaker.choose(round.viewOf(player));
    reasons.push(sameMove(move, made) ? reason : null);
  });
  return reasons;
}

/** A random stream that gives the numbers that were written down from another. */
export function recordedStream(numbers: readonly number[] = []): Random {
  let next = 0;
  return () => numbers[next++] ?? 0;
}
