import seedrandom from 'seedrandom';
import { commitmentOf } from '../model/draw.ts';
import type { Moves } from '../model/move.ts';
import { playOut } from '../model/round.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Random, Strategy } from './bot.ts';

/** What a strategy does when it plays alone on a known draw. */
export function playedMoves(
  strategy: Strategy,
  scenario: Scenario,
  quantiles: ArrayLike<number>,
  random: Random,
): Moves {
  return playOut(scenario, [strategy(random)], quantiles).movesOf(0);
}

/** A built-in bot's stream in a live round. It follows from the revealed seed, so a page can replay any bot. */
export function botRandom(seed: string, botId: string): Random {
  return seedrandom.alea(`${botId}:${seed}`);
}

/** A built-in bot's stream at a market table, which it draws on while the seed is still secret. */
export function marketRandom(seed: string, botId: string): Random {
  return botRandom(commitmentOf(`stream:${seed}`), botId);
}
