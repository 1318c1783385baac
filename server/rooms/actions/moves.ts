import { ShortlistError } from '../../../shared/errors.ts';
import { hire, type Move, sameMove, testAt } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { checkNotPaused } from '../rounds/timekeeping.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { playIn, type Seat } from '../state/seats.ts';

export type MoveRequest = Checked<'round:test'> & Checked<'round:hire'>;

export interface MoveResult {
  passed: boolean;
  testsLeft: number;
  /** Under a chosen bar, the bar that the test took. */
  atLeast: number | undefined;
  /** False for a move that had been sent before. */
  isNew: boolean;
}

/** Makes a seat's move, or gives the first answer again if the same move was already made under that number. */
export function makeMove(edit: RoomEdit, seat: Seat, kind: Move['kind'], request: MoveRequest): MoveResult {
  const { round, move: number, candidate, atLeast, forfeit } = request;
  const move = kind === 'test' ? testAt(candidate, atLeast) : hire(candidate);
  const play = playIn(seat, round);
  if (!play) throw new ShortlistError('round_over', `This seat is not playing round ${round}.`);
  const next = play.moves.length;
  if (number < next) return answerAgain(play, move, number, forfeit === true);
  if (play.finished || play.timedOut) throw roundOver(play);
  if (number > next) throw new ShortlistError('stale_move', `The next move is move ${next}, not ${number}.`);
  checkNotPaused(edit.room);
  const fact = play.factOf(move, edit.at);
  edit.record(forfeit ? { ...fact, timedOut: true, forfeit } : fact);
  // A forfeit gives up the whole round. In a market, the clock fills the other places as the firm's turns come.
  while (play.timedOut && play.isToMove) edit.record(play.clockFact(edit.at));
  return { passed: fact.passed === true, testsLeft: play.position.testsLeft, atLeast: fact.atLeast, isNew: true };
}

function answerAgain(play: LivePlay, move: Move, number: number, forfeit: boolean): MoveResult {
  const made = play.moves[number];
  if (number >= play.moves.length - play.clockHires && !forfeit) throw roundOver(play);
  const before = Position.after(play.position.scenario, play.moves.slice(0, number));
  if (!sameMove(made, before.withBar(move)))
    throw new ShortlistError('stale_move', `Move ${number} has been made, and was a different one.`);
  const testsLeft = before.testsLeft - Number(made.kind === 'test');
  return { passed: made.passed === true, testsLeft, atLeast: made.atLeast, isNew: false };
}

function roundOver({ timedOut, round }: LivePlay): ShortlistError {
  const reason = timedOut ? 'Time ran out' : 'This seat has already hired';
  return new ShortlistError('round_over', `${reason} in round ${round.number}.`);
}
