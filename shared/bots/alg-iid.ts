import { hire } from '../model/move.ts';
import { iidPlan } from '../solve/run-plans.ts';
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
      const move = follow(position, gone);
      if (move) return move;
      const remaining = gone ? plan.members.filter((candidate) => !gone[candidate]) : plan.members;
      return hire(remaining[Math.floor(lot * remaining.length)]);
    };
  };
});
