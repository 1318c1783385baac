import type { Move } from '../../../shared/model/move.ts';
import type { PositionView } from '../../../shared/model/position.ts';
import { couldChangeHire } from '../../../shared/solve/could-change-hire.ts';
import { present } from '../../board/presentation.ts';
import { list, number } from '../../messages/format.ts';
import { room as t } from '../../messages/room.ts';

const MOST_NAMED = 3;

/** The untested candidates whom this test would close to tests for good. */
function skippedBy(position: PositionView, { candidate }: Move): number[] {
  if (position.scenario.order === 'free') return [];
  return position.beliefs.flatMap(({ tests, min, max }, i) =>
    i < candidate && tests === 0 && min < max && position.canTest(i) ? [i] : [],
  );
}

/** What a move would give up for good, if the player should be asked about it first. Otherwise null. */
export function doubtAbout(position: PositionView, move: Move): string | null {
  const { words, candidates } = present(position.scenario);
  if (move.kind === 'hire') return couldChangeHire(position) ? t.confirmHint(position.testsLeft, words) : null;
  const skipped = position.testsLeft > 1 ? skippedBy(position, move) : [];
  if (skipped.length === 0) return null;
  const names =
    skipped.length > MOST_NAMED
      ? `${number(skipped.length)} ${words.candidates}`
      : list(skipped.map((i) => candidates[i].name));
  return t.confirmSkip(names);
}
