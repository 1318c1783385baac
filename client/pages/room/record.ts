import { useEffect } from 'preact/hooks';
import type { Reveal, SeatView } from '../../../shared/protocol/views.ts';
import type { Review } from '../../../shared/solve/review/review.ts';
import { recordLadderMatch } from '../../game/ladder.ts';
import { changeProgress, loadProgress, type RoundRecord, recordRound } from '../../game/progress.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';

const idOf = ({ room }: SeatView, round: number): string => `${room.code} ${round}`;

/** The seat's rating in each round of its match, or null if this device has not seen them all. */
export function ratingsOfMatch(view: SeatView): number[] | null {
  const { firstRound, lastRound } = view.room;
  const known = new Map(loadProgress().rounds.map(({ id, rating }) => [id, rating]));
  const ratings = Array.from({ length: lastRound - firstRound + 1 }, (_, i) => known.get(idOf(view, firstRound + i)));
  return ratings.every((rating) => rating !== undefined) ? ratings : null;
}

function mistakesIn({ steps, start, blind }: Review): RoundRecord['mistakes'] {
  return steps.flatMap(({ reason, loss }) => (reason ? [{ idea: reason.idea, cost: loss / (start - blind) }] : []));
}

/** Adds a revealed round to the player's progress, and after a match's last round, the match. Practice does not count. */
export function useRecord(view: SeatView, reveal: Reveal, review: Review | null | undefined): void {
  const rating = reveal.results.find(({ you }) => you)?.rating ?? null;
  useEffect(() => {
    if (rating === null || view.room.practice) return;
    const id = idOf(view, reveal.round);
    const mistakes = review
      ? mistakesIn(review)
      : (loadProgress().rounds.find((round) => round.id === id)?.mistakes ?? []);
    recordRound({ id, level: view.level, rating, mistakes });
    if (!view.over) return;
    const { purpose } = savedRoom(view.room.code);
    const overall = reveal.standings.find(({ you }) => you)?.rating ?? null;
    if (purpose?.kind === 'ladder' && overall !== null) recordLadderMatch(purpose.deal.level, overall);
    const ratings = ratingsOfMatch(view);
    if (purpose?.kind === 'daily' && ratings) {
      changeProgress(({ dailies }) => {
        dailies[purpose.date] ??= ratings;
      });
    }
  }, [rating, review, view.over]);
}
