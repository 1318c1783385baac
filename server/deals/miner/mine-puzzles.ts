import seedrandom from 'seedrandom';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { PUZZLE_DIFFICULTY } from '../../../shared/deals/puzzle.ts';
import type { Answer } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { sample } from '../../../shared/solve/paper/run-plans.ts';
import { bestMove } from '../../../shared/solve/review/strategy-tree.ts';
import { storedDeal } from '../dealing.ts';
import type { StoredPuzzle } from '../puzzle-format.ts';
import { judgePuzzle } from './judge-puzzle.ts';

/** Later levels have other rules, and must not change the puzzles that have been released. */
const PUZZLE_LEVELS = LEVELS.slice(0, 5);

/** The scale is cut into bands of this width, and each gets up to this many puzzles. */
const BAND = { width: 100, puzzles: 125 };

/** The puzzles among the positions that perfect play can reach in one deal. */
function puzzlesIn(level: number, deal: number): StoredPuzzle[] {
  const scenario = buildScenario(storedDeal(level, deal));
  const solver = solverFor(scenario, DEFAULT_BUDGET);
  const from = (answers: Answer[]): StoredPuzzle[] => {
    const position = new Position(scenario, answers);
    const { kind, candidate } = bestMove(solver, position);
    if (kind === 'hire') return [];
    const puzzle = judgePuzzle(solver, position);
    const later = [true, false].flatMap((passed) => from([...answers, { candidate, passed }]));
    return puzzle ? [{ level, deal, answers, ...puzzle }, ...later] : later;
  };
  return from([]);
}

/** At most one puzzle from each deal, spread as evenly over difficulties and ideas as the deals allow. */
export function minePuzzles(): StoredPuzzle[] {
  const random = seedrandom.alea('puzzles');
  const shuffled = (puzzles: StoredPuzzle[]): StoredPuzzle[] =>
    sample([...puzzles.keys()], puzzles.length, random).map((index) => puzzles[index]);
  const found = shuffled(
    PUZZLE_LEVELS.flatMap(({ level, deals }) =>
      Array.from({ length: deals }, (_, deal) => puzzlesIn(level, deal)).flat(),
    ),
  );
  const ideas = [...new Set(found.map(({ idea }) => idea))];
  const chosen = new Map<string, StoredPuzzle>();
  const dealOf = ({ level, deal }: StoredPuzzle): string => `${level}:${deal}`;
  // Hard puzzles are the rarest, so they choose their deals first. The few past the end of the scale are left out.
  for (let top = PUZZLE_DIFFICULTY.hardest as number; top > PUZZLE_DIFFICULTY.easiest; top -= BAND.width) {
    const band = found.filter(({ difficulty }) => difficulty < top && difficulty >= top - BAND.width);
    const queues = ideas.map((id) => band.filter(({ idea }) => idea === id));
    const full = chosen.size + BAND.puzzles;
    for (let turn = 0; chosen.size < full && queues.some((queue) => queue.length > 0); turn++) {
      const puzzle = queues[turn % queues.length].pop();
      if (puzzle && !chosen.has(dealOf(puzzle))) chosen.set(dealOf(puzzle), puzzle);
    }
  }
  // Shuffled again, so that an id says nothing about its puzzle.
  return shuffled([...chosen.values()]);
}
