import { useLayoutEffect } from 'preact/hooks';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { countedRating, recordLadderMatch } from '../../game/ladder.ts';
import { changeProgress, loadProgress, recordRound, withChallenges } from '../../game/progress.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { askToKeepStorage } from '../../lib/storage.ts';

export const idOf = ({ room }: SeatView, round: number): string => `${room.code} ${round}`;

/** The seat's rating in each round of its match, or null if this device has not seen them all. */
export function ratingsOfMatch(view: SeatView): number[] | null {
  const { firstRound, lastRound } = view.room;
  const known = new Map(loadProgress().rounds.map(({ id, rating }) => [id, rating]));
  const ratings = Array.from({ length: lastRound - firstRound + 1 }, (_, i) => known.get(idOf(view, firstRound + i)));
  return ratings.every((rating) => rating !== undefined) ? ratings : null;
}

function recordMatch(view: SeatView, overall: number | null): void {
  const { purpose, hinted } = savedRoom(view.room.code);
  if (!purpose) return;
  askToKeepStorage();
  if (purpose.kind === 'ladder' && overall !== null)
    recordLadderMatch(purpose.deal.level, countedRating(purpose.deal.level, overall, hinted));
  const ratings = ratingsOfMatch(view);
  if (!ratings) return;
  changeProgress((progress) => {
    if (purpose.kind === 'daily') progress.dailies[purpose.date] ??= ratings;
    if (purpose.kind !== 'challenge') return;
    const { kind: _, ...challenge } = purpose;
    progress.challenges = withChallenges(progress.challenges, [{ challenge, ratings }]);
  });
}

/**
 * Adds a revealed round to the player's progress, and after a match's last round, the match. Practice does not count.
 * It is part of the first page, so that a result is kept even if the screens that show it fail to load.
 */
export function useRecord(view: SeatView): void {
  const { reveal } = view;
  const rating = reveal?.results.find(({ you }) => you)?.rating ?? null;
  useLayoutEffect(() => {
    if (!reveal || rating === null || view.room.practice) return;
    recordRound({ id: idOf(view, reveal.round), level: view.level, rating });
    if (view.over) recordMatch(view, reveal.standings.find(({ you }) => you)?.rating ?? null);
  }, [rating, reveal?.round, view.over]);
}
