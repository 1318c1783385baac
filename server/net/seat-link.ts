import type { Socket } from 'socket.io';
import type { ServerEvents } from '../../shared/protocol/events.ts';
import type { Progress, SeatView } from '../../shared/protocol/views.ts';
import type { Moment, Room } from '../rooms/room.ts';
import type { Seat } from '../rooms/seats.ts';
import { revealOf } from '../rooms/views/results.ts';
import { isOverFor, seatView, turnCount, turnsSince } from '../rooms/views/seat-view.ts';

export type PushSocket = Socket<Record<never, never>, ServerEvents>;

/** Equal for two states of progress that a waiting player need not be told apart. */
export function progressKey({ seats, playing, finished, names }: Progress): string {
  return `${seats} ${finished < playing ? `${finished}/${playing}` : ''} ${names}`;
}

/**
 * A socket's hold on a seat, and what it has been told. Pushes come from comparing that with the room's state,
 * so it does not matter which server made a change, or whether news of it was lost on the way.
 */
export class SeatLink {
  readonly code: string;
  readonly seat: number;
  readonly tokenHash: string;
  /** Names the seat in rate limits, which all of its sockets share. */
  readonly key: string;
  private started = 0;
  private revealed = 0;
  private moves = 0;
  private turns = 0;
  private revision = 0;
  private progress = '';
  private gone = false;

  constructor(
    private readonly socket: PushSocket,
    room: Room,
    seat: Seat,
  ) {
    this.code = room.code;
    this.seat = seat.number;
    this.tokenHash = seat.tokenHash as string;
    this.key = `${room.code} ${seat.number}`;
  }

  /** The seat's view, noted as told. */
  view(room: Room, now: Moment): SeatView {
    const seat = room.seats.get(this.seat);
    const view = seatView(room, seat, now);
    this.started = seat.play?.sitting.round ?? 0;
    this.revealed = seat.reveal?.round ?? 0;
    this.moves = seat.play?.moves ?? 0;
    this.turns = turnCount(seat.play);
    this.revision = room.revision + seat.revision;
    this.progress = progressKey(view.progress);
    return view;
  }

  /** A late joiner gets `round:started` too: a simple bot listens for nothing else. */
  announceRound(): void {
    this.started = 0;
  }

  /** This socket made the move, and has its answer. */
  noteMove(round: number, move: number): void {
    if (round === this.started && move === this.moves) this.moves++;
  }

  outdate(): void {
    this.revision = -1;
  }

  catchUp(room: Room, now: Moment): void {
    const seat = room.seats.get(this.seat);
    if (seat.removed || seat.tokenHash !== this.tokenHash) {
      this.leave(seat.removed ? 'removed' : 'moved');
      return;
    }
    this.gone = false;
    const { play, reveal } = seat;
    const round = play?.sitting.round ?? 0;
    if (play && round === this.started) this.tellMoves(room, seat, now);
    if (reveal && reveal.round > this.revealed) {
      this.revealed = reveal.round;
      const over = round === reveal.round && isOverFor(room, seat);
      this.socket.emit('round:revealed', Object.assign(revealOf(room, seat, reveal), { over }));
    }
    if (play && round > this.started && round > this.revealed) {
      this.socket.emit('round:started', { round, commitment: play.pool.draw.commitment, view: this.view(room, now) });
    } else if (round > this.started || this.revision !== room.revision + seat.revision) {
      this.socket.emit('seat:view', this.view(room, now));
    }
  }

  /** Those who are playing are not disturbed. */
  tellProgress(room: Room, progress: Progress, key: string): void {
    if (key === this.progress || this.gone || room.seats.get(this.seat).play?.hired === null) return;
    this.progress = key;
    this.socket.emit('room:progress', progress);
  }

  leave(reason: 'removed' | 'moved' | 'deleted'): void {
    if (!this.gone) this.socket.emit('room:left', { reason });
    this.gone = true;
    this.outdate();
  }

  private tellMoves(room: Room, seat: Seat, now: Moment): void {
    if (turnCount(seat.play) > this.turns) {
      this.socket.emit('market:turn', turnsSince(room, seat, this.turns, now));
      this.turns = turnCount(seat.play);
    }
    if (seat.play?.moves !== this.moves) this.outdate();
  }
}
