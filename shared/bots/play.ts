import seedrandom from 'seedrandom';
import type { Answer, Line } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Random, Strategy } from './bot.ts';

/** Plays one round on a known draw. The strategy sees only its position. */
export function playLine(strategy: Strategy, scenario: Scenario, quantiles: ArrayLike<number>, random: Random): Line {
  const position = new Position(scenario);
  const choose = strategy(random);
  const answers: Answer[] = [];
  for (;;) {
    const { kind, candidate } = choose(position);
    position.checkCandidate(candidate);
    if (kind === 'hire') return { answers, hired: candidate };
    const passed = position.answer(candidate, quantiles);
    position.learn(candidate, passed);
    answers.push({ candidate, passed });
  }
}

/** A built-in bot's stream in a live round. It follows from the revealed seed, so a page can replay any bot. */
export function botRandom(seed: string, botId: string): Random {
  return seedrandom.alea(`${botId}:${seed}`);
}
