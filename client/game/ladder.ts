import { LEVELS } from '../../shared/deals/levels.ts';
import { navigate } from '../lib/address.ts';
import type { Connection } from '../lib/connection.ts';
import { changeProgress, levelRecord, type Progress } from './progress.ts';
import { playAlone, unfinishedMatch } from './start-match.ts';

export const LADDER_ROUNDS = 3;

/** A rating as the pages show it, in whole percent. Comparing these keeps a verdict from contradicting the figures. */
export function asShown(rating: number): number {
  return Math.round(100 * rating) / 100;
}

/** One star clears the level. The third is for perfect play, and the second lies halfway. */
export function starsFor(level: number, rating: number | null): number {
  const { target } = LEVELS[level - 1];
  return rating === null ? 0 : [target, (target + 1) / 2, 1].filter((bar) => asShown(rating) >= asShown(bar)).length;
}

export function starsAt(progress: Progress, level: number): number {
  return starsFor(level, levelRecord(progress, level).best);
}

/** The first level that the player has not cleared, or the last one. */
export function currentLevel(progress: Progress): number {
  return LEVELS.find(({ level }) => starsAt(progress, level) === 0)?.level ?? LEVELS.length;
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
