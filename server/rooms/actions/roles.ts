import { ShortlistError } from '../../../shared/errors.ts';
import type { Room } from '../state/room.ts';
import type { Viewer } from '../views/common.ts';
import { checkAdmitted } from './joining.ts';

/** The same refusal serves an unknown room, so that tokens cannot be used to look for codes. */
export function unknownToken(): ShortlistError {
  return new ShortlistError('not_found', 'That token is not known. The room may have expired, or the seat was moved.');
}

export function isKnownToken({ keys, seats }: Room, tokenHash: string): boolean {
  return keys.opensConsole(tokenHash) || tokenHash === keys.projectorHash || seats.withToken(tokenHash) !== undefined;
}

/** Who holds the token with this hash. A removed seat is refused. */
export function holderOf(room: Room, tokenHash: string): Viewer {
  if (room.keys.opensConsole(tokenHash)) return 'host';
  if (tokenHash === room.keys.projectorHash) return 'projector';
  const seat = room.seats.withToken(tokenHash);
  if (!seat) throw unknownToken();
  checkAdmitted(seat);
  return seat;
}

/** For `catch`: answers a missing room with the refusal that a wrong secret gets. */
export function hideMissingRoom(refusal: ShortlistError): (error: unknown) => never {
  return (error) => {
    throw error instanceof ShortlistError && error.code === 'not_found' ? refusal : error;
  };
}
