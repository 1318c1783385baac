import type { ScenarioId } from './index.ts';

/** The paper's algorithms, each with a built-in scenario of the kind that it was made for. */
export const OWN_GROUNDS = {
  'alg-iid': 'far-tail',
  'alg-gen': 'long-shots',
  sequential: 'interview-day',
} as const satisfies Record<string, ScenarioId>;

export type PaperAlgorithm = keyof typeof OWN_GROUNDS;

export const PAPER_ALGORITHMS = Object.keys(OWN_GROUNDS) as PaperAlgorithm[];

/** The algorithms that can be stepped through: the paper's, and the variant of ALG_gen that tests at any size. */
export type Algorithm = PaperAlgorithm | 'alg-gen-eager';

export function isAlgorithm(id: string): id is Algorithm {
  return id === 'alg-gen-eager' || Object.hasOwn(OWN_GROUNDS, id);
}

export function paperAlgorithmOf(algorithm: Algorithm): PaperAlgorithm {
  return algorithm === 'alg-gen-eager' ? 'alg-gen' : algorithm;
}
