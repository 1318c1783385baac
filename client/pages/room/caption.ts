import { movesOf } from '../../../shared/model/play-codec.ts';
import type { PositionView } from '../../../shared/model/position.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { present } from '../../board/presentation.ts';
import { explainRules } from '../../board/rule-texts.ts';
import { board } from '../../messages/board.ts';
import { nameOf } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { rules } from '../../messages/rules.ts';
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

/** What to do next. Before the first move, that is the aim of the round or the rule that it brings. */
function promptOf({ scenario, testsLeft, hires, hiresLeft }: PositionView): string {
  const { words } = present(scenario);
  const special = explainRules(scenario);
  const untouched = testsLeft === scenario.tests && hires.length === 0;
  if (untouched && special.length > 0) return special.length === 1 ? special[0] : rules.severalRules;
  const next = testsLeft === 0 ? t.pickNow : untouched ? t.goal(words) : `${board.testsLeft(testsLeft, words)}.`;
  return scenario.hires > 1 ? `${rules.placesOpen(hiresLeft)}. ${next}` : next;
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
  const latest = movesOf(view).at(-1);
  const answered =
    latest?.kind === 'hire'
      ? !position.finished && `${words.hired}: ${candidates[latest.candidate].name}.`
      : last && answer && t.answered(answer.name, last.passed ? words.pass : words.fail, answer.mean);
  return [answered, !waiting && view.table && t.yourTurn, waiting ?? promptOf(position)].filter(Boolean).join(' ');
}
