import { test } from '../model/move.ts';
import type { Bot, Random } from './bot.ts';
import { type Policy, soloBot } from './policy.ts';
import { hireLeader } from './runs.ts';

function begin(random: Random): Policy {
  let drawn = 0;
  let lot = 0;
  return (position) => {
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
    return hireLeader(position);
  };
}

export const random: Bot = soloBot('random', () => begin);
