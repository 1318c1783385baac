import { Meter } from '../solve/budget.ts';
import { eagerPlan, genPool, sample, subsetPlan } from '../solve/paper/run-plans.ts';
import type { Bot } from './bot.ts';
import { soloBot } from './policy.ts';
import { hireLeader, planThenLeader } from './runs.ts';

/** ALG_gen of Hoefer, Schewior and Schmand, "Stochastic Probing with Increasing Precision", IJCAI 2021. */
export const algGen: Bot = soloBot('alg-gen', (scenario, budget) => {
  const meter = new Meter(budget);
  const drawn = genPool(scenario, meter);
  if (!drawn) return () => hireLeader;
  return (random) => {
    meter.positions = 0;
    return planThenLeader(subsetPlan(scenario, sample(drawn.pool, drawn.subsetSize, random), drawn.tests, meter));
  };
});

/** The last three steps of ALG_gen on a whole pool, so that it tests at any size. It has no guarantee. */
export const algGenEager: Bot = soloBot('alg-gen-eager', (scenario, budget) => {
  const policy = planThenLeader(eagerPlan(scenario, new Meter(budget)));
  return () => policy;
});
