import type { Answer } from '../../shared/model/move.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';

/** A position in a stored deal, whose candidates are in their stored order. */
export interface StoredPuzzle {
  level: number;
  /** The deal's place in its level's stored list. */
  deal: number;
  difficulty: number;
  idea: IdeaId;
  /** The candidate whom the best move tests. */
  best: number;
  answers: Answer[];
}

/** Format 1 has one line for each puzzle, with the fields in the order above. `2+` is a pass by candidate 2, `2-` a fail. */
export function writePuzzle({ level, deal, difficulty, idea, best, answers }: StoredPuzzle): string {
  const words = answers.map(({ candidate, passed }) => `${candidate}${passed ? '+' : '-'}`);
  return [level, deal, difficulty, idea, best, ...words].join(' ');
}

export function readPuzzle(line: string): StoredPuzzle {
  const [level, deal, difficulty, idea, best, ...words] = line.split(' ');
  return {
    level: Number(level),
    deal: Number(deal),
    difficulty: Number(difficulty),
    idea: idea as IdeaId,
    best: Number(best),
    answers: words.map(([candidate, answer]) => ({ candidate: Number(candidate), passed: answer === '+' })),
  };
}
