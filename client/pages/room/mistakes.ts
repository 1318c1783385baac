import { useMemo } from 'preact/hooks';
import type { SeatView } from '../../../shared/protocol/views.ts';
import type { Review } from '../../../shared/solve/review/review.ts';
import { changeProgress, loadProgress, type RoundRecord } from '../../game/progress.ts';
import { idOf } from './record.ts';

/** Adds to the round's record the ideas that its mistakes missed. It runs before the screen that reads them is drawn. */
export function useRecordedMistakes(view: SeatView, review: Review | null | undefined): void {
  useMemo(() => {
    if (!review) return;
    const { steps, start, blind } = review;
    changeProgress(({ rounds }) => {
      const round = rounds.find(({ id }) => id === idOf(view, view.round));
      if (!round) return;
      round.mistakes = steps.flatMap(({ reason, loss }) =>
        reason?.idea ? [{ idea: reason.idea, cost: loss / (start - blind) }] : [],
      );
    });
  }, [review]);
}

export function roundsOfMatch(view: SeatView): RoundRecord[] {
  const { firstRound, lastRound } = view.room;
  const ids = Array.from({ length: lastRound - firstRound + 1 }, (_, i) => idOf(view, firstRound + i));
  return loadProgress().rounds.filter(({ id }) => ids.includes(id));
}
