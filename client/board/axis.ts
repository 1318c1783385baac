import type { Belief } from '../../shared/model/belief.ts';
import type { Distribution } from '../../shared/model/distribution.ts';
import type { Scenario } from '../../shared/model/scenario.ts';

const MOST_COLUMNS = 50;
const FEWEST_COLUMNS = 10;

/** The scale of values that all cards of a scenario share. */
export interface Axis {
  min: number;
  max: number;
  /** The least gap between two values of one candidate, and the span of values that one column stands for. */
  gap: number;
  columnWidth: number;
  ticks: number[];
}

/** A column covers the quantiles [from, to). */
export interface HistogramColumn {
  centre: number;
  from: number;
  to: number;
}

export function axisOf({ candidates }: Scenario): Axis {
  let [min, max, gap] = [Number.POSITIVE_INFINITY, 0, Number.POSITIVE_INFINITY];
  const distinct = new Set<number>();
  for (const { values } of new Set(candidates.map(({ distribution }) => distribution))) {
    for (const value of values) distinct.add(value);
    min = Math.min(min, values[0]);
    max = Math.max(max, values[values.length - 1]);
    for (let i = 1; i < values.length; i++) gap = Math.min(gap, values[i] - values[i - 1]);
  }
  if (min === max) [min, max] = [0, 2 * max || 1];
  const range = max - min;
  gap = Math.min(gap, range / FEWEST_COLUMNS);
  const few = [...distinct].sort((a, b) => a - b);
  // Where there is room to name every value, round numbers would only get in the way.
  const ticks = few.every((value, i) => i === 0 || value - few[i - 1] >= range / 5) ? few : ticksOf(min, max);
  // Many evenly spaced values fill the axis by themselves, and may have columns twice as thin.
  const most = distinct.size > MOST_COLUMNS && range / gap <= 2 * MOST_COLUMNS ? 2 * MOST_COLUMNS : MOST_COLUMNS;
  // A whole number of gaps, so that evenly spaced values give even columns.
  return { min, max, gap, columnWidth: gap * Math.ceil(range / most / gap - 1e-9), ticks };
}

function ticksOf(min: number, max: number): number[] {
  const rough = (max - min) / 4.5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(min / step - 1e-9);
  return Array.from({ length: Math.floor(max / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step);
}

/** Where a value lies across the axis, from 0 to 100, with room for a column at either end. */
export function place({ min, max, columnWidth }: Axis, value: number): number {
  const margin = Math.max(columnWidth * 0.6, (max - min) * 0.03);
  return (100 * (value - min + margin)) / (max - min + 2 * margin);
}

export function columnsOf(distribution: Distribution, axis: Axis): HistogramColumn[] {
  const { min, gap, columnWidth } = axis;
  const columns: HistogramColumn[] = [];
  distribution.values.forEach((value, i) => {
    const centre =
      columnWidth === gap
        ? value
        : min + Math.floor((value - min) / columnWidth + 1e-9) * columnWidth + (columnWidth - gap) / 2;
    const last = columns.at(-1);
    if (last?.centre === centre) last.to = distribution.cumulative[i];
    else columns.push({ centre, from: distribution.below(i), to: distribution.cumulative[i] });
  });
  return columns;
}

/** What the next test asks: the lowest value that can pass, and whether that value can also fail. */
export function thresholdOf(belief: Belief, atLeast?: number): { value: number; split: boolean } {
  const { distribution } = belief;
  const cut = belief.cutFor(atLeast);
  const index = distribution.indexAt(cut);
  return { value: distribution.values[index], split: distribution.below(index) < cut };
}

/** Where across the axis a test cuts: on the value that it splits, or else halfway between two values. */
export function cutPlace(belief: Belief, axis: Axis, atLeast?: number): number {
  const { value, split } = thresholdOf(belief, atLeast);
  const { values } = belief.distribution;
  return place(axis, split ? value : (value + values[values.indexOf(value) - 1]) / 2);
}

/** A column of more blocks than this would be too finely cut to count. */
const MOST_BLOCKS = 8;

/** The columns' chances as the smallest whole numbers in the same proportion, or null if those would be large. */
export function wholeWeights(columns: readonly HistogramColumn[]): number[] | null {
  const tallest = Math.max(...columns.map(({ from, to }) => to - from));
  for (let blocks = 1; blocks <= MOST_BLOCKS; blocks++) {
    const weights = columns.map(({ from, to }) => ((to - from) / tallest) * blocks);
    if (weights.every((weight) => weight > 0.5 && Math.abs(weight - Math.round(weight)) < 1e-6))
      return weights.map(Math.round);
  }
  return null;
}

/** Moves labels, given by their ascending centres and their widths, apart until no two overlap. */
export function spreadApart(centres: readonly number[], widths: readonly number[]): number[] {
  const places = [...centres];
  for (let pass = 0; pass < 20; pass++) {
    for (let i = 1; i < places.length; i++) {
      const overlap = Math.max(0, (widths[i - 1] + widths[i]) / 2 - (places[i] - places[i - 1]));
      places[i - 1] -= overlap / 2;
      places[i] += overlap / 2;
    }
  }
  return places;
}
