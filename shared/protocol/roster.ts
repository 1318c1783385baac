import { z } from 'zod';
import { SERVER_LIMITS } from '../limits.ts';
import { listOf } from '../validate.ts';

const cell = z.string().max(200);

export const rosterEntrySchema = z.object({
  name: cell.min(1),
  /** What the student types to claim the entry. Without one, only a personal link claims it. */
  id: cell.nullable(),
  /** The student's cells under the roster's `columns`. */
  cells: listOf(cell, 0, 12),
});

export const rosterSchema = z.object({
  /** The system that the list was exported from. */
  source: z.enum(['canvas', 'moodle', 'blackboard', 'brightspace', 'google-classroom', 'list']),
  /** The headers of the columns that identify a student. A grade file repeats them. */
  columns: listOf(cell, 0, 12),
  students: listOf(rosterEntrySchema, 1, SERVER_LIMITS.seats),
});

/** `outsideId` names the student on a course platform. Only the server sets it. */
export type RosterEntry = z.output<typeof rosterEntrySchema> & { outsideId?: string };

export interface Roster extends Omit<z.output<typeof rosterSchema>, 'students'> {
  students: RosterEntry[];
}
