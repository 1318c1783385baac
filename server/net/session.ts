import { projectorTokenOf } from '../rooms/access/tokens.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Room } from '../rooms/state/room.ts';
import type { Archive } from '../rooms/storage/archive.ts';
import { hashToken, unseal } from '../secrets.ts';
import type { ScreenLink } from './audience.ts';
import type { Audiences } from './audiences.ts';
import type { Guards } from './guards.ts';
import type { Role } from './limits/declaration.ts';
import type { Gate, Sender } from './limits/gate.ts';
import type { Account } from './limits/rates.ts';
import { type PushSocket, SeatLink } from './seat-link.ts';

export interface Services {
  rooms: Rooms;
  archive: Archive;
  audiences: Audiences;
  guards: Guards;
  gate: Gate;
}

/** One socket and its roles. It may hold a seat and be a host or a projector at once. */
export class Session implements Sender {
  seat: SeatLink | null = null;
  screen: ScreenLink | null = null;
  inFlight = 0;

  constructor(
    readonly socket: PushSocket,
    readonly address: string,
    readonly services: Services,
  ) {}

  /** Any host passes for a teacher here. A rank can change while a console is open, so `Call` looks it up in the room. */
  holds(role: Role): boolean {
    if (role === 'teacher') return this.holds('host');
    return role === 'seat' ? this.seat !== null : this.screen?.role === role;
  }

  account(kind: Account): string {
    const { seat, screen, socket } = this;
    if (kind === 'address') return this.address;
    if (kind === 'sender') return seat?.key ?? socket.id;
    return kind === 'room' && screen ? `${screen.code} ${screen.role} socket` : socket.id;
  }

  screenLink(role: ScreenLink['role'], shown: string, { code, keys }: Room): ScreenLink {
    const tokenHash = hashToken(shown);
    const member = keys.staffWith(tokenHash);
    const token = member ? unseal(member.sealed, shown) : shown;
    return {
      socket: this.socket,
      code,
      role,
      token,
      tokenHash,
      projectorToken: role === 'host' ? projectorTokenOf(token) : token,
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
}
