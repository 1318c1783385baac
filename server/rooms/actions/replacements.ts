import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Room } from '../state/room.ts';

/** Throws if a class may not store this further copy of its list or rounds. Loading the room reads every copy. */
export function checkReplacements(room: Room, kind: 'roster_uploaded' | 'rounds_edited', copy: object): void {
  const { replacements, replacedBytes } = SERVER_LIMITS;
  const most = Math.min(replacements, Math.floor(replacedBytes / Buffer.byteLength(JSON.stringify(copy))));
  if (room.changes.filter(({ change }) => change === kind).length < most) return;
  const what = kind === 'roster_uploaded' ? 'list can be uploaded again' : 'rounds can be edited';
  const size = most < replacements ? ' at this size' : '';
  throw new ShortlistError('too_large', `A class’s ${what} at most ${most} times${size}.`);
}
