import { hire } from '../model/move.ts';
import { iidPlan } from '../solve/paper/run-plans.ts';
import type { Bot } from './bot.ts';
import { soloBot } from './policy.ts';
import { followPlan } from './runs.ts';

/** ALG_iid of Hoefer, Schewior and Schmand, "Stochastic Probing with Increasing Precision", IJCAI 2021. */
export const algIid: Bot = soloBot('alg-iid', (scenario) => {
  const plan = iidPlan(scenario);
  const follow = followPlan(plan);
  return (random) => {
    const lot = random();
    return (position, gone) => {
      const move = follow(position);
      if (move) return move;
      const remaining = gone ? plan.members.filter((candidate) => !gone[candidate]) : plan.members;
      const drawn = remaining[Math.floor(lot * remaining.length)];
      // The plan has one hire by lot. Any further place, or a lot that the rules refuse, is filled as the clock would.
      return position.hires.length === 0 && position.canHire(drawn) ? hire(drawn) : position.clockMove();
    };
  };
});
