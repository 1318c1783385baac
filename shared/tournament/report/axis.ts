import type { TournamentResult } from '../result.ts';

export interface Axis {
  ticks: { value: number; label: string }[];
  /** Where a value lies, from 0 at the first tick to 1 at the last. */
  at(value: number): number;
}

/** An axis whose ends are round numbers around all the values. */
export function linearAxis(values: readonly number[], steps = 5): Axis {
  const lowest = values.reduce((a, b) => Math.min(a, b));
  const highest = values.reduce((a, b) => Math.max(a, b));
  const span = Math.max(highest - lowest, Math.abs(highest) * 1e-6) || 1;
  const power = 10 ** Math.floor(Math.log10(span / steps));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power * steps >= span) ?? 10);
  const first = Math.floor(lowest / step);
  const last = Math.max(first + 1, Math.ceil(highest / step));
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => tick((first + i) * step));
  return { ticks, at: (value) => (value / step - first) / (last - first) };
}

/** An axis in equal ratios, for positive values. It has a tick at some of the values themselves. */
export function ratioAxis(values: readonly number[]): Axis {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const at = (value: number): number => Math.log(value / sorted[0]) / Math.log(sorted[sorted.length - 1] / sorted[0]);
  const kept = [sorted[0]];
  for (const value of sorted) if (at(value) - at(kept[kept.length - 1]) > 0.075) kept.push(value);
  return { ticks: kept.map(tick), at };
}

/** The axis on which a result's intervals are drawn, with room for the optimum and the exact values. */
export function resultAxis({ bots, optimal }: TournamentResult, steps?: number): Axis {
  const values = bots.flatMap(({ mean, interval, exact }) => [mean, ...(interval ?? []), exact ?? mean]);
  return linearAxis(optimal === null ? values : [...values, optimal], steps);
}

function tick(value: number): Axis['ticks'][0] {
  const tidy = Number(value.toPrecision(12));
  return { value, label: Math.abs(tidy) >= 1e7 ? tidy.toExponential() : String(tidy) };
}
