import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import seedrandom from 'seedrandom';
import type { Scenario } from './scenario.ts';

export function commitmentOf(seed: string): string {
  return bytesToHex(sha256(utf8ToBytes(seed)));
}

/** A live round's hidden draw: candidate `i` has the `i`-th number from `seedrandom(seed)`. */
export function quantilesOf(seed: string, scenario: Scenario): number[] {
  const random = seedrandom(seed);
  return scenario.candidates.map(() => random());
}

export function valuesOf(quantiles: ArrayLike<number>, scenario: Scenario): number[] {
  return scenario.candidates.map(({ distribution }, i) => distribution.valueAt(quantiles[i]));
}

/** Whether nobody who was left out has a higher value than someone who was hired. */
export function hiredTheBest(values: readonly number[], hires: readonly number[]): boolean {
  const weakest = hires.reduce((lowest, candidate) => Math.min(lowest, values[candidate]), Number.POSITIVE_INFINITY);
  return values.every((value, candidate) => value <= weakest || hires.includes(candidate));
}
