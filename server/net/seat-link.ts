import type { Socket } from 'socket.io';
import type { ServerEvents } from '../../shared/protocol/events.ts';
import { afterMove, afterReveal, afterTurns } from '../../shared/protocol/seat-state.ts';
import type { SeatView } from '../../shared/protocol/views.ts';
import { sameJson } from '../../shared/same-json.ts';
import { policyOf } from '../rooms/policies/index.ts';
import type { Moved } from '../rooms/state/facts.ts';
import type { Moment, Room } from '../rooms/state/room.ts';
import { latestRoundOf, type Seat } from '../rooms/state/seats.ts';
import { revealOf } from '../rooms/views/results.ts';
import { seatView, turnCount, turnsSince } from '../rooms/views/seat-view.ts';

export type PushSocket = Socket<Record<never, never>, ServerEvents>;

/** What one message does to a client's view. It gives null if the client must then ask for the whole view. */
type Message = (view: SeatView) => SeatView | null;

/**
 * Ties a socket to a seat, and remembers what the socket has been told. Pushes come from comparing that with the room's
 * state, so it does not matter which fact or server made a change, or whether news of it was lost on the way.
 */
export class SeatLink {
  readonly code: string;
  readonly seat: number;
  readonly tokenHash: string;
  /** Names the seat in rate limits, which all of its sockets share. */
  readonly key: string;
  /** The room's `seq` and `revision` when the socket was last known to have the seat's true view. */
  readonly checked = { seq: 0, revision: 0 };
  /** The socket's view before `messages`, or null if it needs a new one in any case. */
  private known: SeatView | null = null;
  /** What the socket has been sent since. Applying it is left until the next comparison, which many rounds never have. */
  private messages: Message[] = [];
  /** The moment from which the socket counts down the spans of time in its view. */
  private toldAt!: Moment;
  /** How many plays the socket has seen begun and revealed, and how far it has followed the latest one. */
  private readonly told = { round: 0, started: 0, revealed: 0, moves: 0, turns: 0 };
  /** The socket no longer holds the seat, and need not be told so. */
  hasLeft = false;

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
    told.round = latestRoundOf(seat);
    told.started = seat.playsBegun;
    told.revealed = seat.playsRevealed;
    told.moves = seat.play?.moves.length ?? 0;
    told.turns = turnCount(seat.play);
    this.toldAt = now;
    return this.noteTrueView(room, seatView(room, seat, now));
  }

  /** Someone who joins during a round gets `round:started` too, because a simple bot listens for nothing else. */
  announceRound(): void {
    this.told.started = 0;
  }

  /** This socket made the move itself, so the move's answer has told it. */
  noteOwnMove(fact: Moved): void {
    const { round, move, type: kind, candidate } = fact;
    if (round !== this.told.round || move !== this.told.moves) return;
    this.told.moves++;
    this.messages.push((view) => afterMove(view, round, move, { kind, candidate }, fact));
  }

  outdate(): void {
    this.known = null;
    this.checked.seq = 0;
  }

  /** Tells the socket how the seat's own play has gone on: its turns, its reveal and its next round. This is cheap. */
  tellPlay(room: Room, now: Moment): void {
    const { told, socket } = this;
    const seat = room.seats.get(this.seat);
    if (seat.removed || seat.tokenHash !== this.tokenHash) {
      this.leave(seat.removed ? 'removed' : 'moved');
      return;
    }
    this.hasLeft = false;
    const { play, reveal, playsBegun, playsRevealed } = seat;
    const samePlay = play !== null && playsBegun === told.started;
    if (samePlay && turnCount(play) > told.turns) {
      const turns = turnsSince(room, play, told.turns, now);
      told.turns = turnCount(play);
      this.toldAt = now;
      this.messages.push((view) => afterTurns(view, turns));
      socket.emit('market:turn', turns);
    }
    if (reveal && playsRevealed > told.revealed) {
      const over = playsBegun === playsRevealed && policyOf(room).isOverFor(room, seat);
      const revealed = Object.assign(revealOf(room, seat, reveal), { over });
      told.revealed = playsRevealed;
      this.messages.push((view) => afterReveal(view, revealed));
      socket.emit('round:revealed', revealed);
    }
    if (play && playsBegun > told.started && playsBegun > told.revealed) {
      const { commitment } = play.liveDraw.draw;
      socket.emit('round:started', { round: play.round.number, commitment, view: this.view(room, now) });
    } else if (!this.known || playsBegun > told.started || (samePlay && play.moves.length !== told.moves)) {
      socket.emit('seat:view', this.view(room, now));
    }
  }

  /** Compares the socket's whole view with the true one, and sends whatever differs. */
  tellAll(room: Room, now: Moment): void {
    this.tellPlay(room, now);
    if (this.hasLeft || this.checked.seq === room.seq) return;
    const known = this.messages.reduce<SeatView | null>((view, message) => view && message(view), this.known);
    const view = seatView(room, room.seats.get(this.seat), this.toldAt);
    const { progress } = view;
    if (!known || !sameJson({ ...known, progress }, view)) {
      this.socket.emit('seat:view', this.view(room, now));
      return;
    }
    if (!sameJson(known.progress, progress)) this.socket.emit('room:progress', progress);
    this.noteTrueView(room, view);
  }

  leave(reason: 'removed' | 'moved' | 'deleted'): void {
    if (!this.hasLeft) this.socket.emit('room:left', { reason });
    this.hasLeft = true;
    this.outdate();
  }

  private noteTrueView({ seq, revision }: Room, view: SeatView): SeatView {
    this.known = view;
    this.messages = [];
    this.checked.seq = seq;
    this.checked.revision = revision;
    return view;
  }
}
