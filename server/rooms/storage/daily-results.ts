import { LRUCache } from 'lru-cache';
import { DAILY_BINS, type DailyChart, dailyBinOf, dailyScore } from '../../../shared/deals/daily.ts';
import type { Documents } from '../../store/documents.ts';
import { rankingOf } from '../views/ranking.ts';
import type { SettledRoom } from './commit-queue.ts';

interface StoredResult {
  version: 1;
  /** The mean rating, in whole percent. */
  percent: number;
}

/** A chart of this many results takes a while to count, and one more result hardly changes it. */
const WORTH_KEEPING = 500;
const KEPT_MS = 5_000;

/** Ids are letters and digits only, so that they sort alike under every database's collation. */
const dayPrefix = (date: string): string => `daily${date.replaceAll('-', '')}`;

/** The results of each date's daily, without names. Each is a document of its own, so no two servers write the same one. */
export class DailyResults {
  private readonly kept = new LRUCache<string, DailyChart>({ max: 10, ttl: KEPT_MS });

  constructor(private readonly documents: Documents) {}

  /** Stores one result for a room whose daily has just been scored to its end: that of the first person who played it all. */
  async note({ room, recorded }: SettledRoom): Promise<void> {
    const { daily, rounds } = room.settings;
    if (!daily || room.firstRound > 1 || room.results.latestRound < rounds || room.awaitingScores.size > 0) return;
    if (!recorded.some(({ fact }) => fact.type === 'revealed' || fact.type === 'scored')) return;
    const finishers = rankingOf(room).seats.filter(({ means }) => means.rounds === rounds);
    const [first] = finishers
      .map(({ seat }) => room.seats.get(seat as number))
      .filter(({ bot }) => !bot)
      .sort((a, b) => a.number - b.number);
    if (!first) return;
    const ratings = first.history.map(({ rating }) => rating ?? 0);
    const result: StoredResult = { version: 1, percent: Math.round(100 * dailyScore(ratings)) };
    await this.documents.putDocument(`${dayPrefix(daily)}1${room.code}1`, JSON.stringify(result));
  }

  async chart(date: string): Promise<DailyChart> {
    const known = this.kept.get(date);
    if (known) return known;
    const counts = new Array<number>(DAILY_BINS).fill(0);
    // A result's id goes on with a 1 after the day's prefix, so it lies between these two.
    for (const { body, count } of await this.documents.countDocuments(`${dayPrefix(date)}0`, `${dayPrefix(date)}2`)) {
      const { percent }: StoredResult = JSON.parse(body);
      counts[dailyBinOf(percent / 100)] += count;
    }
    if (counts.reduce((sum, count) => sum + count) >= WORTH_KEEPING) this.kept.set(date, { date, counts });
    return { date, counts };
  }
}
