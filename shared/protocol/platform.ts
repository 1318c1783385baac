import { z } from 'zod';
import { GRADES } from './export-files.ts';
import { type Request, requestSchemas } from './requests.ts';

// What the pages and the server say to each other about a class in a course platform.

/** Which grade goes to the platform. */
export const sentGradeSchema = z.enum([...GRADES, 'none']);
export type SentGrade = z.output<typeof sentGradeSchema>;

/** The body of `POST api/lti/setup`. The platform brings the roster. */
export const activitySchema = z.object({
  request: requestSchemas['class:create'].omit({ roster: true, joinBy: true, rehearsal: true, createKey: true }),
  grade: sentGradeSchema,
});

/** The answer of `GET api/lti/setup`. */
export interface SetupView {
  version: 1;
  platform: string;
  course: string | null;
  /** The activity's earlier settings, and why no class could be made from them. */
  earlier: { request: Request<'class:create'>; grade: SentGrade; problem: string } | null;
}

/** The body of `POST api/room/platform`. */
export const platformRequestSchema = z.object({
  grade: sentGradeSchema.optional(),
  /** Sends every grade again, also those that the platform has accepted. */
  sendAgain: z.boolean().default(false),
  fetchRoster: z.boolean().default(false),
});

export interface GradeRow {
  name: string;
  /** What the platform last accepted, from 0 to 1. Null is no grade. It is missing if that is nothing, or is not known. */
  score?: number | null;
  sentAt?: number;
  problem?: string;
}

/** The answer of both routes at `api/room/platform`. */
export interface PlatformView {
  version: 1;
  grade: SentGrade;
  /** `waiting` says why nothing can be sent yet, and `problem` why the last try failed for everyone. */
  grades: { upToDate: boolean; waiting: string | null; problem: string | null; rows: GradeRow[] };
  roster: { offered: boolean; fetchedAt: number | null; problem: string | null };
}
