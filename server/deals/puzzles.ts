import type { Puzzle } from '../../shared/deals/puzzle.ts';
import { test } from '../../shared/model/move.ts';
import { changeRules } from '../../shared/model/scenario.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { linesOf } from './data/data-file.ts';
import { data as ideaData } from './data/idea-puzzles.ts';
import { data } from './data/puzzles.ts';
import { namedDeal, storedDeal } from './dealing.ts';
import { readIdeaPuzzle, rulesOfPuzzle } from './idea-puzzle-format.ts';
import { readPuzzle } from './puzzle-format.ts';

/** Ids run through the first list and on through the second, so later puzzles may only be added after both. */
const BY_DIFFICULTY = linesOf(data).map(readPuzzle);
const BY_IDEA = linesOf(ideaData).map(readIdeaPuzzle);
const STORED = [...BY_DIFFICULTY, ...BY_IDEA];

export const PUZZLE_COUNT: number = STORED.length;

/** A puzzle is picked from this many of the nearest, so that players of equal strength do not all get the same one. */
const NEAREST = 40;

function puzzleOf(id: number): Puzzle {
  const stored = structuredClone(STORED[id - 1]);
  const { level, deal, answers, idea, difficulty } = stored;
  const scenario = namedDeal(storedDeal(level, deal), `puzzle:${id}`);
  if (!('tempting' in stored)) return { id, scenario, answers, best: test(stored.best), idea, difficulty };
  const { best, tempting } = stored;
  return { id, scenario: changeRules(scenario, rulesOfPuzzle(stored)), answers, best, idea, difficulty, tempting };
}

/** The puzzles in which a tempting move misses this idea, the easiest first. */
export function puzzlesOn(idea: IdeaId): Puzzle[] {
  return BY_IDEA.flatMap((stored, index) => (stored.idea === idea ? [puzzleOf(BY_DIFFICULTY.length + index + 1)] : []));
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
