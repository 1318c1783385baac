import { type AnsweredMove, type Move, testAt } from '../model/move.ts';
import { lineSoFar, movesOf } from '../model/play-codec.ts';
import { Position } from '../model/position.ts';
import { widerRulesOf } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Push, Reply } from './replies.ts';
import type { SeatView } from './views.ts';

// How a client keeps its seat's view up to date. Pages and the `bot` command use these functions, and so does the server
// to work out what a socket already knows.

/** The seat's own moves in the round that the view describes. The next move's number is their count. */
export function ownMoves(view: SeatView): AnsweredMove[] {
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
  if (move.kind === 'hire') return withMove(view, round, number, { ...move, passed: null });
  const { passed, atLeast } = reply as Partial<Reply<'round:test'>>;
  return withMove(view, round, number, { ...testAt(move.candidate, atLeast), passed: passed === true });
}

function withMove(view: SeatView, round: number, number: number, move: AnsweredMove): SeatView | null {
  const moves = ownMoves(view);
  if (view.round !== round || moves.length > number) return view;
  if (moves.length < number) return null;
  const line = lineSoFar([...moves, move]);
  const finished = view.phase === 'playing' && line.hires.length === widerRulesOf(view.scenario).hires;
  return {
    ...view,
    ...line,
    testsLeft: view.scenario.tests - line.answers.length,
    phase: finished ? 'waiting' : view.phase,
    remainingMs: finished && !view.table ? null : view.remainingMs,
  };
}

export function afterTurns(view: SeatView, push: Push<'market:turn'>): SeatView | null {
  const { round, from, turns, toMove, remainingMs } = push;
  const { table } = view;
  if (round < view.round) return view;
  if (round > view.round || !table || from > table.turns.length) return null;
  if (from + turns.length < table.turns.length) return view;
  const all = [...table.turns.slice(0, from), ...turns];
  // The clock may have hired for the seat, and then only its turns tell of that.
  return all
    .filter(({ firm }) => table.firms[firm].you)
    .reduce<SeatView | null>(
      (next, { kind, candidate }, number) =>
        next && kind === 'hire' ? withMove(next, round, number, { kind, candidate, passed: null }) : next,
      { ...view, remainingMs, table: { ...table, turns: all, toMove } },
    );
}

export function afterReveal(view: SeatView, { over, ...reveal }: Push<'round:revealed'>): SeatView | null {
  if (reveal.round < view.round) return view;
  const own = reveal.results.find(({ you }) => you);
  if (reveal.round > view.round || !own) return null;
  const answers = own.answers ?? view.answers;
  const testsLeft = view.scenario.tests - answers.length;
  const line = lineSoFar(movesOf({ ...own, answers }));
  return { ...view, ...line, phase: 'revealed', over, reveal, testsLeft, timedOut: own.timedOut, remainingMs: null };
}
