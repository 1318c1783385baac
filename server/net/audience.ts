import type { HostView, ProjectorView } from '../../shared/protocol/views.ts';
import { policyOf } from '../rooms/policies/index.ts';
import { isMove } from '../rooms/state/facts.ts';
import type { Moment, Room } from '../rooms/state/room.ts';
import type { SettledRoom } from '../rooms/storage/commit-queue.ts';
import { type Addresses, hostView, projectorView } from '../rooms/views/overview.ts';
import { inSlices } from '../threads/slices.ts';
import { Connections } from './connections.ts';
import { PushTimer } from './push-timer.ts';
import type { PushSocket, SeatLink } from './seat-link.ts';

/** A socket's place as a room's host or projector. */
export interface ScreenLink {
  socket: PushSocket;
  code: string;
  role: 'host' | 'projector';
  /** For the console this is the host's own token, also where one of the staff has opened it with theirs. It is never sent. */
  token: string;
  /** The hash of the token that the socket showed. */
  tokenHash: string;
  projectorToken: string;
  /** The room's `seq` when this socket last got its view, or null if it needs a new one in any case. */
  seq: number | null;
}

/** False once the link has been withdrawn or has expired, or the room's private link has been issued again. */
export function isCurrent({ role, tokenHash }: ScreenLink, { keys }: Room): boolean {
  return role === 'host' ? keys.opensConsole(tokenHash) : tokenHash === keys.projectorHash;
}

export interface AudienceContext {
  addresses(): Addresses;
  isOnlineElsewhere(code: string, seat: number): boolean;
  /** Asks for the room to be read, after which `publish` is called. It is for pushes that were put off until later. */
  refresh(code: string): void;
}

/** The longest that a change waits in a large room, for each of its seats, unless it is a seat's own or the whole room's. */
const SCREEN_MS_PER_SEAT = 1;
export const SEAT_MS_PER_SEAT = 5;
/** News for a whole hall goes out in slices of this length, and moves are answered between them. */
const SLICE_MS = 20;

/**
 * The sockets on this server that follow one room. After every change, each of their views is compared with the true one.
 * Seats that a fact has changed are served first, and the others when their timer is due.
 */
export class Audience {
  readonly seats = new Connections();
  readonly screens = new Set<ScreenLink>();
  /** The links that are waiting for their turn: those of changed seats, and then all others. */
  private readonly urgent = new Set<SeatLink>();
  private readonly waiting = new Set<SeatLink>();
  private readonly seatTimer = new PushTimer(SEAT_MS_PER_SEAT, () => this.refresh());
  private readonly screenTimer = new PushTimer(SCREEN_MS_PER_SEAT, () => this.refresh());
  private room: Room | null = null;
  /** The room's `seq` when all seats were last put in line for a comparison. */
  private comparedSeq = 0;
  private stage = '';

  constructor(
    private readonly code: string,
    private readonly context: AudienceContext,
  ) {}

  get empty(): boolean {
    return this.seats.size === 0 && this.screens.size === 0;
  }

  /** The room as it was last published. */
  get latestRoom(): Room | null {
    return this.room;
  }

  screenView(link: ScreenLink, room: Room, now: Moment): HostView | ProjectorView {
    link.seq = room.seq;
    const addresses = this.context.addresses();
    if (link.role === 'projector') return projectorView(room, now, addresses);
    const { projectorToken, tokenHash } = link;
    const isAssistant = room.keys.isAssistant(tokenHash);
    return hostView(room, now, { ...addresses, projectorToken, isAssistant, isOnline: this.isOnline });
  }

  readonly isOnline = (seat: number): boolean =>
    this.seats.isOnline(seat) || this.context.isOnlineElsewhere(this.code, seat);

  /** A socket has connected or gone. That is not stored with the room, but the host's console shows it. */
  presenceChanged(): void {
    const hosts = [...this.screens].filter(({ role }) => role === 'host');
    for (const link of hosts) link.seq = null;
    if (hosts.length > 0 && (!this.room || this.screenTimer.isDue(this.room, Date.now()))) this.refresh();
  }

  outdate(): void {
    for (const link of this.seats.links()) link.outdate();
    for (const link of this.screens) link.seq = null;
    this.room = null;
    this.refresh();
  }

  /** Sends each socket what it has not been told, or sets a timer for that. */
  publish({ room, recorded, now }: SettledRoom): void {
    for (const { fact, author } of recorded) {
      // The answer to a forfeit does not tell of the hires that the clock then makes.
      if (author === null || !isMove(fact) || fact.timedOut) continue;
      for (const link of this.seats.of(fact.seat)) if (link.socket.id === author) link.noteOwnMove(fact);
    }
    const stage = `${room.roomWideSeq} ${room.running?.number} ${policyOf(room).isOver(room)}`;
    const atOnce = room !== this.room || stage !== this.stage;
    this.room = room;
    this.stage = stage;
    this.publishSeats(room, now, atOnce);
    if (this.screens.size > 0) this.publishScreens(room, now, atOnce);
  }

  async tellDeleted(): Promise<void> {
    for (const { socket } of this.screens) socket.emit('room:left', { reason: 'deleted' });
    const links = [...this.seats.links()];
    function* tellEach(): Iterable<void> {
      for (const link of links) yield link.leave('deleted');
    }
    await inSlices(tellEach());
  }

  private refresh(): void {
    if (!this.empty) this.context.refresh(this.code);
  }

  private publishSeats(room: Room, now: Moment, atOnce: boolean): void {
    const { urgent, waiting, seats, seatTimer } = this;
    for (const { number } of room.seats.changed) for (const link of seats.of(number)) urgent.add(link);
    if (atOnce || (room.seq !== this.comparedSeq && seatTimer.isDue(room, now.wall))) {
      seatTimer.notePushed(room, now.wall);
      this.comparedSeq = room.seq;
      for (const link of seats.links()) waiting.add(link);
    }
    const stopAt = performance.now() + SLICE_MS;
    for (const line of [urgent, waiting]) {
      for (const link of line) {
        line.delete(link);
        if (!seats.of(link.seat).has(link)) continue;
        if (line === urgent && link.checked.revision === room.revision) link.tellPlay(room, now);
        else link.tellAll(room, now);
        if (urgent.size + waiting.size > 0 && performance.now() > stopAt) {
          this.refresh();
          return;
        }
      }
    }
  }

  private publishScreens(room: Room, now: Moment, atOnce: boolean): void {
    const behind = [...this.screens].filter(({ seq }) => seq !== room.seq);
    if (behind.length > 0 && !atOnce && !this.screenTimer.isDue(room, now.wall)) return;
    if (behind.length > 0) this.screenTimer.notePushed(room, now.wall);
    for (const link of behind) {
      if (!isCurrent(link, room)) {
        this.screens.delete(link);
        link.socket.emit('room:left', { reason: 'moved' });
        continue;
      }
      const view = this.screenView(link, room, now);
      if (view.role === 'host') link.socket.emit('host:view', view);
      else link.socket.emit('projector:view', view);
    }
  }
}
