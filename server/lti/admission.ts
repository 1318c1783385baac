import { ShortlistError } from '../../shared/errors.ts';
import { replaceHost } from '../rooms/access/reissue.ts';
import { personalPass, tokenFor } from '../rooms/access/tokens.ts';
import { dropOutside, enrolOutside, placesOf } from '../rooms/actions/outside-roster.ts';
import { addStaff, makeAssistant, removeStaff } from '../rooms/actions/staff.ts';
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

const staffId = (outsideId: string): string => hashToken(outsideId);

/**
 * Gives the path of the page at which this person is in the class, or null if they have no place in it. `listedStaff` are
 * the staff on the course's roster, or null if that is not known.
 */
export function admit(edit: RoomEdit, person: Person, listedStaff: string[] | null, key: ToolKey): string | null {
  const { room, now } = edit;
  const { outsideId, name = '' } = person;
  const id = staffId(outsideId);
  const hostToken = hostTokenOf(edit, key);
  if (person.rank === 'teacher' || person.rank === 'assistant') {
    const place = placesOf(room).get(outsideId);
    if (place !== undefined) dropOutside(edit, place);
    // Moodle launches a non-editing teacher as an instructor, and lists them on its roster as a learner.
    const rank = place !== undefined && listedStaff?.includes(id) === false ? 'assistant' : person.rank;
    // Launching again within the span gives the same token, and so stores nothing.
    const span = Math.floor(now.wall / SESSION_MS);
    const token = tokenFor(room.code, deriveSecret(hostToken, `${rank} ${span} ${outsideId}`));
    addStaff(edit, { id, name, rank, expiresAt: (span + 2) * SESSION_MS }, token, hostToken);
    return `host?launched#${token}`;
  }
  removeStaff(edit, { id });
  if (person.rank === null) return null;
  enrolOutside(edit, [person], hostToken);
  const place = placesOf(room).get(outsideId) as number;
  return `room/${room.code}?launched#pass=${personalPass(hostToken, place, room.keys.timesReplaced(place))}`;
}

export function notInCourse(): ShortlistError {
  return new ShortlistError('forbidden', 'Only the course’s teachers, assistants and students can open this activity.');
}

/** What was known when a roster was asked for. Students from place `places` on have launched since. */
interface Before {
  places: number;
  staff: string[] | null;
}

/** Makes the class follow the course's roster, and gives the staff that it lists. */
export function followRoster(edit: RoomEdit, members: Person[], before: Before, key: ToolKey): string[] {
  const { room } = edit;
  const staff = members.flatMap(({ rank, outsideId }) =>
    rank === 'teacher' || rank === 'assistant' ? staffId(outsideId) : [],
  );
  // An administrator can launch without being listed, so only those who were listed as staff can lose the console here.
  for (const id of before.staff ?? []) if (!staff.includes(id)) removeStaff(edit, { id });

  const launchedAsStaff = (outsideId: string): boolean => room.keys.staffIds.has(staffId(outsideId));
  // Whoever launched before the first roster came could not be told from a teacher then.
  for (const { rank, outsideId } of members) {
    if (rank === 'student' && launchedAsStaff(outsideId)) makeAssistant(edit, staffId(outsideId));
  }
  const known = placesOf(room);
  const students = members.filter(
    ({ rank, outsideId }) => rank === 'student' && !(known.has(outsideId) && launchedAsStaff(outsideId)),
  );
  enrolOutside(edit, students, hostTokenOf(edit, key));
  const listed = new Set(students.map(({ outsideId }) => outsideId));
  for (const [outsideId = '', place] of placesOf(room)) {
    if (launchedAsStaff(outsideId) || (place < before.places && !listed.has(outsideId))) dropOutside(edit, place);
  }
  return staff;
}
