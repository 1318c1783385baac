import { UnrecoverableError, Worker } from 'bullmq';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import type { BotFile } from '../bots/bot-file.ts';
import { Threads } from '../threads.ts';
import { connectRedis, type JobResult, parseJob, QUEUE_NAME } from './jobs.ts';

/**
 * BullMQ hands a job to another worker once its lock has lapsed, and by default fails it the second time. Batches
 * play in threads, which leaves this one free to renew short locks, and a job that runs twice gives the same result.
 */
const RECOVERY = { lockDuration: 5_000, stalledInterval: 2_000, maxStalledCount: 10 };

/** Plays jobs until it is closed. It runs the built-in bots and `files`, whatever a job may name. */
export async function startWorker(
  redisUrl: string,
  files: BotFile[],
  threadCount: number,
  warn: (message: string) => void,
): Promise<{ close(): Promise<void> }> {
  const redis = await connectRedis(redisUrl);
  const threads = new Threads(threadCount);
  threads.locate = ({ id, digest }) => {
    const file = files.find((file) => file.digest === digest);
    if (file) return file;
    throw new ShortlistError(
      'not_found',
      `A worker has no copy of the bot file ${id} with the same name and content. Name it in every worker’s --bots.`,
    );
  };
  const play = async ({ data }: { data: unknown }): Promise<JobResult> => {
    try {
      const outcome = await threads.play(parseJob(data));
      return outcome.kind === 'played' ? { ...outcome, tallies: Array.from(outcome.tallies) } : outcome;
    } catch (error) {
      throw error instanceof ShortlistError ? new UnrecoverableError(error.message) : error;
    }
  };
  // One job more than threads, so that a thread does not stand idle while a result travels.
  const worker = new Worker(QUEUE_NAME, play, { connection: redis, concurrency: threadCount + 1, ...RECOVERY });
  let lastWarning = '';
  const warnOnce = (message: string): void => {
    if (message !== lastWarning) warn(message);
    lastWarning = message;
  };
  worker.on('error', (error) => warnOnce(messageOf(error)));
  worker.on('failed', (_, error) => warnOnce(`A job failed: ${error.message}`));
  await worker.waitUntilReady();
  return {
    async close() {
      // Without Redis no job can be handed in, so there is nothing to wait for.
      await worker.close(redis.status !== 'ready');
      redis.disconnect();
      await threads.close();
    },
  };
}
