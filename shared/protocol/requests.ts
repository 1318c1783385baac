import { z } from 'zod';
import { BOT_IDS } from '../bots/catalogue.ts';
import { LEVELS } from '../deals/levels.ts';
import { SERVER_LIMITS as LIMITS, MARKET_FIRMS } from '../limits.ts';
import { MODES } from '../model/round.ts';
import { orderSchema, passShareSchema, widerRuleSchemas } from '../model/scenario-file.ts';
import { listOf } from '../validate.ts';
import { rosterSchema } from './roster.ts';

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
  tests: z.int().min(0).max(LIMITS.tests).optional(),
  order: orderSchema.optional(),
  passShare: passShareSchema.optional(),
  ...widerRuleSchemas,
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
  }),
  'class:create': z.object({
    ...anyRoom,
    title: z.string().min(1).max(120),
    plan: listOf(
      z.object({ ...rules, scenario: scenario.optional(), deal: deal.optional(), mode: mode.default('solo') }),
      1,
      LIMITS.plannedRounds,
    ),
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
    homework: z
      .object({
        /** Milliseconds since 1970. */
        closesAt: z.int().min(0).max(1e14),
        graded: z.boolean().default(false),
        holdReviews: z.boolean().default(false),
      })
      .optional(),
  }),
  'room:peek': z.object({ code }),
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
  'seat:history': nothing,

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
  'seat:rename': z.object({ seat, name }),
  'seat:remove': z.object({ seat }),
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
