import { ShortlistError } from '../../shared/errors.ts';
import type { Archive } from '../rooms/archive.ts';
import { checkAdmitted } from '../rooms/joining.ts';
import type { Moment, Room } from '../rooms/room.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Seat } from '../rooms/seats.ts';
import { codeOfToken, projectorTokenOf } from '../rooms/tokens.ts';
import type { Viewer } from '../rooms/views/common.ts';
import type { ScreenLink } from './audience.ts';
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
    return { socket: this.socket, code: codeOfToken(token), role, token, projectorToken, seq: -1 };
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

  /** The seat's token is checked on every request, since the host may have moved or removed it. */
  asSeat<Result>(action: (room: Room, seat: Seat, now: Moment) => Result): Promise<Result> {
    const link = this.seat;
    if (!link)
      throw new ShortlistError(
        'forbidden',
        'This connection holds no seat. Join the room, or resume with a seat token.',
      );
    return this.services.rooms.run(link.code, (room, now) => {
      const seat = room.seats.get(link.seat);
      if (seat.tokenHash !== link.tokenHash)
        throw new ShortlistError('forbidden', 'This seat has moved to another device.');
      checkAdmitted(seat);
      return action(room, seat, now);
    });
  }

  asHost<Result>(action: (room: Room, now: Moment, hostToken: string) => Result): Promise<Result> {
    const link = this.screen;
    if (link?.role !== 'host') throw new ShortlistError('forbidden', 'Only the room’s host can do that.');
    return this.services.rooms.run(link.code, (room, now) => action(room, now, link.token));
  }

  asViewer<Result>(action: (room: Room, viewer: Viewer) => Result): Promise<Result> {
    const link = this.screen;
    return link && !this.seat
      ? this.services.rooms.run(link.code, (room) => action(room, link.role))
      : this.asSeat(action);
  }

  /** For requests that test a guess at a code, an id or a key. */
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
