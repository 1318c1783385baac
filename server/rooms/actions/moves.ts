import { ShortlistError } from '../../../shared/errors.ts';
import { type Move, sameMove } from '../../../shared/model/move.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { checkNotPaused } from '../rounds/timekeeping.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { playIn, type Seat } from '../state/seats.ts';

export interface MoveResult {
  passed: boolean;
  testsLeft: number;
  /** False for a move that had been sent before. */
  isNew: boolean;
}

/** Makes a seat's move, or gives the first answer again if the same move was already made under that number. */
export function makeMove(edit: RoomEdit, seat: Seat, kind: Move['kind'], request: Checked<'round:hire'>): MoveResult {
  const { round, move: number, candidate, forfeit } = request;
  const move = { kind, candidate };
  const play = playIn(seat, round);
  if (!play) throw new ShortlistError('round_over', `This seat is not playing round ${round}.`);
  const next = play.moves.length;
  if (number < next) return answerAgain(play, move, number, forfeit === true);
  if (play.finished) throw roundOver(play);
  if (number > next) throw new ShortlistError('stale_move', `The next move is move ${next}, not ${number}.`);
  checkNotPaused(edit.room);
  const fact = play.factOf(move, edit.at);
  edit.record(forfeit ? { ...fact, timedOut: true, forfeit } : fact);
  return { passed: fact.passed === true, testsLeft: play.position.testsLeft, isNew: true };
}

function answerAgain(play: LivePlay, move: Move, number: number, forfeit: boolean): MoveResult {
  const made = play.moves[number];
  if (made.kind === 'hire' && play.timedOut && !forfeit) throw roundOver(play);
  if (!sameMove(made, move))
    throw new ShortlistError('stale_move', `Move ${number} has been made, and was a different one.`);
  const testsMade = play.moves.slice(0, number + 1).filter(({ kind }) => kind === 'test').length;
  return { passed: made.passed === true, testsLeft: play.position.scenario.tests - testsMade, isNew: false };
}

function roundOver({ timedOut, round }: LivePlay): ShortlistError {
  const reason = timedOut ? 'Time ran out' : 'This seat has already hired';
  return new ShortlistError('round_over', `${reason} in round ${round.number}.`);
}
