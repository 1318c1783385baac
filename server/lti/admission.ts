import { ShortlistError } from '../../shared/errors.ts';
import { replaceHost } from '../rooms/access/reissue.ts';
import { personalPass, tokenFor } from '../rooms/access/tokens.ts';
import { dropOutside, enrolOutside, placesOf } from '../rooms/actions/outside-roster.ts';
import { addStaff, removeStaff } from '../rooms/actions/staff.ts';
import type { RoomEdit } from '../rooms/state/room-edit.ts';
import { deriveSecret, hashToken } from '../secrets.ts';
import type { Person } from './people.ts';
import type { ToolKey } from './tool-key.ts';

// How the people of a course get into its class.

/** A console that a launch has opened works for one to two of these spans. */
const SESSION_MS = 12 * 3_600_000;

/** Nobody is given this token. It becomes the class's own at the first change, and again after `shortlist private-link`. */
function hostTokenOf(edit: RoomEdit, key: ToolKey): string {
  const { code, created } = edit.room;
  const token = tokenFor(code, deriveSecret(key.secret, `host ${created.salt}`));
  replaceHost(edit, token);
  return token;
}

const staffId = ({ outsideId }: Pick<Person, 'outsideId'>): string => hashToken(outsideId);

/** Gives the path of the page at which this person is in the class, or null if they have no place in it. */
export function admit(edit: RoomEdit, person: Person, key: ToolKey): string | null {
  const { room, now } = edit;
  const { rank, outsideId } = person;
  const hostToken = hostTokenOf(edit, key);
  if (rank === 'teacher' || rank === 'assistant') {
    // Launching again within the span gives the same token, and so stores nothing.
    const span = Math.floor(now.wall / SESSION_MS);
    const token = tokenFor(room.code, deriveSecret(hostToken, `${rank} ${span} ${outsideId}`));
    addStaff(
      edit,
      { id: staffId(person), name: person.name ?? '', rank, expiresAt: (span + 2) * SESSION_MS },
      token,
      hostToken,
    );
    return `host?launched#${token}`;
  }
  removeStaff(edit, { id: staffId(person) });
  if (rank === null) return null;
  enrolOutside(edit, [person], hostToken);
  const place = placesOf(room).get(outsideId) as number;
  return `room/${room.code}?launched#pass=${personalPass(hostToken, place, room.keys.timesReplaced(place))}`;
}

export function notInCourse(): ShortlistError {
  return new ShortlistError('forbidden', 'Only the course’s teachers, assistants and students can open this activity.');
}

/** Makes the class follow the course's roster. Students from place `knownPlaces` on have launched since it was asked for. */
export function followRoster(edit: RoomEdit, members: Person[], knownPlaces: number, key: ToolKey): void {
  const { room } = edit;
  const students = members.filter(({ rank }) => rank === 'student');
  enrolOutside(edit, students, hostTokenOf(edit, key));
  const enrolled = new Set(students.map(({ outsideId }) => outsideId));
  for (const [outsideId, place] of placesOf(room)) {
    if (place < knownPlaces && !enrolled.has(outsideId as string)) dropOutside(edit, place);
  }
  // An administrator can launch without being on the roster, so only those whom it lists as something else lose the console.
  for (const member of members)
    if (member.rank === 'student' || member.rank === null) removeStaff(edit, { id: staffId(member) });
}
