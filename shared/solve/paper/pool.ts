import type { Distribution } from '../../model/distribution.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';

/** Turns of a plain inner loop that cost about as much as one position. */
export const STEPS_PER_POSITION = 100;
/** A chance too small to show in any result. */
export const NO_CHANCE = 1e-18;
const TIE = 1e-9;

/** Candidates with one distribution, and the places of its values on a grid that holds everyone's values. */
export interface Kind {
  readonly distribution: Distribution;
  readonly members: number[];
  readonly places: number[];
}

export function kindsOf(scenario: Scenario, meter: Meter): { kinds: Kind[]; grid: Float64Array } {
  const kinds = new Map<Distribution, Kind>();
  scenario.candidates.forEach(({ distribution }, candidate) => {
    const kind = kinds.get(distribution) ?? { distribution, members: [], places: [] };
    kind.members.push(candidate);
    kinds.set(distribution, kind);
  });
  const values = new Set([0]);
  for (const distribution of kinds.keys()) {
    meter.spend(distribution.values.length / 4);
    for (const value of distribution.values) values.add(value);
  }
  const grid = Float64Array.from(values).sort();
  const placeOf = new Map<number, number>();
  grid.forEach((value, place) => {
    meter.spend(1 / 4);
    placeOf.set(value, place);
  });
  for (const { distribution, places } of kinds.values()) {
    meter.spend(distribution.values.length / 4);
    for (const value of distribution.values) places.push(placeOf.get(value) as number);
  }
  return { kinds: [...kinds.values()], grid };
}

/** Adds, `size` times, whoever raises the pool's expected maximum most. Gives them in the order of adding. */
export function greedyPool(scenario: Scenario, size: number, meter: Meter): number[] {
  const { kinds, grid } = kindsOf(scenario, meter);
  if (kinds.length === 1) return kinds[0].members.slice(0, size);
  const steps = kinds.reduce((sum, { places }) => sum + places.length, 2 * grid.length) / STEPS_PER_POSITION;
  meter.foresee(size * steps);
  /** The chance that the pool's maximum is at most each grid value, and how far that value exceeds it on average. */
  const atMost = new Float64Array(grid.length).fill(1);
  const excess = new Float64Array(grid.length);
  const pool: number[] = [];
  let expected = 0;
  while (pool.length < size) {
    meter.spend(steps);
    for (let x = 1; x < grid.length; x++) excess[x] = excess[x - 1] + atMost[x - 1] * (grid[x] - grid[x - 1]);
    const results = kinds.map(({ distribution, members, places }) =>
      members.length === 0 ? -1 : places.reduce((sum, x, i) => sum + distribution.probability(i) * excess[x], expected),
    );
    const nearlyBest = results.reduce((a, b) => Math.max(a, b)) * (1 - TIE);
    let chosen = -1;
    kinds.forEach(({ members }, kind) => {
      if (results[kind] >= nearlyBest && (chosen < 0 || members[0] < kinds[chosen].members[0])) chosen = kind;
    });
    const { distribution, members, places } = kinds[chosen];
    pool.push(members.shift() as number);
    expected = results[chosen];
    for (let i = 0, x = 0; i < places.length; i++) {
      for (const below = distribution.below(i); x < places[i]; x++) {
        atMost[x] = atMost[x] < NO_CHANCE ? 0 : atMost[x] * below;
      }
    }
  }
  return pool;
}

export interface Maximum {
  /** Each member's chance of having the highest value, with ties going to the earlier member. */
  winChances: number[];
  expectedMaximum: number;
}

/** Goes down the values from the top, keeping the chance that nobody has won yet. */
export function maximumOf(scenario: Scenario, members: readonly number[], meter: Meter): Maximum {
  const distributions = members.map((candidate) => scenario.candidates[candidate].distribution);
  const next = distributions.map(({ values }) => values.length - 1);
  const winChances = members.map(() => 0);
  let expectedMaximum = 0;
  let open = 1;
  for (let level = Number.POSITIVE_INFINITY; open > NO_CHANCE; ) {
    meter.spend(members.length / STEPS_PER_POSITION);
    let lower = 0;
    for (let i = 0; i < members.length; i++) {
      const distribution = distributions[i];
      if (distribution.values[next[i]] === level) {
        const wins = (open * distribution.probability(next[i])) / distribution.cumulative[next[i]];
        winChances[i] += wins;
        expectedMaximum += wins * level;
        if (next[i] === 0) return { winChances, expectedMaximum };
        open *= distribution.below(next[i]) / distribution.cumulative[next[i]];
        next[i]--;
      }
      lower = Math.max(lower, distribution.values[next[i]]);
    }
    level = lower;
  }
  return { winChances, expectedMaximum };
}
