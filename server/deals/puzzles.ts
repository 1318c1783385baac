import type { Puzzle } from '../../shared/deals/puzzle.ts';
import { test } from '../../shared/model/move.ts';
import { linesOf } from './data/data-file.ts';
import { data } from './data/puzzles.ts';
import { namedDeal, storedDeal } from './dealing.ts';
import { readPuzzle } from './puzzle-format.ts';

/** The puzzle with id `n` is entry `n - 1`. */
const STORED = linesOf(data).map(readPuzzle);

export const PUZZLE_COUNT: number = STORED.length;

/** A puzzle is picked from this many of the nearest, so that players of equal strength do not all get the same one. */
const NEAREST = 40;

function puzzleOf(id: number): Puzzle {
  const { level, deal, answers, best, idea, difficulty } = STORED[id - 1];
  const scenario = namedDeal(storedDeal(level, deal), `puzzle:${id}`);
  return { id, scenario, answers: structuredClone(answers), best: test(best), idea, difficulty };
}

/** Null if there is no such puzzle. */
export function puzzleById(id: number): Puzzle | null {
  return Number.isInteger(id) && id >= 1 && id <= PUZZLE_COUNT ? puzzleOf(id) : null;
}

/** A puzzle whose difficulty is near `strength`. It is none of `recent`, unless that holds every puzzle. */
export function puzzleNear(
  strength: number,
  recent: readonly number[] = [],
  random: () => number = Math.random,
): Puzzle {
  const seen = new Set(recent);
  const all = STORED.map(({ difficulty }, index) => ({ id: index + 1, distance: Math.abs(difficulty - strength) }));
  const unseen = all.filter(({ id }) => !seen.has(id));
  const nearest = (unseen.length > 0 ? unseen : all).sort((a, b) => a.distance - b.distance).slice(0, NEAREST);
  return puzzleOf(nearest[Math.floor(random() * nearest.length)].id);
}
