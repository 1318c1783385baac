import type { Request } from '../protocol/requests.ts';
import type { ScenarioId } from '../scenarios/index.ts';

/** The columns of a lesson's figures: keys of `shortlist solve`, and what a teacher calls them. */
export const YARDSTICKS = {
  blind: 'No tests',
  'alg-iid': 'ALG_iid',
  'alg-gen': 'ALG_gen',
  random: 'Random tests',
  sequential: 'Best in order',
  optimal: 'Perfect play',
  revealBound: 'Reveal bound',
  hindsight: 'Seeing every value',
} as const;

/** What `shortlist solve SCENARIO --tests K` gives, to two decimals. A test compares each with the solver. */
export interface Expected {
  scenario: ScenarioId;
  tests: number;
  values: Partial<Record<keyof typeof YARDSTICKS, number>>;
}

type ClassRequest = Request<'class:create'>;

export interface Lesson {
  title: string;
  summary: string;
  settings: Pick<ClassRequest, 'bots' | 'rank' | 'tableSize'> & {
    plan: { scenario: ScenarioId; mode: 'solo' | 'market'; tests?: number; seconds: number }[];
    treatments?: { name: string; tests: number }[];
  };
  aim: string;
  timing: [minutes: number, step: string][];
  /** Pages of the site that the teacher shows, each with its path. */
  pages?: [title: string, path: string][];
  /** The idea of each proof, in a few paragraphs. */
  proofs?: [title: string, paragraphs: string[]][];
  exercises?: [task: string, answer: string][];
  questions: [question: string, answer: string][];
  expect: string[];
  figures: Expected[];
}
