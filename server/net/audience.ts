import type { HostView, ProjectorView } from '../../shared/protocol/views.ts';
import { policyOf } from '../rooms/policies/index.ts';
import { presenceNews } from '../rooms/rounds/presence.ts';
import type { Moment, Room } from '../rooms/state/room.ts';
import type { RecordedFact } from '../rooms/state/room-edit.ts';
import type { SettledRoom } from '../rooms/storage/commit-queue.ts';
import { progressAfterFinishing, SMALL_ROOM } from '../rooms/views/common.ts';
import { type Addresses, hostView, projectorView } from '../rooms/views/overview.ts';
import { type PushSocket, progressKey, type SeatLink } from './seat-link.ts';

/** A socket's place as a room's host or projector. */
export interface ScreenLink {
  socket: PushSocket;
  code: string;
  role: 'host' | 'projector';
  token: string;
  tokenHash: string;
  projectorToken: string;
  /** The room's `seq` when this socket last got its view, or null if it needs a new one in any case. */
  seq: number | null;
}

/** False once the room's private link has been issued again. */
export function isCurrent({ role, tokenHash }: ScreenLink, { keys }: Room): boolean {
  return tokenHash === (role === 'host' ? keys.hostHash : keys.projectorHash);
}

export interface AudienceContext {
  addresses(): Addresses;
  isOnlineElsewhere(code: string, seat: number): boolean;
  /** Asks for the room to be read, after which `publish` is called. It is for pushes that were put off until later. */
  refresh(code: string): void;
}

/** In a large room the gaps between pushes grow with its size, so that the cost per seat stays flat. */
const SCREEN_MS_PER_SEAT = 1;
const PROGRESS_MS_PER_SEAT = 5;
const SHORTEST_GAP_MS = 250;
/** News for a whole hall goes out in slices of this length, and moves are answered between them. */
const SLICE_MS = 20;

/** The sockets on this server that follow one room. */
export class Audience {
  readonly seats = new Map<number, Set<SeatLink>>();
  readonly screens = new Set<ScreenLink>();
  private readonly behind = new Set<SeatLink>();
  private room: Room | null = null;
  private everyoneSeq = 0;
  private phase = '';
  private progress = '';
  private screensAt = 0;
  private progressAt = 0;
  private timer: NodeJS.Timeout | null = null;
  private timerAt = 0;

  constructor(
    private readonly code: string,
    private readonly context: AudienceContext,
  ) {}

  get empty(): boolean {
    return this.seats.size === 0 && this.screens.size === 0;
  }

  screenView(link: ScreenLink, room: Room, now: Moment): HostView | ProjectorView {
    link.seq = room.seq;
    const addresses = this.context.addresses();
    if (link.role === 'projector') return projectorView(room, now, addresses);
    return hostView(room, now, { ...addresses, projectorToken: link.projectorToken, isOnline: this.isOnline });
  }

  readonly isOnline = (seat: number): boolean =>
    this.seats.has(seat) || this.context.isOnlineElsewhere(this.code, seat);

  /** Whether the room, as last published, takes a firm in a market to be online that is not, or the other way round. */
  get hasPresenceNews(): boolean {
    return this.room !== null && presenceNews(this.room, this.isOnline).length > 0;
  }

  /** A socket has connected or gone. That is not stored with the room, but the host's console shows it. */
  presenceChanged(): void {
    for (const link of this.screens) {
      if (link.role !== 'host') continue;
      link.seq = null;
      this.refreshAt(Date.now() + SHORTEST_GAP_MS);
    }
  }

  outdate(): void {
    for (const link of this.seatLinks()) link.outdate();
    for (const link of this.screens) link.seq = null;
    this.room = null;
    this.context.refresh(this.code);
  }

  /** Sends each socket what it has not been told. */
  publish(settled: SettledRoom): void {
    const { room, viewChanges, now } = settled;
    for (const recorded of settled.recorded) this.noteAnswered(recorded);
    if (room !== this.room || viewChanges.everyoneSeq !== this.everyoneSeq) {
      for (const link of this.seatLinks()) this.behind.add(link);
    } else {
      for (const seat of viewChanges.untold) for (const link of this.seats.get(seat) ?? []) this.behind.add(link);
    }
    this.room = room;
    this.everyoneSeq = viewChanges.everyoneSeq;
    if (this.catchUp(settled)) this.publishProgress(room, now);
    else this.context.refresh(this.code);
    if (this.screens.size > 0) this.publishScreens(room, now);
  }

  tellDeleted(): void {
    for (const link of this.seatLinks()) link.leave('deleted');
    for (const { socket } of this.screens) socket.emit('room:left', { reason: 'deleted' });
  }

  /** The socket that made a move has had its answer, and needs no push for it. */
  private noteAnswered({ fact, seq, author }: RecordedFact): void {
    if (author === null || (fact.type !== 'test' && fact.type !== 'hire')) return;
    for (const link of this.seats.get(fact.seat) ?? []) if (link.socket.id === author) link.noteOwnMove(fact);
    // A host who plays needs no new console for a test of their own either.
    if (fact.type !== 'test') return;
    for (const link of this.screens) if (link.socket.id === author && link.seq === seq - 1) link.seq = seq;
  }

  /** Returns whether every seat is now up to date. */
  private catchUp(settled: SettledRoom): boolean {
    const stopAt = performance.now() + SLICE_MS;
    for (const link of this.behind) {
      this.behind.delete(link);
      if (this.seats.get(link.seat)?.has(link)) link.catchUp(settled);
      if (performance.now() > stopAt) break;
    }
    return this.behind.size === 0;
  }

  private publishProgress(room: Room, now: Moment): void {
    const progress = progressAfterFinishing(room);
    const key = progressKey(progress);
    if (key === this.progress || room.running?.finished || (room.round > 0 && !room.running && room.seats.count < 2))
      return;
    if (!this.isTime(this.progressAt, PROGRESS_MS_PER_SEAT, room, now)) return;
    this.progress = key;
    this.progressAt = now.wall;
    for (const link of this.seatLinks()) link.tellProgress(room, progress);
  }

  private publishScreens(room: Room, now: Moment): void {
    const behind = [...this.screens].filter(({ seq }) => seq !== room.seq);
    const phase = `${room.round} ${this.everyoneSeq} ${!room.running} ${policyOf(room).isOver(room)}`;
    if (behind.length === 0 || (phase === this.phase && !this.isTime(this.screensAt, SCREEN_MS_PER_SEAT, room, now)))
      return;
    this.phase = phase;
    this.screensAt = now.wall;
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

  /** Whether enough time has passed since the last push of its kind. If not, it sets a timer for when it will have. */
  private isTime(lastAt: number, msPerSeat: number, { seats }: Room, now: Moment): boolean {
    const nextAt = lastAt + Math.max(SHORTEST_GAP_MS, seats.count * msPerSeat);
    if (seats.count <= SMALL_ROOM || now.wall >= nextAt) return true;
    this.refreshAt(nextAt);
    return false;
  }

  private refreshAt(time: number): void {
    if (this.timer && this.timerAt <= time) return;
    if (this.timer) clearTimeout(this.timer);
    this.timerAt = time;
    this.timer = setTimeout(
      () => {
        this.timer = null;
        if (!this.empty) this.context.refresh(this.code);
      },
      time - Date.now() + 1,
    ).unref();
  }

  private *seatLinks(): Iterable<SeatLink> {
    for (const links of this.seats.values()) yield* links;
  }
}
