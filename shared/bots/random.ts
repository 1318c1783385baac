import seedrandom from 'seedrandom';
import { test } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Meter } from '../solve/budget.ts';
import { type Estimate, estimate } from '../solve/estimate.ts';
import type { Bot, Random } from './bot.ts';
import { type Policy, soloBot } from './policy.ts';
import { hireLeader } from './runs.ts';

function begin(random: Random): Policy {
  let drawn = 0;
  let lot = 0;
  return (position, gone) => {
    const { scenario, beliefs, testsLeft } = position;
    // The n-th test takes the n-th number, also in a round that is picked up midway.
    for (; drawn <= scenario.tests - testsLeft; drawn++) lot = random();
    const allowed = (candidate: number): boolean => position.canTest(candidate);
    let count = 0;
    for (let candidate = 0; candidate < beliefs.length; candidate++) if (allowed(candidate)) count++;
    let skip = Math.floor(lot * count);
    for (let candidate = 0; candidate < beliefs.length; candidate++) {
      if (allowed(candidate) && skip-- === 0) return test(candidate);
    }
    return hireLeader(position, gone);
  };
}

export const random: Bot = soloBot('random', () => begin);

/** The bot's expected payoff, estimated from sampled rounds. Each counts the hired candidate's mean. */
export function randomValue(scenario: Scenario, meter: Meter): Estimate {
  const stream = seedrandom.alea('random');
  const position = new Position(scenario);
  return estimate(meter, () => {
    position.reset();
    const policy = begin(stream);
    for (;;) {
      meter.spend(0.2 + scenario.candidates.length / 50);
      const { kind, candidate } = policy(position);
      if (kind === 'hire') return position.beliefs[candidate].mean;
      position.learn(candidate, stream() < scenario.passShare);
    }
  });
}
