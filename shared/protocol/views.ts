import { z } from 'zod';
import { BOT_IDS } from '../bots/catalogue.ts';
import { MODES } from '../model/round.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import { ruleChangesSchema, scenarioFileSchema } from '../model/scenario-file.ts';

const count = z.int().min(0);
const mode = z.enum(MODES);
const botId = z.enum(BOT_IDS);
/** A span, never a time of day, so that a device with a wrong clock counts down rightly. Null without a limit. */
const remainingMs = z.number().min(0).nullable();
const scenarioSpec = z.custom<ScenarioSpec>((input) => scenarioFileSchema.safeParse(input).success);

export const answerSchema = z.strictObject({ candidate: count, passed: z.boolean(), atLeast: z.number().optional() });

/** Everyone hired, in order, and how many tests came before each hire unless all hires came after the last test. */
const team = { hires: z.array(count), hiredAfter: z.array(count).optional() };

export const roomInfoSchema = z.strictObject({
  code: z.string(),
  /** A class's title, or the name of a match's scenario. */
  title: z.string(),
  kind: z.enum(['match', 'class', 'homework']),
  /** The match runs from `firstRound`, which is 1 until a rematch, to `lastRound`. */
  firstRound: count,
  lastRound: count,
  bots: z.array(botId),
  draws: z.enum(['same', 'own']),
  rank: z.enum(['value', 'rating']),
  practice: z.boolean(),
  /** It is there only if every seat may move the match on. */
  sharedControl: z.literal(true).optional(),
  /** The date, if the room plays a daily. */
  daily: z.string().nullable(),
  hasRoster: z.boolean(),
  /** It is there only if personal links are the one way to join. */
  joinBy: z.literal('link').optional(),
  /** It is there only if the students are simulated. */
  rehearsal: z.literal(true).optional(),
  /** The name of the course platform from which the class is opened. */
  platform: z.string().optional(),
  /** The class has a bot league. */
  league: z.literal(true).optional(),
  locked: z.boolean(),
  paused: z.boolean(),
  namesHidden: z.boolean(),
  /** For a seat with an extension, the closing time is its own. */
  homework: z
    .strictObject({
      /** It is there only until the homework opens. */
      opensAt: z.number().optional(),
      closesAt: z.number(),
      remainingMs,
      closed: z.boolean(),
      graded: z.boolean(),
      holdReviews: z.boolean(),
    })
    .nullable(),
});

export const progressSchema = z.strictObject({
  /** Seats in the room, seats dealt into the round, and those of them that have hired. */
  seats: count,
  playing: count,
  finished: count,
  /** The seats' names, for a match of up to 20. Otherwise empty. */
  names: z.array(z.string()),
  /** How far each person is in the running round. It goes only to a seat that has finished, where `names` are listed. */
  players: z.array(z.strictObject({ seat: count, name: z.string(), moves: count, finished: z.boolean() })).optional(),
});

/** Who a row is about: a seat, or a built-in bot. */
const player = {
  name: z.string(),
  seat: count.nullable(),
  bot: botId.nullable(),
  you: z.boolean(),
  /** `lookalike`: another seat's name looks the same. `left`: the seat no longer takes part, and wins nothing. */
  mark: z.enum(['lookalike', 'left']).optional(),
};

/** Null in a market, while reviews are held, and (the rating) where testing gains nothing or no move was made. */
const scores = { skill: z.number().nullable(), luck: z.number().nullable(), rating: z.number().nullable() };

export const resultSchema = z.strictObject({
  ...player,
  ...scores,
  /** The first of `hires`. */
  hired: count,
  ...team,
  /** The payoff: the hires' values, less what the tests cost. */
  value: z.number(),
  timedOut: z.boolean(),
  /** Whether skill comes from exact losses, or is the hired candidate's mean because the optimum is out of reach. */
  basis: z.enum(['exact', 'mean']).nullable(),
  /** The tests, where the row was played on the receiver's own candidates and draw. */
  answers: z.array(answerSchema).nullable(),
});

/** Means over the rounds in which the player made a move, and from which they are not excused. */
export const standingSchema = z.strictObject({
  ...player,
  ...scores,
  /** Players with equal scores and equally many missed rounds share a place. Null for a built-in bot in a class, where bots are only yardsticks. */
  place: count.nullable(),
  rounds: count,
  value: z.number().nullable(),
  /** Played fewer than half of the rounds, and so is listed after those who played more. */
  provisional: z.boolean(),
});

export const revealSchema = z.strictObject({
  round: count,
  mode,
  /** Whether the plays get a skill, a rating and a review. In a market they do not. */
  scored: z.boolean(),
  commitment: z.string(),
  seed: z.string(),
  values: z.array(z.number()),
  /** Best first. In a market: this seat's table, in turn order. */
  results: z.array(resultSchema),
  /** The room's bots whose solver could not reach this scenario. */
  absentBots: z.array(botId),
  standings: z.array(standingSchema),
  /** How many seats the full standings hold. */
  ranked: count,
  /** The id under `api/rounds/`. Null while the teacher holds reviews back. */
  link: z.string().nullable(),
});

export const turnSchema = z.strictObject({ firm: count, kind: z.enum(['test', 'hire']), candidate: count });

export const tableSchema = z.strictObject({
  /** In turn order. */
  firms: z.array(z.strictObject({ ...player, offline: z.literal(true).optional() })),
  turns: z.array(turnSchema),
  /** Null once every firm has hired. */
  toMove: count.nullable(),
});

export const seatViewSchema = z.strictObject({
  role: z.literal('seat'),
  room: roomInfoSchema,
  seat: count,
  name: z.string(),
  /** `lobby`: never dealt in, or left out of the running round. `waiting`: hired, and not yet revealed. */
  phase: z.enum(['lobby', 'playing', 'waiting', 'revealed']),
  /** This seat will be dealt no further round. */
  over: z.boolean(),
  /** The round that the fields below describe, or 0 in the lobby, where they describe the round to come. */
  round: count,
  /** How many of the seat's plays of this round were voided before this one. It is left out if none was. */
  attempt: count.optional(),
  mode,
  /** With deals, the lobby's scenario is only a sample of the level. */
  scenario: scenarioSpec,
  /** The deal's level. It is null for a fixed scenario, and for a deal whose rules were changed. */
  level: count.nullable(),
  commitment: z.string().nullable(),
  testsLeft: count,
  answers: z.array(answerSchema),
  hired: count.nullable(),
  ...team,
  timedOut: z.boolean(),
  /** For this seat's round or, in a market, for the current turn. It stands still while the room is paused. */
  remainingMs,
  /** Homework: the round that the seat can begin next, and the time limit that it will have. */
  nextRound: count.nullable(),
  nextSeconds: z.number().nullable(),
  /** The rounds that count in none of this seat's grades. It is left out if there are none. */
  excused: z.array(count).optional(),
  progress: progressSchema,
  table: tableSchema.nullable(),
  reveal: revealSchema.nullable(),
});

/** What the host and the projector both see. */
const overview = {
  room: roomInfoSchema,
  /** `scoring`: everyone has hired, and the reveal is being worked out. Homework is `playing` until it closes. */
  phase: z.enum(['lobby', 'playing', 'scoring', 'revealed']),
  over: z.boolean(),
  /** The latest round started, or 0. */
  round: count,
  /** It grows with every change to the room but a move. A debrief that was fetched at an earlier one may be out of date. */
  revision: count,
  /** The rounds as planned. A match has one entry, which repeats. */
  plan: z.array(
    z.strictObject({
      name: z.string(),
      /** Whether the round is played on deals. The other fields then describe a sample. */
      dealt: z.boolean(),
      level: count.nullable(),
      story: z.string().nullable(),
      lesson: z.string().nullable(),
      mode,
      /** Whether `seconds` is the time for each turn at a table, and not for the whole round. */
      timedByTurn: z.boolean(),
      candidates: count,
      /** The wider rules are left out where they are as in the paper. */
      ...ruleChangesSchema.omit({ passShare: true }).required({ tests: true, order: true }).shape,
      seconds: z.number().nullable(),
    }),
  ),
  groups: z.array(z.string()),
  /** The round's common time, without any one seat's extra. */
  remainingMs,
  progress: progressSchema,
  /** The top ten and the bots. */
  standings: z.array(standingSchema),
  /** `--public-url`, and this machine's addresses on the local network if it listens there. Each ends in a slash. */
  publicUrl: z.string().nullable(),
  networkUrls: z.array(z.string()),
};

export const hostViewSchema = z.strictObject({
  ...overview,
  role: z.literal('host'),
  projectorToken: z.string(),
  /** It is there if this console was opened by an assistant, who cannot delete the class. */
  assistant: z.literal(true).optional(),
  /** The assistants' links that have been given out. It is left out if there are none. */
  assistants: z.array(z.strictObject({ id: z.string(), name: z.string() })).optional(),
  seats: z.array(
    z.strictObject({
      seat: count,
      name: z.string(),
      studentId: z.string().nullable(),
      group: count,
      bot: z.boolean(),
      state: z.enum(['idle', 'playing', 'hired', 'timed_out', 'removed']),
      /** Whether a device holds the seat now. */
      online: z.boolean(),
      /** The seat's latest round, and its moves in it. */
      round: count,
      moves: count,
      remainingMs,
      allowance: z.number(),
      /** How many rounds in a row the clock has hired for it. */
      timeouts: count,
      /** In a market: its table, counted from 1, and whether it is to move. */
      table: z.strictObject({ number: count, toMove: z.boolean() }).nullable(),
      /** The student's own closing time, until it has passed. */
      closesAt: z.number().optional(),
      /** The rounds from which the student is excused. It is left out if there are none. */
      excused: z.array(count).optional(),
    }),
  ),
  /** Roster entries that nobody has claimed. */
  absent: z.array(z.strictObject({ name: z.string(), studentId: z.string().nullable() })),
  /** The place on the roster of each entry of `absent`. */
  absentPlaces: z.array(count),
  grading: z.strictObject({ dropLowest: count, removed: z.enum(['zero', 'omit']), noneBelowZero: z.boolean() }),
  /** The system that the roster came from, or null without a roster. */
  rosterSource: z.string().nullable(),
  /** The roster's heading for what its gradebook finds a student by. It is null where the student's id is enough. */
  gradebookColumn: z.string().nullable(),
  /** It is there if the roster has a column of email addresses, apart from its ids and its `gradebookColumn`. */
  asksForEmail: z.literal(true).optional(),
});

export const projectorViewSchema = z.strictObject({
  ...overview,
  role: z.literal('projector'),
  /** The latest to join, newest last. Empty while names are hidden. */
  arrivals: z.array(z.string()),
});

export type RoomInfo = z.output<typeof roomInfoSchema>;
export type Progress = z.output<typeof progressSchema>;
export type Result = z.output<typeof resultSchema>;
export type Standing = z.output<typeof standingSchema>;
export type Reveal = z.output<typeof revealSchema>;
export type Table = z.output<typeof tableSchema>;
export type SeatView = z.output<typeof seatViewSchema>;
export type HostView = z.output<typeof hostViewSchema>;
export type ProjectorView = z.output<typeof projectorViewSchema>;
