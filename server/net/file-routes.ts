import express, { type RequestHandler, Router } from 'express';
import { z } from 'zod';
import { READ_SETTINGS } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { validate } from '../../shared/validate.ts';
import { tooManyBytes } from '../files/limits.ts';
import type { ReadJob, ReadOutcome } from '../files/read-worker.ts';
import { scenarioJsonSchema } from '../files/scenario/json-schema.ts';
import { packagePath } from '../paths.ts';
import { ThreadPool } from '../threads/thread-pool.ts';

/** How many uploads may be under way at once. Each may hold a whole file in memory. */
const MOST_UPLOADS = 16;
const READ_MS = 30_000;
const READER_HEAP_MB = 400;

/** `rows` and `columns` grow with each correction that is made in a preview. */
const LONGEST_SETTING = 6000;

const querySchema = z.object({
  filename: z.string().max(300).optional(),
  preview: z.literal('1').optional(),
  ...Object.fromEntries(READ_SETTINGS.map((key) => [key, z.string().max(LONGEST_SETTING).optional()])),
});

const rawBody = express.raw({ type: () => true, limit: SERVER_LIMITS.fileBytes });

/** Reads uploads in a thread of their own, which starts with the first and ends when idle. */
export function fileRoutes(): { router: Router; close(): Promise<void> } {
  const pool = new ThreadPool<ReadJob, ReadOutcome>({
    filename: packagePath('dist/server/files/read-worker.js'),
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: READER_HEAP_MB },
  });
  let uploads = 0;

  async function read(job: ReadJob): Promise<ReadOutcome> {
    try {
      return await pool.run(job, { signal: AbortSignal.timeout(READ_MS) });
    } catch (error) {
      const { name, code } = error as NodeJS.ErrnoException;
      if (name !== 'AbortError' && code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new ShortlistError(
        'too_large',
        'The file takes too much time or memory to read. Save only the table, as CSV.',
      );
    }
  }

  const upload =
    (kind: ReadJob['kind']): RequestHandler =>
    async (request, response) => {
      const { filename = null, preview, ...settings } = validate(querySchema, request.query, 'Query');
      if (uploads >= MOST_UPLOADS)
        throw new ShortlistError('rate_limited', 'Many files are being read. Try again shortly.');
      uploads++;
      try {
        const failure = await new Promise<unknown>((resolve) => rawBody(request, response, resolve));
        if (failure) throw uploadError(failure);
        const bytes = request.body ?? new Uint8Array();
        const outcome = await read({ kind, bytes, filename, settings, preview: preview !== undefined });
        if (!outcome.ok) throw new ShortlistError(outcome.code, outcome.message);
        response.json(outcome);
      } finally {
        uploads--;
      }
    };

  const router = Router()
    .post('/read/roster', upload('roster'))
    .post('/read/scenario', upload('scenario'))
    .get('/scenario.schema.json', (_request, response) => {
      response.type('application/schema+json').json(scenarioJsonSchema());
    });
  return { router, close: () => pool.close() };
}

function uploadError(failure: unknown): ShortlistError {
  const tooLarge = (failure as { type?: string }).type === 'entity.too.large';
  if (tooLarge) return tooManyBytes(SERVER_LIMITS.fileBytes, 'The file is larger than');
  return new ShortlistError('invalid', 'The file did not arrive whole. Send it again.');
}
