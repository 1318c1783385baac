import { createContext, Script } from 'node:vm';
import type { Bot, Strategy } from '../../../shared/bots/bot.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import type { Move } from '../../../shared/model/move.ts';
import { hangReason } from '../../../shared/tournament/contest.ts';

/**
 * A bot whose move is broken off after `seconds`, and which then refuses every later one: it was stopped half way, so
 * its own state cannot be trusted. A script's timeout stops whatever it calls, so the bot needs no worker.
 */
export function timedBot(bot: Bot, seconds: number): Bot {
  const call = new Script('move()');
  const context = createContext();
  let hung = false;

  const inTime = (move: () => Move): Move => {
    if (hung) throw new ShortlistError('invalid', 'It hung in an earlier round.');
    try {
      return call.runInContext(Object.assign(context, { move }), { timeout: Math.round(seconds * 1000) });
    } catch (error) {
      hung = (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
      throw hung ? new ShortlistError('invalid', hangReason(seconds, false)) : error;
    }
  };
  const timed =
    (strategy: Strategy): Strategy =>
    (random) => {
      const choose = strategy(random);
      return (view) => inTime(() => choose(view));
    };

  return { id: bot.id, prepare: (...settings) => timed(bot.prepare(...settings)) };
}
