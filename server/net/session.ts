import { ShortlistError } from '../../shared/errors.ts';
import { codeOfToken, projectorTokenOf } from '../rooms/access/tokens.ts';
import { checkAdmitted } from '../rooms/actions/joining.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Room } from '../rooms/state/room.ts';
import type { RoomEdit } from '../rooms/state/room-edit.ts';
import type { Seat } from '../rooms/state/seats.ts';
import type { Archive } from '../rooms/storage/archive.ts';
import type { Viewer } from '../rooms/views/common.ts';
import { hashToken } from '../secrets.ts';
import { isCurrent, type ScreenLink } from './audience.ts';
import type { Audiences } from './audiences.ts';
import { type Guards, isMiss } from './guards.ts';
import { type PushSocket, SeatLink } from './seat-link.ts';

export interface Services {
  rooms: Rooms;
  archive: Archive;
  audiences: Audiences;
  guards: Guards;
}

/** One socket and its roles. It may hold a seat and be a host or a projector at once. */
export class Session {
  seat: SeatLink | null = null;
  screen: ScreenLink | null = null;
  inFlight = 0;

  constructor(
    readonly socket: PushSocket,
    readonly address: string,
    readonly services: Services,
  ) {}

  /** What this socket's requests count against. */
  get limitKey(): string {
    return this.seat?.key ?? this.socket.id;
  }

  screenLink(role: ScreenLink['role'], token: string): ScreenLink {
    const projectorToken = role === 'host' ? projectorTokenOf(token) : token;
    return {
      socket: this.socket,
      code: codeOfToken(token),
      role,
      token,
      tokenHash: hashToken(token),
      projectorToken,
      seq: null,
    };
  }

  /** Takes up a role, in place of any of the same kind. */
  hold(link: SeatLink | ScreenLink): void {
    if (!this.socket.connected) return;
    const { audiences } = this.services;
    if (link instanceof SeatLink) {
      audiences.addSeat(link);
      if (this.seat) audiences.removeSeat(this.seat);
      this.seat = link;
    } else {
      audiences.addScreen(link);
      if (this.screen) audiences.removeScreen(this.screen);
      this.screen = link;
    }
  }

  end(): void {
    if (this.seat) this.services.audiences.removeSeat(this.seat);
    if (this.screen) this.services.audiences.removeScreen(this.screen);
  }

  writeAsSeat<Result>(write: (edit: RoomEdit, seat: Seat) => Result): Promise<Result> {
    const link = this.seatLink();
    return this.services.rooms.write(link.code, (edit) => write(edit, seatOf(edit.room, link)), this.socket.id);
  }

  readAsSeat<Result>(read: (room: Room, seat: Seat) => Result): Promise<Result> {
    const link = this.seatLink();
    return this.services.rooms.read(link.code, (room) => read(room, seatOf(room, link)));
  }

  writeAsHost<Result>(write: (edit: RoomEdit, hostToken: string) => Result): Promise<Result> {
    const link = this.hostLink();
    return this.services.rooms.write(link.code, (edit) => write(edit, checked(edit.room, link).token), this.socket.id);
  }

  readAsHost<Result>(read: (room: Room, hostToken: string) => Result): Promise<Result> {
    const link = this.hostLink();
    return this.services.rooms.read(link.code, (room) => read(room, checked(room, link).token));
  }

  /** Reads as the seat if this socket holds one, and otherwise as the host or the projector. */
  readAsViewer<Result>(read: (room: Room, viewer: Viewer) => Result): Promise<Result> {
    const link = this.screen;
    return link && !this.seat
      ? this.services.rooms.read(link.code, (room) => read(room, checked(room, link).role))
      : this.readAsSeat(read);
  }

  private seatLink(): SeatLink {
    if (this.seat) return this.seat;
    throw new ShortlistError('forbidden', 'This connection holds no seat. Join the room, or resume with a seat token.');
  }

  private hostLink(): ScreenLink {
    if (this.screen?.role === 'host') return this.screen;
    throw new ShortlistError('forbidden', 'Only the room’s host can do that.');
  }

  /** Runs a request that could be a guess at a code, an id or a key, and limits how many may miss. */
  async guessing<Result>(attempt: () => Promise<Result>): Promise<Result> {
    const { socketMisses, addressMisses } = this.services.guards;
    socketMisses.check(this.socket.id);
    addressMisses.check(this.address);
    try {
      return await attempt();
    } catch (error) {
      if (isMiss(error)) await Promise.all([socketMisses.spend(this.socket.id), addressMisses.spend(this.address)]);
      throw error;
    }
  }
}

function checked(room: Room, link: ScreenLink): ScreenLink {
  if (isCurrent(link, room)) return link;
  throw new ShortlistError(
    'forbidden',
    'This class has been given a new private link, and the old one no longer works.',
  );
}

/** The seat's token is checked on every request, because the host may have moved or removed the seat. */
function seatOf(room: Room, link: SeatLink): Seat {
  const seat = room.seats.get(link.seat);
  if (seat.tokenHash !== link.tokenHash)
    throw new ShortlistError('forbidden', 'This seat has moved to another device.');
  checkAdmitted(seat);
  return seat;
}
