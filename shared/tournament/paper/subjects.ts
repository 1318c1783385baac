import type { Random } from '../../bots/bot.ts';
import type { CandidateFile } from '../../model/scenario-file.ts';

const TAIL_STEPS = 96;

/**
 * A continuous distribution, given by the value above which a share `tail` lies. A family in a scenario file ends at
 * the top thousandth, too early for thousands of candidates. This one goes on to the top 2⁻²⁴.
 */
function withLongTail(valueAbove: (tail: number) => number): CandidateFile {
  const tails = Array.from({ length: TAIL_STEPS + 1 }, (_, step) => 2 ** (-step / 4));
  return { values: tails.map(valueAbove), weights: tails.map((tail, step) => tail - (tails[step + 1] ?? 0)) };
}

const uniform: CandidateFile = { family: 'uniform', min: 0, max: 100 };
const pareto = withLongTail((tail) => tail ** (-1 / 1.2));

/** One distribution for all candidates, which may depend on the number of tests. */
export const ALIKE: Record<string, (tests: number) => CandidateFile> = {
  Uniform: () => uniform,
  Normal: () => ({ family: 'normal', mean: 50, sd: 15, points: 101 }),
  Exponential: () => withLongTail((tail) => -Math.log(tail)),
  'Pareto, shape 1.2': () => pareto,
  'One star in 1 + √k': (tests) => ({ values: [0, 1], weights: [Math.sqrt(tests), 1] }),
};

/** Six values from 0 to 100, with weights from 1 to 10. */
export function randomCandidate(random: Random): CandidateFile {
  const six = (most: number): number[] => Array.from({ length: 6 }, () => Math.floor(random() * (most + 1)));
  return { values: six(100), weights: six(9).map((weight) => weight + 1) };
}

/** Pools of `count` candidates, an even number. */
export const POOLS: Record<string, (count: number, random: Random) => CandidateFile[]> = {
  'Alike, uniform': (count) => [{ ...uniform, count }],
  'Alike, Pareto': (count) => [{ ...pareto, count }],
  'Unlike, at random': (count, random) => Array.from({ length: count }, () => randomCandidate(random)),
  'Steady and long shots': (count) => [
    { values: [40, 50, 60], weights: [1, 2, 1], count: count / 2 },
    { values: [0, 1000], weights: [49, 1], count: count / 2 },
  ],
};
