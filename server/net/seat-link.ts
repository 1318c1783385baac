import type { Socket } from 'socket.io';
import type { ServerEvents } from '../../shared/protocol/events.ts';
import type { Progress, SeatView } from '../../shared/protocol/views.ts';
import { policyOf } from '../rooms/policies/index.ts';
import type { Moved } from '../rooms/state/facts.ts';
import type { LivePlay } from '../rooms/state/live-play.ts';
import type { Moment, Room } from '../rooms/state/room.ts';
import { latestRoundOf, type Seat } from '../rooms/state/seats.ts';
import type { SettledRoom } from '../rooms/storage/commit-queue.ts';
import { isWaitingForOthers, progressOf } from '../rooms/views/common.ts';
import { revealOf } from '../rooms/views/results.ts';
import { seatView, turnCount, turnsSince } from '../rooms/views/seat-view.ts';

export type PushSocket = Socket<Record<never, never>, ServerEvents>;

/** Two states of progress have the same key if a waiting player need not be told of the change from one to the other. */
export function progressKey({ seats, playing, finished, names, players = [] }: Progress): string {
  const running = finished < playing ? `${finished}/${playing} ${players.map(({ moves }) => moves)}` : '';
  return `${seats} ${running} ${names}`;
}

/**
 * Ties a socket to a seat, and remembers what the socket has been told. Pushes come from comparing that with the room's
 * state, so it does not matter which server made a change, or whether news of it was lost on the way.
 */
export class SeatLink {
  readonly code: string;
  readonly seat: number;
  readonly tokenHash: string;
  /** Names the seat in rate limits, which all of its sockets share. */
  readonly key: string;
  /** What the socket knows: how many plays the seat has begun and had revealed, and how far the latest one is. */
  private readonly told = { round: 0, started: 0, revealed: 0, moves: 0, turns: 0, progress: '' };
  /** The room's `seq` when the socket was last sent its whole view, or null if it needs a new one in any case. */
  private viewSeq: number | null = null;
  private hasLeft = false;

  constructor(
    readonly socket: PushSocket,
    room: Room,
    seat: Seat,
  ) {
    this.code = room.code;
    this.seat = seat.number;
    this.tokenHash = seat.tokenHash as string;
    this.key = `${room.code} ${seat.number}`;
  }

  /** The seat's view. The caller must send it, because from now on the socket is taken to have it. */
  view(room: Room, now: Moment): SeatView {
    const { told } = this;
    const seat = room.seats.get(this.seat);
    const view = seatView(room, seat, now);
    told.round = latestRoundOf(seat);
    told.started = seat.playsBegun;
    told.revealed = seat.playsRevealed;
    told.moves = seat.play?.moves.length ?? 0;
    told.turns = turnCount(seat.play);
    told.progress = progressKey(view.progress);
    this.viewSeq = room.seq;
    return view;
  }

  /** Someone who joins during a round gets `round:started` too, because a simple bot listens for nothing else. */
  announceRound(): void {
    this.told.started = 0;
  }

  /** This socket made the move itself, so the move's answer has told it. */
  noteOwnMove({ round, move }: Moved): void {
    if (round === this.told.round && move === this.told.moves) this.told.moves++;
  }

  outdate(): void {
    this.viewSeq = null;
  }

  /** Sends the socket whatever it has not been told. */
  catchUp({ room, viewChanges, now }: SettledRoom): void {
    const { told, socket } = this;
    const seat = room.seats.get(this.seat);
    if (seat.removed || seat.tokenHash !== this.tokenHash) {
      this.leave(seat.removed ? 'removed' : 'moved');
      return;
    }
    this.hasLeft = false;
    const { play, reveal, playsBegun, playsRevealed } = seat;
    if (play && playsBegun === told.started) this.tellMoves(room, play, now);
    if (reveal && playsRevealed > told.revealed) {
      told.revealed = playsRevealed;
      const over = playsBegun === playsRevealed && policyOf(room).isOverFor(room, seat);
      socket.emit('round:revealed', Object.assign(revealOf(room, seat, reveal), { over }));
    }
    if (play && playsBegun > told.started && playsBegun > told.revealed) {
      const { commitment } = play.liveDraw.draw;
      socket.emit('round:started', { round: play.round.number, commitment, view: this.view(room, now) });
    } else if (playsBegun > told.started || this.viewSeq === null || viewChanges.outdates(this.seat, this.viewSeq)) {
      socket.emit('seat:view', this.view(room, now));
    }
  }

  /** A seat that is still playing is told nothing, and only one that has finished is told how far each person is. */
  tellProgress(room: Room, full: Progress): void {
    if (this.hasLeft || room.seats.get(this.seat).play?.finished === false) return;
    const progress = full.players && !isWaitingForOthers(room, this.seat) ? progressOf(room) : full;
    const key = progressKey(progress);
    if (key === this.told.progress) return;
    this.told.progress = key;
    this.socket.emit('room:progress', progress);
  }

  leave(reason: 'removed' | 'moved' | 'deleted'): void {
    if (!this.hasLeft) this.socket.emit('room:left', { reason });
    this.hasLeft = true;
    this.outdate();
  }

  private tellMoves(room: Room, play: LivePlay, now: Moment): void {
    const { told } = this;
    if (turnCount(play) > told.turns) {
      this.socket.emit('market:turn', turnsSince(room, play, told.turns, now));
      told.turns = turnCount(play);
    }
    if (play.moves.length !== told.moves) this.outdate();
  }
}
