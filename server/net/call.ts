import { ShortlistError } from '../../shared/errors.ts';
import { checkAdmitted } from '../rooms/actions/joining.ts';
import type { Room } from '../rooms/state/room.ts';
import type { RoomEdit, Write } from '../rooms/state/room-edit.ts';
import type { Seat } from '../rooms/state/seats.ts';
import type { Viewer } from '../rooms/views/common.ts';
import { isCurrent, type ScreenLink } from './audience.ts';
import { isMiss } from './guards.ts';
import type { Declaration } from './limits/declaration.ts';
import type { SeatLink } from './seat-link.ts';
import type { Services, Session } from './session.ts';

const MISSES = ['misses', 'addressMisses'] as const;

/**
 * One socket request that the gate has admitted, and its way to the room. The socket has the role that the request
 * declares. Whether its token still holds, and with what rank, is checked here, as the room is read or written.
 */
export class Call {
  readonly services: Services;

  constructor(
    readonly session: Session,
    readonly declaration: Declaration,
  ) {
    this.services = session.services;
  }

  write<Result>(code: string, write: Write<Result>): Promise<Result> {
    return this.services.rooms.write(code, write, this.session.socket.id, this.declaration.stores);
  }

  writeAsSeat<Result>(write: (edit: RoomEdit, seat: Seat) => Result): Promise<Result> {
    const link = this.session.seat as SeatLink;
    return this.write(link.code, (edit) => write(edit, seatOf(edit.room, link)));
  }

  readAsSeat<Result>(read: (room: Room, seat: Seat) => Result): Promise<Result> {
    const link = this.session.seat as SeatLink;
    return this.services.rooms.read(link.code, (room) => read(room, seatOf(room, link)));
  }

  writeAsHost<Result>(write: (edit: RoomEdit, hostToken: string) => Result): Promise<Result> {
    const link = this.session.screen as ScreenLink;
    return this.write(link.code, (edit) => write(edit, hostTokenOf(edit.room, link, this.declaration)));
  }

  readAsHost<Result>(read: (room: Room, hostToken: string) => Result): Promise<Result> {
    const link = this.session.screen as ScreenLink;
    return this.services.rooms.read(link.code, (room) => read(room, hostTokenOf(room, link, this.declaration)));
  }

  /** Reads as the seat if this socket holds one, and otherwise as the host or the projector. */
  readAsViewer<Result>(read: (room: Room, viewer: Viewer) => Result): Promise<Result> {
    const { seat, screen } = this.session;
    if (seat || !screen) return this.readAsSeat(read);
    return this.services.rooms.read(screen.code, (room) => read(room, checked(room, screen).role));
  }

  /** Runs a request that could be a guess at a code, an id or a key, and limits how many may miss. */
  async guessing<Result>(attempt: () => Promise<Result>): Promise<Result> {
    const { gate } = this.services;
    gate.check(MISSES, this.session);
    try {
      return await attempt();
    } catch (error) {
      if (isMiss(error)) await gate.charge(MISSES, this.session);
      throw error;
    }
  }
}

/** A request that takes a while may find that its socket has become a projector since it was admitted. */
function hostTokenOf(room: Room, link: ScreenLink, { who }: Declaration): string {
  if (link.role !== 'host') throw new ShortlistError('forbidden', 'Only the room’s host can do that.');
  const { token, tokenHash } = checked(room, link);
  if (who !== 'anyone' && !who.includes('host') && room.keys.isAssistant(tokenHash))
    throw new ShortlistError('forbidden', 'Only the class’s teacher can do that.');
  return token;
}

function checked(room: Room, link: ScreenLink): ScreenLink {
  if (isCurrent(link, room)) return link;
  throw new ShortlistError(
    'forbidden',
    'This link to the class no longer works. It has been replaced or withdrawn, or has expired.',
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
