import type { RuleChanges } from '../model/scenario.ts';
import type { IdeaId } from '../solve/review/ideas.ts';

export interface Level {
  readonly level: number;
  /** How many different deals it has. */
  readonly deals: number;
  /** The numbers of candidates and of tests that its deals may have. */
  readonly candidates: readonly number[];
  readonly tests: readonly number[];
  /** On each deal, none of the rules of thumb rates higher than this. */
  readonly ruleLimit: number;
  /** The id of the built-in bot that a player meets on this level. */
  readonly rival: string;
  /** The mean rating over a match that earns the first star, and so clears the level. It may never rise. */
  readonly target: number;
  /** The rating for the second star, which may never rise either. The third takes perfect play. */
  readonly secondStar: number;
  /** The idea with which the level opens. */
  readonly idea: IdeaId;
  /** The one wider rule that the level brings in. The first five levels keep to the paper's rules. */
  readonly rules?: RuleChanges;
}

/** The levels in order, so level `n` is `LEVELS[n - 1]`. This file holds no deals, so pages may import it. */
// biome-ignore format: one level to a line reads as a table
export const LEVELS = [
  { level: 1, deals: 1000, candidates: [3], tests: [2], ruleLimit: 1, rival: 'blind', target: 0.7, secondStar: 0.85, idea: 'wasted-test' },
  { level: 2, deals: 1000, candidates: [3, 4], tests: [3], ruleLimit: 0.95, rival: 'random', target: 0.85, secondStar: 0.93, idea: 'best-challenger' },
  { level: 3, deals: 1000, candidates: [4], tests: [3], ruleLimit: 0.9, rival: 'alg-gen-eager', target: 0.82, secondStar: 0.9, idea: 'test-the-leader' },
  { level: 4, deals: 1000, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.8, rival: 'sequential', target: 0.74, secondStar: 0.9, idea: 'two-passes' },
  { level: 5, deals: 1000, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.7, rival: 'optimal', target: 0.66, secondStar: 0.9, idea: 'skip-the-widest' },
  { level: 6, deals: 1000, candidates: [4], tests: [4], ruleLimit: 0.85, rival: 'optimal', target: 0.76, secondStar: 0.85, idea: 'not-worth-the-price', rules: { testCost: 3 } },
  { level: 7, deals: 1000, candidates: [4, 5], tests: [3], ruleLimit: 0.85, rival: 'optimal', target: 0.58, secondStar: 0.9, idea: 'last-place', rules: { hires: 2 } },
  { level: 8, deals: 1000, candidates: [3, 4], tests: [2], ruleLimit: 0.85, rival: 'optimal', target: 0.67, secondStar: 0.9, idea: 'move-the-bar', rules: { bar: 'chosen' } },
  { level: 9, deals: 1000, candidates: [4, 5], tests: [3], ruleLimit: 0.75, rival: 'optimal', target: 0.32, secondStar: 0.9, idea: 'gone-for-good', rules: { order: 'no-return' } },
] as const satisfies readonly Level[];

export function rulesOfLevel(level: number): RuleChanges {
  return (LEVELS[level - 1] as Level).rules ?? {};
}

/** The name of every deal. It names no level, because a deal whose rules are changed no longer has one. */
export const DEAL_NAME = 'A new shortlist';
