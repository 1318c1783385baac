import { Meter } from '../solve/budget.ts';
import { eagerPool, genPool, type SubsetPlan, sample, subsetPlan } from '../solve/paper/run-plans.ts';
import type { Bot } from './bot.ts';
import { soloBot } from './policy.ts';
import type { PoolPlan } from './reason.ts';
import { hireLeader, planThenLeader } from './runs.ts';

function poolPlan(pool: readonly number[], { members, winChances, passesNeeded, tests }: SubsetPlan): PoolPlan {
  return { pool: [...pool], subset: [...members], chances: [...winChances], passes: [...passesNeeded], tests };
}

/** ALG_gen of Hoefer, Schewior and Schmand, "Stochastic Probing with Increasing Precision", IJCAI 2021. */
export const algGen: Bot = soloBot('alg-gen', (scenario, budget, listener) => {
  const meter = new Meter(budget);
  const drawn = genPool(scenario, meter);
  if (!drawn) {
    listener?.onPlan({ pool: [], subset: [], chances: [], passes: [], tests: 0 });
    return () => (position) => {
      listener?.onReason({ kind: 'small-budget' });
      return hireLeader(position);
    };
  }
  return (random) => {
    meter.positions = 0;
    const plan = subsetPlan(scenario, sample(drawn.pool, drawn.subsetSize, random), drawn.tests, meter);
    listener?.onPlan(poolPlan(drawn.pool, plan));
    return planThenLeader(plan, listener);
  };
});

/** The last three steps of ALG_gen on a whole pool, so that it tests at any size. It has no guarantee. */
export const algGenEager: Bot = soloBot('alg-gen-eager', (scenario, budget, listener) => {
  const meter = new Meter(budget);
  const pool = eagerPool(scenario, meter);
  const plan = subsetPlan(scenario, pool, scenario.tests, meter);
  listener?.onPlan(poolPlan(pool, plan));
  const policy = planThenLeader(plan, listener);
  return () => policy;
});
