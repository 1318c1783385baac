import { LEVELS } from '../../shared/deals/levels.ts';
import type { Challenge } from '../lib/saved-rooms.ts';
import { asShown } from './ladder.ts';

const VERSION = '1';
const MOST_ROUNDS = 10;
export const LONGEST_NAME = 60;

/** A link holds each rating in whole percent, so both sides are rounded alike before they are compared. */
export function challengeScore(ratings: readonly number[]): number {
  return asShown(ratings.reduce((sum, rating) => sum + asShown(rating), 0) / ratings.length);
}

/** What follows the `#` in a challenge link. It names the deals and the ratings, and holds no move, answer or value. */
export function writeChallenge({ deal: { level, seed, from }, name, ratings }: Challenge): string {
  const percents = ratings.map((rating) => Math.round(100 * rating)).join('_');
  // The version comes last, so that a link which a chat has cut short is never taken for a whole one.
  const fields = { level, seed, from, ratings: percents, ...(name && { name }), v: VERSION };
  return new URLSearchParams(Object.entries(fields).map(([key, value]) => [key, String(value)])).toString();
}

/** Null for a link that is damaged or cut short. */
export function readChallenge(hash: string): Challenge | null {
  const fields = new URLSearchParams(hash);
  const field = (key: string, pattern: RegExp): string | undefined => pattern.exec(fields.get(key) ?? '')?.[0];
  const level = Number(field('level', /^\d+$/));
  const seed = field('seed', /^.{1,100}$/);
  const from = field('from', /^\d{1,9}$/);
  const ratings = field('ratings', /^-?\d{1,6}(_-?\d{1,6})*$/)?.split('_');
  if (fields.get('v') !== VERSION || !LEVELS[level - 1] || !seed || !from || !ratings || ratings.length > MOST_ROUNDS)
    return null;
  return {
    deal: { level, seed, from: Number(from) },
    name: fields.get('name')?.trim().slice(0, LONGEST_NAME) || null,
    ratings: ratings.map((percent) => Number(percent) / 100),
  };
}
