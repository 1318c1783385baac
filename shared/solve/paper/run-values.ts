import seedrandom from 'seedrandom';
import type { Belief } from '../../model/belief.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { blindValue } from '../exact/solver.ts';
import { type Estimate, estimate } from './estimate.ts';
import { NO_CHANCE, STEPS_PER_POSITION } from './pool.ts';
import { genPool, iidPasses, iidPlan, type RunPlan, sample, subsetPlan } from './run-plans.ts';

/** The beliefs after 0, 1, 2… passes in a row. */
function runOf(prior: Belief, passes: number): Belief[] {
  const run = [prior];
  while (run.length <= passes) run.push(run[run.length - 1].after(true));
  return run;
}

/** The exact value of ALG_iid. */
export function iidValue(scenario: Scenario, meter: Meter): number {
  return iidPasses(scenario) === 0 ? scenario.candidates[0].prior.mean : lotValue(scenario, iidPlan(scenario), meter);
}

/**
 * The exact value of a plan that falls back on a random hire. That earns the average of all means, which tests leave
 * unchanged in expectation. So the value is the average prior mean, plus what a finished run gains over the
 * average at that moment.
 */
export function lotValue(scenario: Scenario, { members, passesNeeded, tests }: RunPlan, meter: Meter): number {
  const { candidates, passShare } = scenario;
  const average = candidates.reduce((sum, { prior }) => sum + prior.mean, 0) / candidates.length;
  let value = average;
  /** By tests used: the chance of getting this far, and that chance times the average mean. */
  let chances = new Float64Array(tests + 1).fill(1, 0, 1);
  let averages = new Float64Array(tests + 1).fill(average, 0, 1);
  for (const [place, member] of members.slice(0, tests).entries()) {
    const { prior } = candidates[member];
    const needed = passesNeeded[place];
    const run = runOf(prior, needed);
    const shifts = run.slice(0, needed).map((belief) => (belief.after(false).mean - prior.mean) / candidates.length);
    const topShift = (run[needed].mean - prior.mean) / candidates.length;
    const nextChances = new Float64Array(tests + 1);
    const nextAverages = new Float64Array(tests + 1);
    let steps = tests + needed * (prior.last - prior.first);
    for (let used = 0; used + needed <= tests; used++) {
      if (chances[used] < NO_CHANCE) continue;
      steps += needed;
      let alive = 1;
      for (let passes = 0; passes < needed; passes++, alive *= passShare) {
        const fails = alive * (1 - passShare);
        nextChances[used + passes + 1] += fails * chances[used];
        nextAverages[used + passes + 1] += fails * (averages[used] + chances[used] * shifts[passes]);
      }
      value += alive * (chances[used] * (run[needed].mean - topShift) - averages[used]);
    }
    meter.spend(steps / STEPS_PER_POSITION);
    [chances, averages] = [nextChances, nextAverages];
  }
  return value;
}

/** The chances of having used `from`, `from + 1`… tests. */
interface Spread {
  from: number;
  chances: number[];
}

/** The exact value of a plan that falls back on the highest mean. */
export function planValue(scenario: Scenario, { members, passesNeeded, tests }: RunPlan, meter: Meter): number {
  const { candidates, passShare } = scenario;
  /** The best prior mean from each member on, outsiders included. */
  const untested = [0];
  for (let candidate = 0, place = 0; candidate < candidates.length; candidate++) {
    if (candidate === members[place]) place++;
    else untested[0] = Math.max(untested[0], candidates[candidate].prior.mean);
  }
  const outsider = untested[0];
  for (const member of members.toReversed()) {
    untested.push(Math.max(untested[untested.length - 1], candidates[member].prior.mean));
  }
  untested.reverse();
  meter.spend(candidates.length / STEPS_PER_POSITION);

  let value = 0;
  /** By the best mean among those who are out of the running. */
  let spreads = new Map<number, Spread>([[outsider, { from: 0, chances: [1] }]]);
  members.forEach((member, place) => {
    const needed = passesNeeded[place];
    const run = runOf(candidates[member].prior, needed);
    const failed = run.slice(0, needed).map((belief) => belief.after(false).mean);
    const next = new Map<number, Spread>();
    const earliest = [...spreads.values()].reduce((least, spread) => Math.min(least, firstLikely(spread)), tests) + 1;
    for (const [best, spread] of spreads) {
      const { from, chances } = spread;
      const first = firstLikely(spread);
      let end = from + chances.length;
      while (end > first && chances[end - 1 - from] < NO_CHANCE) end--;
      meter.spend((needed * (10 + end - from)) / STEPS_PER_POSITION);
      if (first >= end) continue;
      let alive = 1;
      for (let passes = 0; passes < needed; passes++, alive *= passShare) {
        const after = Math.max(best, failed[passes]);
        const target = next.get(after) ?? { from: earliest, chances: [] };
        next.set(after, target);
        while (earliest + target.chances.length <= Math.min(end + passes, tests)) target.chances.push(0);
        for (let used = first; used < end && used + passes <= tests; used++) {
          const chance = alive * chances[used - from];
          if (used + passes === tests) value += chance * Math.max(best, run[passes].mean, untested[place + 1]);
          else target.chances[used + passes + 1 - earliest] += chance * (1 - passShare);
        }
      }
      for (let used = first; used < end && used + needed <= tests; used++) {
        value += alive * chances[used - from] * run[needed].mean;
      }
    }
    spreads = next;
  });
  for (const [best, { chances }] of spreads) value += best * chances.reduce((sum, chance) => sum + chance, 0);
  return value;
}

function firstLikely({ from, chances }: Spread): number {
  const index = chances.findIndex((chance) => chance >= NO_CHANCE);
  return index < 0 ? Number.POSITIVE_INFINITY : from + index;
}

/** The value of ALG_gen: exact for each subset, and sampled over subsets only where they differ and are many. */
export function genValue(scenario: Scenario, meter: Meter): Estimate {
  const drawn = genPool(scenario, meter);
  if (!drawn) return { value: blindValue(scenario) };
  const { pool, subsetSize, tests } = drawn;
  const average = (subsets: number[][]): number =>
    subsets.reduce((sum, subset) => sum + planValue(scenario, subsetPlan(scenario, subset, tests, meter), meter), 0) /
    subsets.length;

  const kinds = new Set(pool.map((candidate) => scenario.candidates[candidate].distribution));
  if (kinds.size === 1) return { value: average([pool.slice(0, subsetSize)]) };
  if (subsetSize <= 2) {
    const pairs = pool.flatMap((a, i) => (subsetSize === 1 ? [[a]] : pool.slice(0, i).map((b) => [a, b])));
    return { value: average(pairs) };
  }
  // Dealing the whole pool into subsets uses everyone equally often, which takes out most of the variance.
  const random = seedrandom.alea('alg-gen');
  const hands = Math.floor(pool.length / subsetSize);
  return estimate(meter, () => {
    const deck = sample(pool, pool.length, random);
    return average(Array.from({ length: hands }, (_, hand) => deck.slice(hand * subsetSize, (hand + 1) * subsetSize)));
  });
}
