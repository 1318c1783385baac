import type { RuleChanges } from '../model/scenario.ts';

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
  /** The mean rating over a match that clears the level on the ladder. */
  readonly target: number;
  /** The one wider rule that the level brings in. The first five levels keep to the paper's rules. */
  readonly rules?: RuleChanges;
}

/** The levels in order, so level `n` is `LEVELS[n - 1]`. This file holds no deals, so pages may import it. */
// biome-ignore format: one level to a line reads as a table
export const LEVELS = [
  { level: 1, deals: 1000, candidates: [3], tests: [2], ruleLimit: 1, rival: 'blind', target: 0.7 },
  { level: 2, deals: 1000, candidates: [3, 4], tests: [3], ruleLimit: 0.95, rival: 'random', target: 0.85 },
  { level: 3, deals: 1000, candidates: [4], tests: [3], ruleLimit: 0.9, rival: 'alg-gen-eager', target: 0.9 },
  { level: 4, deals: 1000, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.8, rival: 'sequential', target: 0.9 },
  { level: 5, deals: 1000, candidates: [4, 5], tests: [3, 4], ruleLimit: 0.7, rival: 'optimal', target: 0.9 },
  { level: 6, deals: 1000, candidates: [4], tests: [4], ruleLimit: 0.85, rival: 'optimal', target: 0.85, rules: { testCost: 3 } },
  { level: 7, deals: 1000, candidates: [4, 5], tests: [3], ruleLimit: 0.85, rival: 'optimal', target: 0.9, rules: { hires: 2 } },
  { level: 8, deals: 1000, candidates: [3, 4], tests: [2], ruleLimit: 0.85, rival: 'optimal', target: 0.9, rules: { bar: 'chosen' } },
  { level: 9, deals: 1000, candidates: [4, 5], tests: [3], ruleLimit: 0.75, rival: 'optimal', target: 0.9, rules: { order: 'no-return' } },
] as const satisfies readonly Level[];

export function rulesOfLevel(level: number): RuleChanges {
  return (LEVELS[level - 1] as Level).rules ?? {};
}

/** The name of every deal. It names no level, because a deal whose rules are changed no longer has one. */
export const DEAL_NAME = 'A new shortlist';
