import type { Distribution } from '../../../shared/model/distribution.ts';
import type { WeightedValues } from '../../../shared/model/families.ts';
import type { CandidateFile, FamilyCandidate } from '../../../shared/model/scenario-file.ts';

export type Family = FamilyCandidate['family'];
export type Shape = Family | 'bars';

/** As many columns as can be dragged on a phone, each with its value written under it. */
export const MERGED_COLUMNS = 12;

export function tidy(value: number, digits = 3): number {
  return Number(value.toPrecision(digits));
}

function personOf({ name, cv, count }: CandidateFile): Pick<CandidateFile, 'name' | 'cv' | 'count'> {
  return { name, cv, count };
}

/** The same person in another shape, with about the same mean and spread. */
export function reshape(candidate: CandidateFile, distribution: Distribution, shape: Shape): CandidateFile {
  const { values } = distribution;
  const person = personOf(candidate);
  if (shape === 'bars')
    return {
      ...person,
      ...mergedColumns(distribution, values.length > 2 * MERGED_COLUMNS ? MERGED_COLUMNS : values.length),
    };
  const expect = (of: (value: number) => number): number =>
    values.reduce((sum, value, i) => sum + of(value) * distribution.probability(i), 0);
  const mean = expect((value) => value) || 50;
  const spread = Math.sqrt(expect((value) => (value - mean) ** 2)) / mean || 0.25;
  switch (shape) {
    case 'uniform':
      return { ...person, family: shape, min: tidy(values[0]), max: tidy(values[values.length - 1]) };
    case 'normal':
      return { ...person, family: shape, mean: tidy(mean), sd: tidy(mean * spread, 2) };
    case 'exponential':
      return { ...person, family: shape, mean: tidy(mean) };
    case 'log-normal': {
      const variance = Math.log1p(spread ** 2);
      return { ...person, family: shape, mu: tidy(Math.log(mean) - variance / 2), sigma: tidy(Math.sqrt(variance), 2) };
    }
    case 'pareto': {
      const tail = Math.min(100, tidy(1 + Math.sqrt(1 + 1 / spread ** 2), 2));
      return { ...person, family: shape, scale: tidy((mean * (tail - 1)) / tail), shape: tail };
    }
  }
}

/** At most `count` columns over equal stretches of value, each on its own mean, which keeps the overall mean. */
export function mergedColumns(distribution: Distribution, count: number): WeightedValues {
  const { values } = distribution;
  if (values.length <= count)
    return {
      values: values.map((value) => tidy(value, 6)),
      weights: values.map((_, i) => tidy(100 * distribution.probability(i), 4)),
    };
  const width = (values[values.length - 1] - values[0]) / count;
  const bins = Array.from({ length: count }, () => ({ mass: 0, moment: 0 }));
  values.forEach((value, i) => {
    const bin = bins[Math.min(count - 1, Math.floor((value - values[0]) / width))];
    bin.mass += distribution.probability(i);
    bin.moment += value * distribution.probability(i);
  });
  const filled = bins.filter(({ mass }) => mass > 0);
  const digits = 3 + Math.max(0, Math.floor(Math.log10(values[0] / width || 1) - 1));
  return {
    values: filled.map(({ mass, moment }) => tidy(moment / mass, Math.min(15, digits))),
    weights: filled.map(({ mass }) => tidy(100 * mass, 4)),
  };
}

/** Past scores repeat. One column for each value is the same distribution, and can be dragged. */
export function withoutRepeats(candidate: CandidateFile): CandidateFile {
  if (candidate.family || new Set(candidate.values).size === candidate.values.length) return candidate;
  const weightOf = new Map<number, number>();
  for (const [i, value] of candidate.values.entries())
    weightOf.set(value, (weightOf.get(value) ?? 0) + (candidate.weights?.[i] ?? 1));
  const sorted = [...weightOf].sort(([a], [b]) => a - b);
  return { ...candidate, values: sorted.map(([value]) => value), weights: sorted.map(([, weight]) => weight) };
}

/** A gentle hump across the values that the scenario already spans. */
export function newCandidate(name: string, min: number, max: number): CandidateFile {
  const weights = [1, 2, 3, 3, 2, 1];
  return { name, values: weights.map((_, i) => tidy(min + ((max - min) * i) / (weights.length - 1), 6)), weights };
}
