import { hire } from '../model/move.ts';
import { highestMean } from '../model/position.ts';
import type { Bot } from './bot.ts';
import { lookahead, lookaheadPolicy } from './lookahead.ts';

export const rival: Bot = {
  id: 'rival',
  prepare: lookahead.prepare,
  prepareMarket(scenario, budget) {
    const policy = lookaheadPolicy(scenario, budget);
    return () =>
      ({ firm, position, turns, gone }) => {
        const leader = highestMean(position.beliefs, gone);
        const contested = turns.some((turn) => turn.firm !== firm && turn.candidate === leader);
        return contested && position.beliefs[leader].passes >= 2 ? hire(leader) : policy(position, gone);
      };
  },
};
