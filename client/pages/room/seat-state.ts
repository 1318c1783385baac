import type { Answer } from '../../../shared/model/move.ts';
import type { Push } from '../../../shared/protocol/replies.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';

// Answers and pushes arrive late, twice or not at all. Each function here gives the view after one of them,
// or null where something must have been missed and only the whole view will do.

export function afterAnswer(view: SeatView, round: number, move: number, answer: Answer): SeatView | null {
  if (view.round !== round || view.answers.length > move) return view;
  if (view.answers.length < move) return null;
  return { ...view, answers: [...view.answers, answer], testsLeft: view.testsLeft - 1 };
}

export function afterHire(view: SeatView, round: number, hired: number): SeatView {
  return view.round === round && view.phase === 'playing' ? { ...view, phase: 'waiting', hired } : view;
}

export function afterTurns(view: SeatView, { round, from, turns, toMove }: Push<'market:turn'>): SeatView | null {
  const { table } = view;
  if (round < view.round) return view;
  if (round > view.round || !table || from > table.turns.length) return null;
  if (from + turns.length < table.turns.length) return view;
  const next = { ...view, table: { ...table, turns: [...table.turns.slice(0, from), ...turns], toMove } };
  const own = turns.find(({ firm, kind }) => kind === 'hire' && table.firms[firm].you);
  return own ? afterHire(next, round, own.candidate) : next;
}

export function afterReveal(view: SeatView, { over, ...reveal }: Push<'round:revealed'>): SeatView | null {
  if (reveal.round < view.round) return view;
  const own = reveal.results.find(({ you }) => you);
  if (reveal.round > view.round || !own) return null;
  const answers = own.answers ?? view.answers;
  const testsLeft = view.scenario.tests - answers.length;
  return { ...view, phase: 'revealed', over, reveal, answers, testsLeft, hired: own.hired, timedOut: own.timedOut };
}
