import type { RosterGrade } from '../../shared/classroom/roster-grades.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { Grade } from '../../shared/protocol/export-files.ts';
import { policyOf } from '../rooms/policies/index.ts';
import type { Room } from '../rooms/state/room.ts';
import { outlineOf } from '../rooms/views/outline.ts';
import type { ClassEntry, ClassLink } from './linked-class.ts';
import { PlatformError } from './platform-fetch.ts';
import type { Tool } from './tool.ts';

// The grades to send follow from the class's record. What the platform last accepted is stored, and only the difference is
// sent. So a restart, an outage or a second server needs no code of its own.

/** How many scores are under way at once, and how many are sent between two writes of what has been accepted. */
const AT_ONCE = 4;
const BATCH = 40;
/** With these statuses the platform has refused one student's score. Any other failure concerns them all. */
const OWN_REFUSALS = [400, 404, 409, 412, 422];

/**
 * `held`: nothing may be sent. `early`: the student has no play yet and still has time, so a 0 is sent only to correct an
 * earlier grade.
 */
type Readiness = 'ready' | 'early' | 'held' | 'dropped';

function readinessOf(room: Room, place: number): Readiness {
  const seat = room.seats.withRosterIndex(place);
  if (seat?.dropped) return 'dropped';
  if (policyOf(room).holdsReviews(room, seat?.number)) return 'held';
  const isDue = room.settings.homework ? room.isClosedFor(seat?.number) : room.results.latestRound > 0;
  return isDue || seat?.history.length ? 'ready' : 'early';
}

/** What the grades depend on beside the class's own facts. */
export function choiceKey(link: ClassLink, { grade, resend }: ClassEntry<'choice'>): string {
  return `${grade} ${resend} ${link.services.lineItem}`;
}

/** Whether the platform has accepted every grade that follows from the class as it is stored. It does not load the room. */
export async function isUpToDate({ store, classes }: Tool, link: ClassLink): Promise<boolean> {
  const [choice, { upTo }] = [await classes.get('choice', link.code), await classes.get('sent', link.code)];
  if (choice.grade === 'none') return true;
  return upTo?.choice === choiceKey(link, choice) && (await store.readFacts(link.code, upTo.seq, 1)).length === 0;
}

async function wantedGrades(
  { rooms, reporter, archive }: Tool,
  code: string,
  grade: Grade,
): Promise<{
  seq: number;
  title: string;
  students: { outsideId: string; readiness: Readiness; grade: RosterGrade }[];
}> {
  const { outline, ...state } = await rooms.read(code, (room) => ({
    outline: outlineOf(room, 'host'),
    seq: room.seq,
    readiness: room.settings.roster?.students.map((_, place) => readinessOf(room, place)) ?? [],
  }));
  const { bytes } = await reporter.make(code, { kind: 'grades', grade }, () => archive.history(outline));
  const grades: RosterGrade[] = JSON.parse(Buffer.from(bytes).toString());
  const { title, roster } = outline.facts;
  const students = grades.map((own, place) => ({
    outsideId: roster?.students[place].outsideId as string,
    readiness: state.readiness[place],
    grade: own,
  }));
  return { seq: state.seq, title, students };
}

/** Sends the grades that differ, and returns whether all were accepted. `goOn` is asked before each request. */
export async function syncGrades(tool: Tool, link: ClassLink, goOn: () => boolean): Promise<boolean> {
  const { classes, platforms, services } = tool;
  const { code } = link;
  const [choice, sent] = [await classes.get('choice', code), await classes.get('sent', code)];
  if (choice.grade === 'none') return true;
  Object.assign(sent, { upTo: null, problem: null });
  try {
    const { seq, title, students } = await wantedGrades(tool, code, choice.grade);
    const { lineItem = sent.column } = link.services;
    if (sent.resend !== choice.resend || (sent.column && lineItem !== sent.column)) {
      for (const known of Object.values(sent.students)) known.score = undefined;
      Object.assign(sent, { resend: choice.resend, column: link.services.lineItem });
    }
    sent.waiting = students.some(({ readiness }) => readiness === 'held')
      ? 'Scores are held back until the homework closes.'
      : null;
    const due = students.flatMap(({ outsideId, readiness, grade }, place) => {
      const score = typeof grade === 'number' ? grade : null;
      const known = sent.students[place];
      const isNeeded = readiness === 'ready' ? known || score !== null : readiness === 'early' && known;
      if (!isNeeded && known) known.problem = undefined;
      // A platform may delete the grade of a student who leaves the course, so it is sent again if they return.
      if (readiness === 'dropped' && known) known.score = undefined;
      return isNeeded && known?.score !== score ? { place, outsideId, score } : [];
    });
    const platform = await platforms.get(link.platform);
    if (due.length > 0)
      sent.column ??=
        link.services.lineItem ?? (await services.column(platform, link.services, link.resourceLinkId, title));
    let refused = false;
    for (let from = 0; from < due.length; from += BATCH) {
      const batch = due.slice(from, from + BATCH);
      // After a crash in the middle of a batch, it is not known which of its scores the platform has.
      for (const { place } of batch) sent.students[place] = { ...sent.students[place], score: undefined };
      await classes.put('sent', code, sent);
      const sendAll = async (): Promise<void> => {
        for (let next = batch.shift(); next && goOn(); next = batch.shift()) {
          try {
            await services.sendScore(platform, sent.column as string, next.outsideId, next.score);
            sent.students[next.place] = { score: next.score, sentAt: Date.now() };
          } catch (error) {
            if (!(error instanceof PlatformError && OWN_REFUSALS.includes(error.status ?? 0))) throw error;
            sent.students[next.place].problem = error.message;
            refused = true;
          }
        }
      };
      const failed = (await Promise.allSettled(Array.from({ length: AT_ONCE }, sendAll))).find(
        ({ status }) => status === 'rejected',
      );
      if (failed) throw (failed as PromiseRejectedResult).reason;
      if (!goOn()) return false;
    }
    if (!refused) sent.upTo = { seq, choice: choiceKey(link, choice) };
  } catch (error) {
    if (!(error instanceof ShortlistError)) throw error;
    sent.problem = error.message;
  }
  await classes.put('sent', code, sent);
  return sent.upTo !== null;
}
