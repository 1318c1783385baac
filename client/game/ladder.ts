import { LEVELS } from '../../shared/deals/levels.ts';
import { navigate } from '../lib/address.ts';
import type { Connection } from '../lib/connection.ts';
import { changeProgress, levelRecord, loadProgress, type Progress } from './progress.ts';
import { playAlone, unfinishedMatch } from './start-match.ts';

export const LADDER_ROUNDS = 3;

/** A rating as the pages show it, in whole percent. Comparing these keeps a verdict from contradicting the figures. */
export function asShown(rating: number): number {
  return Math.round(100 * rating) / 100;
}

/** The levels with a wider rule are side paths, which open together once this level is cleared. */
export const SIDE_PATHS_AFTER = 2;

/** One star clears the level, and the third is for perfect play. */
export function starsFor(level: number, rating: number | null): number {
  const { target, secondStar } = LEVELS[level - 1];
  return rating === null ? 0 : [target, secondStar, 1].filter((bar) => asShown(rating) >= bar).length;
}

/** The rating that counts on the ladder. With a hint it is at most the goal, which earns one star. */
export function countedRating(level: number, rating: number, hinted = false): number {
  return hinted ? Math.min(rating, LEVELS[level - 1].target) : rating;
}

export function starsAt(progress: Progress, level: number): number {
  return starsFor(level, levelRecord(progress, level).best);
}

/** The first level that the player has not cleared, or the last one. */
export function currentLevel(progress: Progress): number {
  return LEVELS.find(({ level }) => starsAt(progress, level) === 0)?.level ?? LEVELS.length;
}

export function isOpen(progress: Progress, level: number): boolean {
  const before = 'rules' in LEVELS[level - 1] ? SIDE_PATHS_AFTER : level - 1;
  return before === 0 || starsAt(progress, before) > 0;
}

/** A level opens with its idea the first time. The first level opens on the board, where a guide explains the game. */
export async function enterLevel(connection: Connection, level: number): Promise<void> {
  if (level > 1 && levelRecord(loadProgress(), level).dealt === 0) navigate(`level/${level}`);
  else await playLadder(connection, level);
}

/** Goes on with this level's unfinished match if there is one, and otherwise starts one on the player's next deals. */
export async function playLadder(connection: Connection, level: number): Promise<void> {
  const unfinished = unfinishedMatch((purpose) => purpose.kind === 'ladder' && purpose.deal.level === level);
  if (unfinished) return navigate(`room/${unfinished}`);
  const deal = changeProgress((progress) => {
    const record = levelRecord(progress, level);
    progress.levels[level] = { ...record, dealt: record.dealt + LADDER_ROUNDS };
    return { level, seed: progress.seed, from: record.dealt };
  });
  const request = { deal, rounds: LADDER_ROUNDS, bots: [LEVELS[level - 1].rival], rank: 'rating' as const };
  await playAlone(connection, request, { kind: 'ladder', deal });
}

export function recordLadderMatch(level: number, rating: number): void {
  changeProgress((progress) => {
    const record = levelRecord(progress, level);
    progress.levels[level] = { ...record, best: Math.max(rating, record.best ?? rating) };
  });
}
