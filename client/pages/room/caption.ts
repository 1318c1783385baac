import type { PositionView } from '../../../shared/model/position.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { present } from '../../board/presentation.ts';
import { board } from '../../messages/board.ts';
import { nameOf } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { isOwnTurn } from './market.tsx';

/** What the seat is waiting for, or null if it may move. */
function waitingFor({ room, table, phase, progress }: SeatView, position: PositionView): string | null {
  if (room.paused) return t.paused;
  if (table && table.toMove !== null && !isOwnTurn(table)) return t.turnOf(nameOf(table.firms[table.toMove]));
  if (phase === 'playing') return null;
  const alone = progress.playing <= 1 || room.homework || progress.finished >= progress.playing;
  if (alone) return t.scoring;
  return `${present(position.scenario).words.hired}. ${t.done(Math.max(1, progress.finished), progress.playing)}`;
}

/** The words above the board. For someone's first round, they explain the game one step at a time. */
export function captionOf(view: SeatView, position: PositionView, guided: boolean): string {
  const { words, candidates, amount } = present(position.scenario);
  const last = view.answers.at(-1);
  const waiting = waitingFor(view, position);
  const answer = last && { name: candidates[last.candidate].name, mean: amount(position.beliefs[last.candidate].mean) };
  if (guided && !waiting) {
    if (!last || !answer) return t.guideStart;
    const result = (last.passed ? t.guidePassed : t.guideFailed)(answer.name, answer.mean);
    return `${result} ${position.testsLeft > 0 ? t.guideGoOn : t.guideHire}`;
  }
  const answered =
    last && answer && !position.finished && t.answered(answer.name, last.passed ? words.pass : words.fail, answer.mean);
  const next =
    position.testsLeft === 0 ? t.pickNow : last ? `${board.testsLeft(position.testsLeft, words)}.` : t.goal(words);
  return [answered, !waiting && view.table && t.yourTurn, waiting ?? next].filter(Boolean).join(' ');
}
