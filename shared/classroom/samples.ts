import { differenceOf, type Estimate, estimateOf, momentsOf } from '../tournament/statistics.ts';
import { luckOf } from './credit.ts';
import type { Figure } from './debrief-figures.ts';
import { groupBy } from './group-by.ts';
import type { PlayRecord } from './record.ts';

/** A round in which a student who is still in the class made a move. */
export interface Play extends PlayRecord {
  group: number;
  /** An index in the debrief's scenarios. */
  scenario: number;
}

export type Measure = (play: Play) => number | null;

/** One number for each seat. A student's rounds are not independent, so intervals are taken over these. */
export type Sample = Map<number, number>;

export const MEASURES = {
  value: (play) => play.value,
  tests: (play) => play.answers.length,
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

export function figureOf(sample: Sample): Figure | null {
  return sample.size === 0 ? null : toFigure(estimateOf(momentsOf([...sample.values()])), sample.size);
}

/** The first minus the second, over the students who are in both. */
export function pairedDifference(first: Sample, second: Sample): Figure | null {
  const both = [...first].filter(([seat]) => second.has(seat));
  return figureOf(new Map(both.map(([seat, own]) => [seat, own - (second.get(seat) as number)])));
}

/** The first minus the second, for different students. */
export function groupDifference(first: Sample, second: Sample): Figure | null {
  if (first.size === 0 || second.size === 0) return null;
  const [a, b] = [first, second].map((sample) => momentsOf([...sample.values()]));
  return toFigure(differenceOf(a, b), first.size + second.size);
}

function toFigure({ mean, interval }: Estimate, students: number): Figure {
  return { mean, low: interval?.[0] ?? null, high: interval?.[1] ?? null, students };
}
