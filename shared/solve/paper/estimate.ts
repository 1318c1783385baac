import type { Meter } from '../budget.ts';

/** An expected value. It has a standard error only if it was sampled. */
export interface Estimate {
  value: number;
  standardError?: number;
}

const FEWEST_SAMPLES = 30;
const MOST_SAMPLES = 20_000;
const SAMPLING_POSITIONS = 400_000;

/** Averages samples, which charge the meter themselves, until a fixed amount of work is done. */
export function estimate(meter: Meter, draw: () => number): Estimate {
  const start = meter.positions;
  const enough = start + Math.min(SAMPLING_POSITIONS, (meter.budget.positions - start) / 2);
  let count = 0;
  let mean = 0;
  let squares = 0;
  while (count < FEWEST_SAMPLES || (count < MOST_SAMPLES && meter.positions < enough)) {
    const value = draw();
    const step = value - mean;
    mean += step / ++count;
    squares += step * (value - mean);
    if (count === 1) meter.foresee((FEWEST_SAMPLES - 1) * (meter.positions - start));
  }
  return { value: mean, standardError: Math.sqrt(squares / (count - 1) / count) };
}
