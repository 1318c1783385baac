import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { hashToken, newSecret, seal } from '../../secrets.ts';
import { tokenFor } from '../access/tokens.ts';
import type { StaffMember } from '../state/facts.ts';
import { tidyName } from '../state/names.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { checkIsClass } from './repairs.ts';

/** Lets this token open the console. Doing so again for the same token and rank changes nothing. */
export function addStaff(
  edit: RoomEdit,
  who: Omit<StaffMember, 'tokenHash' | 'sealed'>,
  token: string,
  hostToken: string,
): void {
  const tokenHash = hashToken(token);
  if (edit.room.keys.staffWith(tokenHash)?.rank === who.rank) return;
  edit.record({
    type: 'staff-added',
    member: { ...who, tokenHash, sealed: seal(hostToken, token) },
    time: edit.now.wall,
  });
}

export function removeStaff(edit: RoomEdit, { id }: { id: string }): void {
  if (edit.room.keys.staffIds.has(id)) edit.record({ type: 'staff-removed', id, time: edit.now.wall });
}

/** Takes a teacher's rights from every console that this person has open. */
export function makeAssistant(edit: RoomEdit, id: string): void {
  for (const member of edit.room.keys.staff.filter((other) => other.id === id && other.rank === 'teacher')) {
    edit.record({ type: 'staff-added', member: { ...member, rank: 'assistant' }, time: edit.now.wall });
  }
}

export function addAssistant(
  edit: RoomEdit,
  { name }: Checked<'class:assistant'>,
  hostToken: string,
): Reply<'class:assistant'> {
  const { room } = edit;
  checkIsClass(room);
  if (room.settings.platform)
    throw new ShortlistError('invalid', 'This class belongs to a course platform. Make the person an assistant there.');
  if (room.keys.staff.length >= SERVER_LIMITS.assistants)
    throw new ShortlistError(
      'too_large',
      `A class has at most ${SERVER_LIMITS.assistants} assistants’ links. Withdraw one first.`,
    );
  const [id, token] = [String(room.seq + 1), tokenFor(room.code, newSecret())];
  addStaff(edit, { id, name: tidyName(name), rank: 'assistant' }, token, hostToken);
  return { id, token };
}
