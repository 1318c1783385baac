import { rulesOfLevel } from '../../shared/deals/levels.ts';
import { type Answer, hire, type Move, testAt } from '../../shared/model/move.ts';
import type { RuleChanges } from '../../shared/model/scenario.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';

/** A position in a stored deal, in which a tempting move misses one idea. */
export interface StoredIdeaPuzzle {
  level: number;
  deal: number;
  difficulty: number;
  idea: IdeaId;
  best: Move;
  tempting: Move;
  answers: Answer[];
}

/** No level has the sequential order, so the puzzles on it put that order on a deal of the paper's rules. */
export function rulesOfPuzzle({ level, idea }: Pick<StoredIdeaPuzzle, 'level' | 'idea'>): RuleChanges {
  return idea === 'mind-the-order' ? { order: 'sequential' } : rulesOfLevel(level);
}

const target = ({ candidate, atLeast }: Move | Answer): string =>
  atLeast === undefined ? `${candidate}` : `${candidate}@${atLeast}`;

/** Format 1 has one line for each puzzle. `h2` hires candidate 2, `t2@50` tests them at 50, and `+2` is their pass. */
export function writeIdeaPuzzle({ level, deal, difficulty, idea, best, tempting, answers }: StoredIdeaPuzzle): string {
  const moves = [best, tempting].map((move) => move.kind[0] + target(move));
  const words = answers.map((answer) => (answer.passed ? '+' : '-') + target(answer));
  return [level, deal, difficulty, idea, ...moves, ...words].join(' ');
}

function readMove(word: string): Move {
  const [candidate, atLeast] = word.slice(1).split('@').map(Number);
  return word[0] === 'h' ? hire(candidate) : testAt(candidate, atLeast);
}

export function readIdeaPuzzle(line: string): StoredIdeaPuzzle {
  const [level, deal, difficulty, idea, best, tempting, ...words] = line.split(' ');
  return {
    level: Number(level),
    deal: Number(deal),
    difficulty: Number(difficulty),
    idea: idea as IdeaId,
    best: readMove(best),
    tempting: readMove(tempting),
    answers: words.map((word) => {
      const { kind: _, ...tested } = readMove(word);
      return { ...tested, passed: word[0] === '+' };
    }),
  };
}
