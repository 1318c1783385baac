import { z } from 'zod';
import { ERROR_CODES } from '../errors.ts';
import type { Request, RequestName } from './requests.ts';
import {
  hostViewSchema,
  progressSchema,
  projectorViewSchema,
  resultSchema,
  revealSchema,
  roomInfoSchema,
  seatViewSchema,
  standingSchema,
  turnSchema,
} from './views.ts';

const nothing = z.strictObject({});
const count = z.int().min(0);
const created = z.strictObject({ code: z.string(), hostToken: z.string(), view: hostViewSchema });

/** What each request is answered with, beside `ok: true`. */
export const replySchemas = {
  'room:create': created,
  'class:create': created,
  'room:peek': roomInfoSchema.pick({
    code: true,
    title: true,
    kind: true,
    hasRoster: true,
    locked: true,
    joinBy: true,
    platform: true,
  }),
  /** `shared` is there if someone else on the roster has the same initials. */
  'room:initials': z.strictObject({ initials: z.string(), shared: z.literal(true).optional() }),
  'room:join': z.strictObject({ seatToken: z.string(), view: seatViewSchema }),
  'room:resume': z.strictObject({ view: z.union([seatViewSchema, hostViewSchema, projectorViewSchema]) }),
  'round:test': z.strictObject({ passed: z.boolean(), testsLeft: count, atLeast: z.number().optional() }),
  'round:hire': nothing,
  'round:begin': nothing,
  'round:results': z.strictObject({ results: z.array(resultSchema), total: count }),
  'room:standings': z.strictObject({ standings: z.array(standingSchema), total: count }),
  'round:values': z.strictObject({ values: z.array(z.number()).nullable() }),
  'seat:history': z.strictObject({
    rounds: z.array(
      z.strictObject({ round: count, value: z.number(), rating: z.number().nullable(), link: z.string().nullable() }),
    ),
  }),
  'seat:release': nothing,
  'seat:pass': z.strictObject({ pass: z.string() }),
  'room:start': z.strictObject({ round: count }),
  'room:end': nothing,
  'room:pause': nothing,
  'room:extend': nothing,
  'room:lock': nothing,
  'room:hide-names': nothing,
  'room:rematch': nothing,
  'room:delete': nothing,
  'class:passes': z.strictObject({
    passes: z.array(
      z.strictObject({
        name: z.string(),
        studentId: z.string().nullable(),
        pass: z.string(),
        email: z.string().optional(),
        removed: z.literal(true).optional(),
      }),
    ),
  }),
  'class:settings': z.strictObject({ request: z.custom<Request<'class:create'>>() }),
  /** `missing` names those on the roster whom a whole new list no longer holds. */
  'class:roster': z.strictObject({ added: count, missing: z.array(z.string()) }),
  'class:opening': nothing,
  'class:student': nothing,
  'class:assistant': z.strictObject({ id: z.string(), token: z.string() }),
  'class:withdraw-assistant': nothing,
  'class:plan': nothing,
  'class:grading': nothing,
  'seat:record': z.strictObject({
    rounds: z.array(
      z.strictObject({
        round: count,
        state: z.enum(['not_played', 'playing', 'finished', 'timed_out', 'no_move']),
        rating: z.number().nullable(),
        excused: z.boolean(),
        link: z.string().nullable(),
        /** The links of the plays that were voided, oldest first. */
        earlierAttempts: z.array(z.string()),
      }),
    ),
    closesAt: z.number().nullable(),
    /** The student's cell in the column that the host's view names as `gradebookColumn`. */
    gradebookId: z.string().optional(),
    /** The student's address, where the host's view has `asksForEmail`. */
    email: z.string().optional(),
  }),
  'seat:reset': nothing,
  'seat:free': nothing,
  'seat:new-pass': z.strictObject({ pass: z.string() }),
  'seat:excuse': nothing,
  'seat:deadline': nothing,
  'seat:rename': nothing,
  'seat:remove': nothing,
  'seat:readmit': nothing,
  'seat:transfer': z.strictObject({ pass: z.string() }),
  'seat:allowance': nothing,
} satisfies Record<RequestName, z.ZodType>;

export const refusalSchema = z.strictObject({
  ok: z.literal(false),
  error: z.strictObject({ code: z.enum(ERROR_CODES), message: z.string(), suggestion: z.string().optional() }),
});

/** What the server sends unasked. */
export const pushSchemas = {
  /** On connecting. A page whose own build differs is older than the server. */
  'server:hello': z.strictObject({ build: z.string() }),
  'round:started': z.strictObject({ round: count, commitment: z.string(), view: seatViewSchema }),
  /** The seat's view becomes `revealed`; `over` says that no round follows. */
  'round:revealed': revealSchema.extend({ over: z.boolean() }),
  /** Replaces the `progress` of the seat's view. */
  'room:progress': progressSchema,
  /** The turns from number `from` on, to every seat of the table, the mover included. */
  'market:turn': z.strictObject({
    round: count,
    from: count,
    turns: z.array(turnSchema),
    toMove: count.nullable(),
    remainingMs: z.number().min(0).nullable(),
  }),
  /** The whole view, after any change that this socket did not make and no other push tells. */
  'seat:view': seatViewSchema,
  'host:view': hostViewSchema,
  'projector:view': projectorViewSchema,
  /** This socket has lost its seat, or its room. A removed seat gets `seat:view` again if it is readmitted. */
  'room:left': z.strictObject({ reason: z.enum(['removed', 'moved', 'deleted']) }),
};

export type Reply<Name extends RequestName> = z.output<(typeof replySchemas)[Name]>;
export type Refusal = z.output<typeof refusalSchema>;
export type Acknowledgement<Name extends RequestName> =
  (Reply<Name> extends Record<string, never> ? { ok: true } : { ok: true } & Reply<Name>) | Refusal;
export type PushName = keyof typeof pushSchemas;
export type Push<Name extends PushName> = z.output<(typeof pushSchemas)[Name]>;
