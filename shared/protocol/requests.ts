import { z } from 'zod';
import { BOT_IDS } from '../bots/catalogue.ts';
import { LEVELS } from '../deals/levels.ts';
import { SERVER_LIMITS as LIMITS, MARKET_FIRMS } from '../limits.ts';
import { MODES } from '../model/round.ts';
import { roomRulesSchema } from '../model/scenario-file.ts';
import { listOf } from '../validate.ts';
import { rosterEntrySchema, rosterSchema } from './roster.ts';

const nothing = z.object({});
const secret = z.string().min(1).max(200);
const code = z.string().min(1).max(40);
/** Its length is checked again once spacing and invisible characters are gone. */
const name = z.string().max(4 * LIMITS.nameLength);
const seat = z.int().min(1);
const round = z.int().min(1);
const seconds = z.number().min(0.1).max(LIMITS.seconds);
const mode = z.enum(MODES);
const move = z.object({ round, move: z.int().min(0), candidate: z.int().min(0) });
const page = { offset: z.int().min(0).default(0), limit: z.int().min(1).max(100).default(50) };

/** A built-in id, or a scenario file's content, which `parseScenario` goes on to check. */
const scenario = z.custom<string | object>(
  (input) => (typeof input === 'string' && input.length <= 200) || (typeof input === 'object' && input !== null),
  'expected the id of a built-in scenario, or a scenario object',
);

/** In place of a scenario: every round gets a new deal of this level. */
const deal = z.object({ level: z.int().min(1).max(LEVELS.length) });

const rules = {
  ...roomRulesSchema.shape,
  /** The time for a round or, in a market, for a turn. */
  seconds: seconds.nullish(),
};

const anyRoom = {
  bots: listOf(z.enum(BOT_IDS), 0, BOT_IDS.length).optional(),
  draws: z.enum(['same', 'own']).optional(),
  rank: z.enum(['value', 'rating']).optional(),
  /** Needed only where the server was started with one. */
  createKey: secret.optional(),
};

const plannedRound = z.object({
  ...rules,
  scenario: scenario.optional(),
  deal: deal.optional(),
  mode: mode.default('solo'),
});

/** A student is named by `seat` or, if they have none yet, by `student`: their place on the roster, from 0. */
const student = { seat: seat.optional(), student: z.int().min(0).optional() };
/** A student as the teacher types them in. `gradebookId` goes into the column that the host's view names. */
const typedEntry = z.object({
  name: rosterEntrySchema.shape.name,
  id: rosterEntrySchema.shape.id.default(null),
  gradebookId: z.string().max(200).optional(),
  email: z.string().max(200).optional(),
});
/** Milliseconds since 1970. */
const time = z.int().min(0).max(1e14);

/** What each request sends. Unknown fields are ignored, so that a newer client can talk to an older server. */
export const requestSchemas = {
  'room:create': z.object({
    ...anyRoom,
    ...rules,
    scenario: scenario.optional(),
    /** With a `seed`, the deals are those of `shortlist deal --seed`, from number `from` on. */
    deal: deal
      .extend({ seed: z.string().min(1).max(100).optional(), from: z.int().min(0).max(1e9).optional() })
      .optional(),
    /** In place of a scenario: the daily of this date. It has rounds and rules of its own, and no others can be set. */
    daily: z.iso.date().optional(),
    rounds: z.int().min(1).max(LIMITS.rounds).default(3),
    mode: mode.default('solo'),
    practice: z.boolean().default(false),
    /** Lets every seat move the match on with `round:begin`, so that friends can go on if the host leaves. */
    sharedControl: z.boolean().optional(),
  }),
  'class:create': z.object({
    ...anyRoom,
    title: z.string().min(1).max(120),
    plan: listOf(plannedRound, 1, LIMITS.plannedRounds),
    /** Each group's settings replace those of every round. */
    treatments: listOf(
      z.object({
        ...rules,
        name: z.string().min(1).max(LIMITS.nameLength),
        scenario: scenario.optional(),
        deal: deal.optional(),
      }),
      2,
      LIMITS.treatments,
    ).optional(),
    tableSize: z.int().min(MARKET_FIRMS.min).max(MARKET_FIRMS.max).default(4),
    roster: rosterSchema.optional(),
    /** With `link`, only personal links join. With `id`, a student id does too. */
    joinBy: z.enum(['id', 'link']).default('id'),
    /** Fills the class with simulated students. */
    rehearsal: z.boolean().default(false),
    homework: z
      .object({
        /** Until then students can join, but cannot begin. */
        opensAt: time.optional(),
        closesAt: time,
        graded: z.boolean().default(false),
        holdReviews: z.boolean().default(false),
      })
      .optional(),
  }),
  'room:peek': z.object({ code }),
  /** The initials of the student with this id, so that a page can ask before it claims their seat. */
  'room:initials': z.object({ code, studentId: secret }),
  'room:join': z.object({
    code,
    /** Not used where there is a roster, or a pass. */
    name: name.optional(),
    key: secret.optional(),
    studentId: secret.optional(),
    /** From a personal link, or from a host who moves the seat to a new device. */
    pass: secret.optional(),
    bot: z.boolean().default(false),
  }),
  'room:resume': z.object({ token: secret }),

  /** Under a chosen bar, `atLeast` is the value that the test asks about. */
  'round:test': move.extend({ atLeast: z.number().optional() }),
  /** With `forfeit`, a bot that has failed gives the round up: it counts as if its time had run out. */
  'round:hire': move.extend({ forfeit: z.boolean().optional() }),
  /** Homework: begins this seat's next round. Naming the round makes a resend harmless. */
  'round:begin': z.object({ round }),
  'round:results': z.object({ round, ...page }),
  'room:standings': z.object(page),
  /** The seat's true values, once everyone has finished the round and its reveal is waiting for a solver. */
  'round:values': z.object({ round: z.int().min(1) }),
  'seat:history': nothing,
  /** Gives back a roster entry whose seat has made no move, so that its student can claim it. */
  'seat:release': nothing,
  /** A pass with which the seat's holder can go on from another device. */
  'seat:pass': nothing,

  /** Naming the round makes a resend or a double click harmless. */
  'room:start': z.object({ round: round.optional() }),
  /** Ends the running round, or closes homework. Naming the round keeps a late request from ending the next. */
  'room:end': z.object({ round: round.optional() }),
  'room:pause': z.object({ paused: z.boolean() }),
  /** Adds time to the running round, for one seat or all. Without a seat, it moves homework's closing time. */
  'room:extend': z.object({
    seconds: z
      .number()
      .min(0.1)
      .max(366 * LIMITS.seconds),
    seat: seat.optional(),
  }),
  'room:lock': z.object({ locked: z.boolean() }),
  'room:hide-names': z.object({ hidden: z.boolean() }),
  /** After a match's last round: the same seats play another, with fresh standings. Round numbers carry on. */
  'room:rematch': nothing,
  'room:delete': nothing,
  'class:passes': nothing,
  /** The `class:create` request that would make this class again. `withRoster` adds the students who are not removed. */
  'class:settings': z.object({ withRoster: z.boolean().default(false) }),
  /** Homework that nobody has begun: another opening time, or null to open it now. */
  'class:opening': z.object({ opensAt: time.nullable() }),
  /** Adds students, or takes in a whole list again. Nobody is taken off the roster. */
  'class:roster': z.object({
    add: listOf(typedEntry, 1, LIMITS.seats).optional(),
    roster: rosterSchema.optional(),
  }),
  /** Corrects one entry of the roster. What is left out stays as it is. */
  'class:student': z.object({
    ...student,
    name: typedEntry.shape.name.optional(),
    id: rosterEntrySchema.shape.id.optional(),
    gradebookId: typedEntry.shape.gradebookId,
    email: typedEntry.shape.email,
  }),
  /** Answers the token of a new link that runs the class and cannot delete it. `name` says whose it is. */
  'class:assistant': z.object({ name }),
  'class:withdraw-assistant': z.object({ id: secret }),
  /** Replaces every round from `from` on. Nobody may have begun any of them. */
  'class:plan': z.object({
    from: round,
    plan: listOf(plannedRound, 0, LIMITS.plannedRounds),
    /** For each entry of `plan`, the number that it had before, or null if it is new. Without this, rounds are matched by content. */
    formerly: listOf(round.nullable(), 0, LIMITS.plannedRounds).optional(),
  }),
  'class:grading': z.object({
    dropLowest: z.int().min(0).max(LIMITS.plannedRounds).optional(),
    /** What the grade file holds for a removed student: a grade of 0, or no row. */
    removed: z.enum(['zero', 'omit']).optional(),
    noneBelowZero: z.boolean().optional(),
  }),
  /** One student's rounds and earlier attempts, and what the teacher has changed for them. */
  'seat:record': z.object(student),
  /** Homework: voids one play, so that the student can play that round again. */
  'seat:reset': z.object({ seat, round }),
  /** Frees a roster entry that the wrong student has claimed. In homework it voids all of its plays. */
  'seat:free': z.object({ seat }),
  /** Replaces a student's personal link. The old one, and every device on the seat, are shut out. The moves stay. */
  'seat:new-pass': z.object(student),
  'seat:excuse': z.object({ ...student, round, excused: z.boolean().default(true) }),
  /** Homework: a later closing time for one student, or null for the common one. */
  'seat:deadline': z.object({ ...student, closesAt: time.nullable() }),
  'seat:rename': z.object({ seat, name }),
  'seat:remove': z.object(student),
  'seat:readmit': z.object({ seat }),
  'seat:transfer': z.object({ seat }),
  /** Extra seconds that this seat gets in every timed round, or market turn, from the next one on. */
  'seat:allowance': z.object({ seat, seconds: z.number().min(0).max(LIMITS.seconds) }),
};

export type RequestName = keyof typeof requestSchemas;
/** A request as a client writes it. */
export type Request<Name extends RequestName> = z.input<(typeof requestSchemas)[Name]>;
/** A request as the server sees it: checked, with defaults filled in. */
export type Checked<Name extends RequestName> = z.output<(typeof requestSchemas)[Name]>;
