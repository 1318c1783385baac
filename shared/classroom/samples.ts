import { groupBy } from '../group-by.ts';
import { testCount } from '../model/move.ts';
import {
  differenceOf,
  type Estimate,
  estimateOf,
  type Moments,
  momentsOf,
  pValueOf,
  spreadOfDifference,
} from '../tournament/statistics.ts';
import type { PlayRecord } from './class-facts.ts';
import type { Difference, Figure } from './debrief-figures.ts';
import { luckOf } from './round-record.ts';

/** A play that counts, of a student who takes part. */
export interface Play extends PlayRecord {
  group: number;
  /** What was played, and what the plan names for that round. They differ on deals. Both are indexes in a list of scenarios. */
  scenario: number;
  planned: number;
}

export type Measure = (play: Play) => number | null;

/** One number for each seat. A student's rounds are not independent, so intervals are taken over these. */
export type Sample = Map<number, number>;

export const MEASURES = {
  value: (play) => play.value,
  tests: (play) => testCount(play.moves),
  skill: (play) => play.skill,
  luck: luckOf,
  rating: (play) => play.rating,
} satisfies Record<string, Measure>;

/** Each student's mean over the plays that have this measure. */
export function sampleOf(plays: readonly Play[], measure: Measure): Sample {
  const measured = plays.filter((play) => measure(play) !== null);
  const bySeat = [...groupBy(measured, ({ seat }) => seat)];
  return new Map(bySeat.map(([seat, own]) => [seat, momentsOf(own.map(measure) as number[]).mean]));
}

/** Students who played alike can differ by rounding errors, and those are no spread and no difference. */
const ROUNDING = 1e-9;

export function momentsOfSample(sample: Iterable<number>): Moments {
  const values = [...sample];
  const { count, mean, squares } = momentsOf(values);
  const noise = ROUNDING * values.reduce((largest, value) => Math.max(largest, Math.abs(value)), 1e-3);
  return { count, mean: Math.abs(mean) < noise ? 0 : mean, squares: squares < count * noise ** 2 ? 0 : squares };
}

export function figureOf(sample: Sample): Figure | null {
  return sample.size === 0 ? null : toFigure(estimateOf(momentsOfSample(sample.values())), sample.size);
}

/** The first minus the second, over the students who are in both. */
export function pairedDifference(first: Sample, second: Sample): Difference | null {
  const both = [...first].filter(([seat]) => second.has(seat));
  if (both.length === 0) return null;
  const moments = momentsOfSample(both.map(([seat, own]) => own - (second.get(seat) as number)));
  return { ...toFigure(estimateOf(moments), both.length), pValue: pValueOf(moments) };
}

/** The first minus the second, for different students. */
export function groupDifference(first: Sample, second: Sample): Difference | null {
  if (first.size === 0 || second.size === 0) return null;
  const [a, b] = [first, second].map((sample) => momentsOfSample(sample.values()));
  return { ...toFigure(differenceOf(a, b), first.size + second.size), pValue: pValueBetween(a, b) };
}

/** Welch's test. Where neither group has any spread, it is the chance that a random split would part the two values. */
function pValueBetween(a: Moments, b: Moments): number {
  const mean = a.mean - b.mean;
  if (a.count < 2 || b.count < 2 || Math.abs(mean) <= ROUNDING * Math.abs(a.mean)) return 1;
  const { variance, freedom } = spreadOfDifference(a, b);
  if (variance === 0) {
    let chance = 2;
    for (let i = 1; i <= a.count; i++) chance *= i / (b.count + i);
    return Math.min(1, chance);
  }
  // This is the one sample that has the same standard error and the same degrees of freedom.
  return pValueOf({ count: freedom + 1, mean, squares: variance * freedom * (freedom + 1) });
}

/** A few equal results do not make a mean certain, so a sample without spread has no interval. */
function toFigure({ mean, interval, standardError }: Estimate, students: number): Figure {
  const [low, high] = interval && standardError !== 0 ? interval : [null, null];
  return { mean, low, high, students };
}
