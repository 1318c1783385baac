import { Redis } from 'ioredis';
import { z } from 'zod';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import type { Interruption, Played } from '../../../shared/tournament/block-player.ts';
import { modeSchema, seedSchema } from '../../../shared/tournament/request.ts';
import { LONGEST_BATCH } from '../../../shared/tournament/run-tournament.ts';
import { type Batch, blockCount, TOURNAMENT_LIMITS as LIMITS } from '../../../shared/tournament/setup.ts';
import { listOf, validate } from '../../../shared/validate.ts';
import { packageInfo } from '../../paths.ts';

export const QUEUE_NAME = 'shortlist-tournaments';

/** Another release's bots may play differently, so both ends of the queue must run the same one. */
export const RELEASE = packageInfo().version;

/** In Redis, a batch's setup is stored under the key `contest`. */
export interface JobData extends Omit<Batch, 'setup'> {
  release: string;
  contest: Batch['setup'];
}

export function jobOf({ setup, ...batch }: Batch): JobData {
  return { ...batch, release: RELEASE, contest: setup };
}

export type JobResult = Played | Interruption;

const index = z.int().min(0);
const text = z.string().max(5_000);

const jobSchema = z.object({
  release: z.literal(RELEASE, `differs from this worker’s, ${RELEASE}`),
  firstBlock: index,
  blocks: z.int().min(1).max(LONGEST_BATCH),
  retired: listOf(
    z.object({ entrant: index.max(LIMITS.bots), round: index, moves: index, reason: text }),
    0,
    LIMITS.bots,
  ),
  spentMs: listOf(z.number().min(0), 0, LIMITS.bots).optional(),
  contest: z.object({
    scenario: z.unknown().transform((input) => parseScenario(input).spec),
    mode: modeSchema,
    firms: z.int().min(1).max(MARKET_FIRMS.max),
    seed: seedSchema,
    rounds: z.int().min(1).max(LIMITS.rounds),
    moveSeconds: z.number().positive().max(LIMITS.moveSeconds),
    botSeconds: z.number().positive().max(LIMITS.botSeconds).optional(),
    entrants: listOf(
      z.object({ id: text, name: text, stream: text, bot: z.enum(BOT_IDS).nullable(), digest: text.optional() }),
      1,
      LIMITS.bots,
    ),
  }),
});

/** A job is outside input: anyone who can reach Redis can write one. */
export function parseJob(data: unknown): Batch {
  const inRange = jobSchema.refine(
    ({ firstBlock, blocks, contest }) => firstBlock + blocks <= blockCount(contest.rounds),
    'its blocks lie past the last round',
  );
  const { contest, ...batch } = validate(inRange, data, 'Job');
  return { ...batch, setup: contest };
}

/** Refuses a Redis that cannot be reached now. Once connected, commands wait out an outage, as BullMQ's workers need. */
export async function connectRedis(url: string): Promise<Redis> {
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let cause = 'no answer';
  redis.on('error', (error: NodeJS.ErrnoException) => {
    cause = messageOf(error) || String(error.code);
  });
  try {
    await redis.connect();
    return redis;
  } catch {
    redis.disconnect();
    // The address may hold a password, so only its host is shown.
    throw new ShortlistError('unavailable', `Cannot reach Redis at ${new URL(url).host}: ${cause}`);
  }
}
