import { LEVELS } from '../../../shared/deals/levels.ts';
import { PUZZLE_DIFFICULTY } from '../../../shared/deals/puzzle.ts';
import type { Answer } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import { buildScenario, changeRules } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { claimsAbout } from '../../../shared/solve/review/claims.ts';
import { IDEA_IDS, type IdeaId } from '../../../shared/solve/review/ideas.ts';
import { rankedMoves } from '../../../shared/solve/review/reasons.ts';
import { namedDeal, storedDeal } from '../dealing.ts';
import { rulesOfPuzzle, type StoredIdeaPuzzle } from '../idea-puzzle-format.ts';
import { MARGIN } from './judge-puzzle.ts';

const PUZZLES_PER_IDEA = 24;

/** The level whose deals each idea's puzzles come from, where it is not level 2. */
const SOURCES: Partial<Record<IdeaId, number>> = {
  'wasted-test': 1,
  'not-worth-the-price': 6,
  'last-place': 7,
  'move-the-bar': 8,
  'gone-for-good': 9,
  'hold-out': 9,
};

/** What each feature adds to the easiest difficulty. */
const DIFFICULTY = { perLaterTest: 350, widerRule: 300, closeness: 300, clearMargin: 8 };

/** The puzzles on an idea among the positions that perfect play reaches in one deal. */
function puzzlesIn(idea: IdeaId, level: number, deal: number): StoredIdeaPuzzle[] {
  const rules = rulesOfPuzzle({ level, idea });
  const scenario = buildScenario(changeRules(namedDeal(storedDeal(level, deal), ''), rules));
  const solver = solverFor(scenario, DEFAULT_BUDGET);
  const from = (answers: Answer[]): StoredIdeaPuzzle[] => {
    const position = new Position(scenario, answers);
    const [{ move: best }, ...others] = rankedMoves(solver, position);
    const { kind, ...tested } = best;
    const later = kind === 'hire' ? [] : [true, false].flatMap((passed) => from([...answers, { ...tested, passed }]));
    const margin = others[0]?.loss ?? 0;
    if (margin < MARGIN.points) return later;
    const tempting = others.find(({ move }) => claimsAbout(solver, position, move, best)[0]?.idea === idea)?.move;
    if (!tempting) return later;
    const difficulty = Math.round(
      PUZZLE_DIFFICULTY.easiest +
        DIFFICULTY.perLaterTest * Math.max(0, position.testsLeft - 1) +
        (hasPaperRules(rules) ? 0 : DIFFICULTY.widerRule) +
        DIFFICULTY.closeness * Math.max(0, 1 - margin / DIFFICULTY.clearMargin),
    );
    return [{ level, deal, difficulty, idea, best, tempting, answers }, ...later];
  };
  return from([]);
}

/** For each idea, puzzles from different deals, the easiest first. */
export function mineIdeaPuzzles(): StoredIdeaPuzzle[] {
  return IDEA_IDS.flatMap((idea) => {
    const level = SOURCES[idea] ?? 2;
    const chosen: StoredIdeaPuzzle[] = [];
    for (let deal = 0; chosen.length < PUZZLES_PER_IDEA && deal < LEVELS[level - 1].deals; deal++) {
      const found = puzzlesIn(idea, level, deal);
      if (found.length > 0) chosen.push(found[deal % found.length]);
    }
    return chosen.sort((a, b) => a.difficulty - b.difficulty);
  });
}
