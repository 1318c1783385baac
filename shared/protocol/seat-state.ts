import { type Answer, type MadeMove, type Move, movesOf } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Push } from './replies.ts';
import type { SeatView } from './views.ts';

// How a client keeps its seat's view up to date. Pages and the `bot` command both use these functions.

/** The seat's own moves in the round that the view describes. The next move's number is their count. */
export function ownMoves(view: SeatView): MadeMove[] {
  return movesOf(view);
}

/** What the seat knows, as the rules and the bots take it. */
export function positionOf(view: SeatView, scenario: Scenario): Position {
  const { table } = view;
  const seated = table && {
    firm: table.firms.findIndex(({ you }) => you),
    firms: table.firms.length,
    turns: table.turns,
  };
  return Position.after(scenario, ownMoves(view), seated);
}

/** Whether the server would take a move from this seat now. */
export function mayMove(view: SeatView): boolean {
  const { phase, room, table } = view;
  if (phase !== 'playing' || room.paused) return false;
  if (!table) return true;
  // A move's answer can arrive before the push that shows its turn, and until then `toMove` is out of date.
  const turnsShown = table.turns.filter(({ firm }) => table.firms[firm].you).length;
  return table.toMove !== null && table.firms[table.toMove].you && turnsShown === ownMoves(view).length;
}

// Answers and pushes can arrive late, twice or not at all. Each function below gives the view after one of them.
// It gives null where an earlier message must have been missed, and the client must then ask for the whole view.

/** The view once the server has taken the seat's move with this number. `reply` is its acknowledgement. */
export function afterMove(view: SeatView, round: number, number: number, move: Move, reply: object): SeatView | null {
  const { kind, candidate } = move;
  if (kind === 'hire') return afterHire(view, round, candidate);
  return afterAnswer(view, round, number, { candidate, passed: 'passed' in reply && reply.passed === true });
}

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
