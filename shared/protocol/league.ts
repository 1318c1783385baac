import { z } from 'zod';
import { LEVELS } from '../deals/levels.ts';
import { SERVER_LIMITS } from '../limits.ts';
import { listOf } from '../validate.ts';

/** `handIns` bounds what one student can make the server store. `seconds` is each entry's time for all its deals. */
export const LEAGUE = {
  characters: 20_000,
  handIns: 50,
  entries: 200,
  deals: 30,
  practiceDeals: 10,
  rounds: 100,
  seconds: 60,
} as const;

export const leagueSettingsSchema = z.object({ level: z.int().min(1).max(LEVELS.length), open: z.boolean() });

export const leagueEntrySchema = z.object({
  source: z.string().min(1, 'is empty').max(LEAGUE.characters, `is longer than ${LEAGUE.characters} characters`),
});

const standingSchema = z.object({
  seat: z.int().min(1),
  botName: z.string().max(2 * SERVER_LIMITS.nameLength),
  rank: z.int().min(1),
  tied: z.boolean(),
  /** The mean rating over the deals, and its 95% interval. */
  rating: z.number(),
  interval: z.tuple([z.number(), z.number()]),
  forfeits: z.int().min(0),
  /** The reason for its first forfeit. */
  fault: z.string().max(600).nullable(),
});

export const leagueResultsSchema = z.object({
  level: leagueSettingsSchema.shape.level,
  /** With the deals of a download, it gives the same draws again. */
  seed: z.string().max(100),
  standings: listOf(standingSchema, 1, LEAGUE.entries),
});

export type LeagueSettings = z.output<typeof leagueSettingsSchema>;
export type LeagueResults = z.output<typeof leagueResultsSchema>;
export type LeagueStanding = z.output<typeof standingSchema>;

export interface LeagueEntry {
  seat: number;
  student: string;
  source: string;
  time: number;
}

/** The answer to every request under `api/room/league`. */
export interface LeagueView {
  version: 1;
  title: string;
  /** Null until the teacher opens the league. */
  settings: LeagueSettings | null;
  /** Whether the level or the entries have changed since the league was last played. */
  outdated: boolean;
  /** The level on which the standings were played, or null before the first run. */
  playedLevel: number | null;
  /** The host gets every entry, a student their own, and the projector none. */
  entries: LeagueEntry[];
  /** Best first. A student gets only their own row, and `student` is null where names are hidden. */
  standings: (LeagueStanding & { student: string | null })[];
}
