/** The daily has one round at each of these levels. */
export const DAILY_LEVELS = [1, 2, 3, 4, 5] as const;

/** A day's chart divides the ratings from 0 to 1 into this many equal ranges. */
export const DAILY_BINS = 10;

/** The results of one date's daily. Anyone can play twice, so it counts results and not people. */
export interface DailyChart {
  date: string;
  /** How many results fell into each range, the lowest first. A rating below 0 counts in the first. */
  counts: number[];
}

/** The range that holds a rating, as it reads when it is rounded to whole percent. */
export function dailyBinOf(rating: number): number {
  return Math.max(0, Math.min(DAILY_BINS - 1, Math.floor((Math.round(100 * rating) * DAILY_BINS) / 100)));
}

/** A daily's score is its mean rating. A round counts as 0 at worst, so that one slip does not wipe out the others. */
export function dailyScore(ratings: readonly number[]): number {
  return ratings.reduce((sum, rating) => sum + Math.max(0, rating), 0) / ratings.length;
}
