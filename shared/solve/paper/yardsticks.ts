import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { greedyPool, type Kind, kindsOf, maximumOf, STEPS_PER_POSITION } from './pool.ts';

export interface Range {
  low: number;
  high: number;
}

/** The expected sum of the highest values, one for each place. */
export function hindsight(scenario: Scenario, meter: Meter): number {
  if (scenario.hires > 1) return expectedBestTeam(scenario, meter);
  return maximumOf(scenario, [...scenario.candidates.keys()], meter).expectedMaximum;
}

/** Adds up, over each step between neighbouring values, how many of the team are expected to reach above it. */
function expectedBestTeam(scenario: Scenario, meter: Meter): number {
  const { hires, candidates } = scenario;
  const { kinds, grid } = kindsOf(scenario, meter);
  const work = (candidates.length * (hires + 2)) / STEPS_PER_POSITION;
  meter.foresee(grid.length * work);
  /** For each kind, its first value that reaches the level. */
  const reaching = kinds.map(() => 0);
  /** The chance that exactly this many reach the level. The last entry is for a full team or more. */
  const chances = new Float64Array(hires + 1);
  let sum = 0;
  for (let level = 1; level < grid.length; level++) {
    meter.spend(work);
    chances.fill(0).fill(1, 0, 1);
    kinds.forEach(({ distribution, members, places }, kind) => {
      while (places[reaching[kind]] < level) reaching[kind]++;
      const chance = 1 - distribution.below(reaching[kind]);
      for (let copy = 0; copy < members.length && chance > 0; copy++) {
        chances[hires] += chance * chances[hires - 1];
        for (let count = hires - 1; count > 0; count--)
          chances[count] += chance * (chances[count - 1] - chances[count]);
        chances[0] *= 1 - chance;
      }
    });
    sum += (grid[level] - grid[level - 1]) * chances.reduce((mean, chance, count) => mean + chance * count, 0);
  }
  return sum;
}

/** The payoff of the best adaptive strategy that sees one more exact value than there are tests. */
export function revealBound(scenario: Scenario, meter: Meter): number {
  const seen = scenario.tests + 1;
  if (seen >= scenario.candidates.length) return hindsight(scenario, meter);
  const { kinds, grid } = kindsOf(scenario, meter);
  if (kinds.length === 1) return maximumOf(scenario, kinds[0].members.slice(0, seen), meter).expectedMaximum;
  const { low, high } = revealRange(scenario, meter);
  return high - low <= 1e-10 * high ? high : searchReveals(kinds, grid, seen, meter);
}

/** Where the reveal bound must lie. */
export function revealRange(scenario: Scenario, meter: Meter): Range {
  const seen = Math.min(scenario.tests + 1, scenario.candidates.length);
  const low = maximumOf(scenario, greedyPool(scenario, seen, meter), meter).expectedMaximum;
  const high = Math.min(hindsight(scenario, meter), thresholdBound(scenario, seen, meter));
  return { low, high: Math.max(low, high) };
}

/** The least, over τ, of τ plus the `seen` largest expected excesses over τ. That is convex in τ. */
function thresholdBound(scenario: Scenario, seen: number, meter: Meter): number {
  const { kinds, grid } = kindsOf(scenario, meter);
  const boundAt = (threshold: number): number => {
    const excesses = kinds.map(({ distribution, members }) => {
      const { values } = distribution;
      meter.spend(0.5 + values.length / STEPS_PER_POSITION);
      const excess = values.reduce((sum, v, i) => sum + distribution.probability(i) * Math.max(0, v - threshold), 0);
      return { excess, count: members.length };
    });
    let bound = threshold;
    let left = seen;
    for (const { excess, count } of excesses.sort((a, b) => b.excess - a.excess)) {
      bound += excess * Math.min(count, left);
      left -= Math.min(count, left);
    }
    return bound;
  };
  let [low, high] = [0, grid[grid.length - 1]];
  while (high - low > 1e-13 * high && high > 1e-200) {
    const third = (high - low) / 3;
    if (boundAt(low + third) <= boundAt(high - third)) high -= third;
    else low += third;
  }
  return Math.min(boundAt(low), boundAt(high));
}

/** Works back over how many of each kind have been seen. A row holds the payoff for each best value so far. */
function searchReveals(kinds: Kind[], grid: Float64Array, seen: number, meter: Meter): number {
  const work = kinds.length * (1 + grid.length / STEPS_PER_POSITION);
  const selections = countSelections(kinds, seen - 1, meter);
  meter.foresee(selections * work);
  meter.hold(selections * (8 * grid.length + 300));
  const rows = new Map<bigint, Float64Array>();
  const taken = kinds.map(() => 0);
  let radix = 1n;
  const digits = kinds.map(({ members }) => {
    const digit = radix;
    radix *= BigInt(members.length + 1);
    return digit;
  });

  function rowOf(key: bigint, left: number): Float64Array {
    const known = left === 0 ? grid : rows.get(key);
    if (known) return known;
    meter.spend(work);
    const row = new Float64Array(grid.length);
    kinds.forEach(({ distribution, members, places }, kind) => {
      if (taken[kind] === members.length) return;
      taken[kind]++;
      const next = rowOf(key + digits[kind], left - 1);
      taken[kind]--;
      let above = 0;
      let atMost = 1;
      for (let x = grid.length - 1, i = places.length - 1; x >= 0; x--) {
        row[x] = Math.max(row[x], above + atMost * next[x]);
        if (i < 0 || places[i] !== x) continue;
        above += distribution.probability(i) * next[x];
        atMost = distribution.below(i--);
      }
    });
    rows.set(key, row);
    return row;
  }
  return rowOf(0n, seen)[0];
}

/** The ways to pick up to `most` candidates, where those of one kind cannot be told apart. */
function countSelections(kinds: Kind[], most: number, meter: Meter): number {
  // Each pick is a level of the call stack.
  if (most > 1000) return Number.POSITIVE_INFINITY;
  const ways = new Float64Array(most + 1);
  ways[0] = 1;
  for (const { members } of kinds) {
    meter.spend((most * Math.min(most, members.length)) / STEPS_PER_POSITION);
    for (let size = most; size > 0; size--) {
      for (let picked = 1; picked <= Math.min(size, members.length); picked++) ways[size] += ways[size - picked];
    }
  }
  return ways.reduce((sum, count) => sum + count);
}
