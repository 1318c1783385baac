import { normalCdf, normalDensity } from './normal.ts';
import type { FamilyCandidate } from './scenario-file.ts';

export interface WeightedValues {
  values: number[];
  weights: number[];
}

/** A continuous distribution, by what lies above `x`: its probability, and its part of the mean. */
interface Tail {
  mass(x: number): number;
  moment(x: number): number;
  /** The bin edge that lies this share of the way across the distribution's usual range. */
  edge(share: number): number;
}

const DEFAULT_POINTS = 21;
const WIDEST_WHOLE_RANGE = 200;
/** The usual range of a skewed family leaves this much probability beyond it. */
const FAR_TAIL = 1e-3;

/** Cuts a family into bins and puts each bin's probability on the bin's own mean, which keeps the overall mean. */
export function familyValues(candidate: FamilyCandidate): WeightedValues {
  const points = pointCount(candidate);
  if (candidate.family === 'uniform') return uniformValues(candidate.min, candidate.max, points);
  const tail = tailOf(candidate);
  const result: WeightedValues = { values: [], weights: [] };
  for (let bin = 0; bin < points; bin++) {
    const from = bin === 0 ? 0 : tail.edge(bin / points);
    const to = bin === points - 1 ? Number.POSITIVE_INFINITY : tail.edge((bin + 1) / points);
    const weight = tail.mass(from) - tail.mass(to);
    if (weight <= 0) continue;
    result.values.push(tidy((tail.moment(from) - tail.moment(to)) / weight));
    result.weights.push(tidy(weight));
  }
  return result;
}

/** How many values stand for a family. A narrow range of whole numbers gets each of them. */
export function pointCount(candidate: FamilyCandidate): number {
  if (candidate.points !== undefined || candidate.family !== 'uniform') return candidate.points ?? DEFAULT_POINTS;
  const { min, max } = candidate;
  const whole = Number.isInteger(min) && Number.isInteger(max) && max - min <= WIDEST_WHOLE_RANGE;
  return whole ? max - min + 1 : DEFAULT_POINTS;
}

function uniformValues(min: number, max: number, length: number): WeightedValues {
  const values = Array.from({ length }, (_, i) => tidy(min + ((max - min) * i) / Math.max(1, length - 1)));
  return { values, weights: values.map(() => 1) };
}

function tailOf(candidate: Exclude<FamilyCandidate, { family: 'uniform' }>): Tail {
  switch (candidate.family) {
    case 'normal': {
      const { mean, sd } = candidate;
      const lowest = Math.max(0, mean - 3 * sd);
      return {
        mass: (x) => normalCdf((mean - x) / sd),
        moment: (x) => mean * normalCdf((mean - x) / sd) + sd * normalDensity((x - mean) / sd),
        edge: (share) => lowest + share * (mean + 3 * sd - lowest),
      };
    }
    case 'exponential': {
      const { mean } = candidate;
      return {
        mass: (x) => Math.exp(-x / mean),
        moment: (x) => (Number.isFinite(x) ? (x + mean) * Math.exp(-x / mean) : 0),
        edge: (share) => -share * mean * Math.log(FAR_TAIL),
      };
    }
    case 'log-normal': {
      const { mu, sigma } = candidate;
      return {
        mass: (x) => normalCdf((mu - Math.log(x)) / sigma),
        moment: (x) => Math.exp(mu + sigma ** 2 / 2) * normalCdf((mu + sigma ** 2 - Math.log(x)) / sigma),
        edge: (share) => Math.exp(mu + sigma * (6 * share - 3)),
      };
    }
    case 'pareto': {
      const { scale, shape } = candidate;
      return {
        mass: (x) => (scale / Math.max(x, scale)) ** shape,
        moment: (x) => ((shape * scale) / (shape - 1)) * (scale / Math.max(x, scale)) ** (shape - 1),
        edge: (share) => scale * FAR_TAIL ** (-share / shape),
      };
    }
  }
}

/** Ten digits hide the last-bit differences between JavaScript engines' `exp` and `log`. */
function tidy(value: number): number {
  return Number(value.toPrecision(10));
}
