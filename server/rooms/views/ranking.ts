import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { Means } from '../state/means.ts';
import { perRevision } from '../state/per-revision.ts';
import type { Room } from '../state/room.ts';

export interface Rank {
  seat: number | null;
  bot: BotId | null;
  means: Means;
  /** The revealed rounds that neither count for this player nor are excused. */
  missed: number;
  provisional: boolean;
  /** The mean that the room ranks by. */
  score: number;
  place: number | null;
  /** The position in the full list. */
  index: number;
}

interface Ranking {
  seats: Rank[];
  bots: Rank[];
  bySeat: Map<number | null, Rank>;
}

const TIE = 1e-9;

/** Best first. It is empty until a round has been revealed. */
export const rankingOf = perRevision((room): Ranking => {
  const all = ranksOf(room).sort(compare);
  const placed = all.filter(({ bot }) => !bot || room.results.botsCompete);
  placed.forEach((rank, i) => {
    rank.place = i > 0 && compare(placed[i - 1], rank) === 0 ? placed[i - 1].place : i + 1;
  });
  for (const [index, rank] of all.entries()) rank.index = index;
  const seats = all.filter(({ bot }) => !bot);
  return { seats, bots: all.filter(({ bot }) => bot), bySeat: new Map(seats.map((rank) => [rank.seat, rank])) };
});

function ranksOf({ results, seats, settings }: Room): Rank[] {
  const { firstRound, latestRound } = results;
  const revealed = latestRound - firstRound + 1;
  if (revealed === 0) return [];
  const rankOf = (seat: number | null, bot: BotId | null, means: Means, missed: number): Rank => {
    const score = means[settings.rank].value ?? -Number.MAX_VALUE;
    return { seat, bot, means, missed, provisional: !bot && means.rounds <= missed, score, place: null, index: 0 };
  };
  const people = seats.present().map((seat) => {
    const means = results.meansOf(seat);
    const excused = seat.excused.filter((round) => round <= latestRound).length;
    return rankOf(seat.number, null, means, revealed - excused - means.rounds);
  });
  const bots = settings.bots.flatMap((bot) => {
    const means = results.bots.get(bot);
    return means ? rankOf(null, bot, means, 0) : [];
  });
  return [...people, ...bots];
}

/**
 * Someone who played no more than half of the rounds is listed after the others, so that nobody can win by stopping
 * after one good round. Of two equal means, the one with fewer missed rounds is ahead.
 */
function compare(a: Rank, b: Rank): number {
  const level = Math.abs(a.score - b.score) <= TIE * Math.max(1, Math.min(a.score, b.score));
  return Number(a.provisional) - Number(b.provisional) || (level ? a.missed - b.missed : b.score - a.score);
}
