import type { Answer, Move } from '../model/move.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import type { IdeaId } from '../solve/review/ideas.ts';

/** A position in which one move is clearly best. */
export interface Puzzle {
  /** From 1. It names the same puzzle in every release. */
  id: number;
  scenario: ScenarioSpec;
  /** The tests that have already been made. */
  answers: Answer[];
  best: Move;
  /** With `tempting`, it is the idea of that move's reason. Without, it is only the label by which the puzzle was mined. */
  idea: IdeaId;
  /** A losing move that misses the idea. */
  tempting?: Move;
  /** On a scale like a chess rating. It is computed from the position, and has not been fitted to people. */
  difficulty: number;
}

export const PUZZLE_DIFFICULTY = { easiest: 600, hardest: 2200 } as const;
