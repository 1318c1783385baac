import { ShortlistError } from '../../shared/errors.ts';
import type { Move } from '../../shared/model/move.ts';
import type { Checked } from '../../shared/protocol/requests.ts';
import { MarketSitting } from './market-sitting.ts';
import type { Moment, Room } from './room.ts';
import { checkNotPaused } from './rounds.ts';
import type { Seat } from './seats.ts';
import type { Play } from './sitting.ts';

export interface MoveResult {
  passed: boolean;
  testsLeft: number;
  /** False for a move that was sent before. */
  isNew: boolean;
}

/** Makes a seat's move, or gives the first answer again if the same move was made under that number. */
export function makeMove(
  room: Room,
  seat: Seat,
  kind: Move['kind'],
  request: Checked<'round:hire'>,
  now: Moment,
): MoveResult {
  const { round, move, candidate, forfeit } = request;
  const play = seat.play?.sitting.round === round ? seat.play : seat.earlierPlay;
  if (play?.sitting.round !== round) {
    throw new ShortlistError('round_over', `This seat is not playing round ${round}.`);
  }
  if (move < play.moves) return repeat(play, { kind, candidate }, move, forfeit === true);
  if (play.hired !== null) throw roundOver(play);
  if (move > play.moves) throw new ShortlistError('stale_move', `The next move is move ${play.moves}, not ${move}.`);
  checkNotPaused(room);
  const fact = play.sitting.decide(play, { kind, candidate }, room.time(now));
  room.record(forfeit ? { ...fact, timedOut: true, forfeit } : fact);
  return { passed: fact.passed === true, testsLeft: play.position.testsLeft, isNew: true };
}

/** Makes a built-in bot's turn in a market, unless that turn is over. A bot without a move hires as the clock would. */
export function makeBotMove(
  room: Room,
  asked: { round: number; seat: number; turn: number },
  move: Move | null,
  now: Moment,
): void {
  const sitting = room.running;
  if (!(sitting instanceof MarketSitting) || sitting.round !== asked.round || room.paused) return;
  const play = sitting.botsToMove().find(({ seat }) => seat === asked.seat);
  if (!play) return;
  const { market } = sitting.tableOf(play);
  if (market.turns.length !== asked.turn) return;
  const at = room.time(now);
  room.record(move ? sitting.decide(play, move, at) : play.forcedHire(market.leader(market.toMove), at));
}

function repeat(play: Play, { kind, candidate }: Move, move: number, forfeit: boolean): MoveResult {
  const answer = play.answers[move];
  if (!answer && play.timedOut && !forfeit) throw roundOver(play);
  const same = answer ? kind === 'test' && answer.candidate === candidate : kind === 'hire' && play.hired === candidate;
  if (!same) throw new ShortlistError('stale_move', `Move ${move} has been made, and was a different one.`);
  return { passed: answer?.passed === true, testsLeft: play.position.scenario.tests - move - 1, isNew: false };
}

function roundOver({ timedOut, sitting }: Play): ShortlistError {
  const reason = timedOut ? 'Time ran out' : 'This seat has already hired';
  return new ShortlistError('round_over', `${reason} in round ${sitting.round}.`);
}
