import { hire } from '../model/move.ts';
import { iidPlan } from '../solve/paper/run-plans.ts';
import type { Bot } from './bot.ts';
import { soloBot } from './policy.ts';
import { followPlan } from './runs.ts';

/** ALG_iid of Hoefer, Schewior and Schmand, "Stochastic Probing with Increasing Precision", IJCAI 2021. */
export const algIid: Bot = soloBot('alg-iid', (scenario, _budget, listener) => {
  const plan = iidPlan(scenario);
  const follow = followPlan(plan, listener);
  listener?.onPlan({ passes: plan.passesNeeded[0] });
  return (random) => {
    const lot = random();
    return (position, gone) => {
      const next = follow(position);
      if (typeof next !== 'string') return next;
      const remaining = gone ? plan.members.filter((candidate) => !gone[candidate]) : plan.members;
      const drawn = remaining[Math.floor(lot * remaining.length)];
      // The plan has one hire by lot. Any further place, or a lot that the rules refuse, is filled as the clock would.
      const byLot = position.hires.length === 0 && position.canHire(drawn);
      listener?.onReason({ kind: byLot ? 'by-lot' : 'leader-after-runs', end: next });
      return byLot ? hire(drawn) : position.clockMove();
    };
  };
});
