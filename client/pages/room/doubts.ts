import type { Move } from '../../../shared/model/move.ts';
import type { PositionView } from '../../../shared/model/position.ts';
import { couldChangeHire } from '../../../shared/solve/review/could-change-hire.ts';
import { present } from '../../board/presentation.ts';
import { list, number } from '../../messages/format.ts';
import { room as t } from '../../messages/room.ts';
import { rules } from '../../messages/rules.ts';

const MOST_NAMED = 3;

/** The untested candidates whom this test would close to tests for good. */
function skippedBy(position: PositionView, { candidate }: Move): number[] {
  if (position.scenario.order !== 'sequential') return [];
  return position.beliefs.flatMap(({ tests, min, max }, i) =>
    i < candidate && tests === 0 && min < max && position.canTest(i) ? [i] : [],
  );
}

/**
 * Under no return, those whom this move dismisses. Moving on from someone who was tested and is behind is the usual
 * course of a round, so a move that does only that gives nobody.
 */
function dismissedBy(position: PositionView, { kind, candidate }: Move): number[] {
  if (position.scenario.order !== 'no-return' || (kind === 'hire' && position.hiresLeft === 1)) return [];
  const dismissed = [...position.beliefs.keys()].filter((i) => i < candidate && !position.isGone(i));
  const leaders = position.leaders();
  return dismissed.some((i) => position.beliefs[i].tests === 0 || leaders.includes(i)) ? dismissed : [];
}

/** What a move would give up for good, if the player should be asked about it first. Otherwise null. */
export function doubtAbout(position: PositionView, move: Move): string | null {
  const { words, candidates } = present(position.scenario);
  const namesOf = (all: number[]): string =>
    all.length > MOST_NAMED ? `${number(all.length)} ${words.candidates}` : list(all.map((i) => candidates[i].name));
  const dismissed = dismissedBy(position, move);
  if (dismissed.length > 0) return rules.confirmDismiss(namesOf(dismissed));
  if (move.kind === 'hire') return couldChangeHire(position) ? t.confirmHint(position.testsLeft, words) : null;
  const skipped = position.testsLeft > 1 ? skippedBy(position, move) : [];
  return skipped.length === 0 ? null : t.confirmSkip(namesOf(skipped));
}
