import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { type Redis, ReplyError } from 'ioredis';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { count } from '../../../shared/tournament/report/wording.ts';
import type { Progress } from '../../../shared/tournament/result.ts';
import {
  type BatchPlayer,
  noProgress,
  playTournament,
  unlessAborted,
} from '../../../shared/tournament/run-tournament.ts';
import type { Batch, TournamentSetup } from '../../../shared/tournament/setup.ts';
import { Tally } from '../../../shared/tournament/tally.ts';
import type { Runner } from '../run.ts';
import { connectRedis, type JobData, type JobResult, jobOf, QUEUE_NAME, RELEASE } from './jobs.ts';

/** The version of checkpoints and job results. It is part of their keys, so those of another version are not read. */
const PROGRESS_VERSION = 2;
const KEPT_SECONDS = 7 * 24 * 3_600;
const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: 'exponential', delay: 500 },
  removeOnComplete: { age: KEPT_SECONDS },
  removeOnFail: { age: KEPT_SECONDS },
};
const LONGEST_PAUSE_MS = 200;
const NO_WORKER_MS = 3_000;
const CLEAN_UP_MS = 2_000;

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);

/**
 * Plays tournaments on BullMQ. A job's id follows from its content, so adding it again changes nothing, and its result
 * is counted once however often it ran. What has been counted is kept in Redis, and the same command carries on there.
 */
export class Coordinator {
  private readonly queue: Queue<JobData, JobResult>;
  private readonly checkpoints = new Set<string>();
  private readonly removals = new Set<Promise<unknown>>();
  /** Only the oldest job is asked about, since results are counted in order. */
  private oldest: Promise<unknown> = Promise.resolve();
  private saidNoWorker = false;

  private constructor(
    private readonly redis: Redis,
    private readonly note: (message: string) => void,
  ) {
    this.queue = new Queue(QUEUE_NAME, { connection: redis, defaultJobOptions: JOB_OPTIONS });
    // Errors are ignored because the client reconnects by itself, and commands wait until it has.
    this.queue.on('error', () => {});
    redis.on('ready', () => note('Redis is back.'));
  }

  static async connect(redisUrl: string, note: (message: string) => void): Promise<Coordinator> {
    return new Coordinator(await connectRedis(redisUrl), note);
  }

  /** `width` jobs are kept on the queue. The exact values are worked out here. */
  runner(width: number, yardsticks: BatchPlayer['yardsticks']): Runner {
    const run: Runner = async (setup, retired, options) => {
      const key = digestOf([RELEASE, PROGRESS_VERSION, setup]);
      const checkpoint = `${QUEUE_NAME}:checkpoint:${key}`;
      this.checkpoints.add(checkpoint);
      const stored = await unlessAborted(this.redis.get(checkpoint), options.signal);
      const progress = stored ? parseCheckpoint(setup, stored) : noProgress(setup, retired);
      if (stored) this.note(`Resuming after ${count(progress.tally.rounds)} rounds.`);
      const uncounted: string[] = [];
      const play: BatchPlayer['play'] = (batch, signal) => {
        const id = `${key}-${digestOf(batch.retired)}-${batch.firstBlock}`;
        uncounted.push(id);
        signal.addEventListener('abort', () => {
          uncounted.length = 0;
          this.remove(id);
        });
        return this.play(id, batch, signal);
      };
      const onProgress: typeof options.onProgress = async (now, result) => {
        const counted = uncounted.shift();
        const text = JSON.stringify({ ...now, tally: Array.from(now.tally.numbers) });
        await this.redis.set(checkpoint, text, 'EX', KEPT_SECONDS);
        if (counted) this.remove(counted);
        await options.onProgress?.(now, result);
      };
      return playTournament(setup, { width, play, yardsticks }, { progress, onProgress, signal: options.signal });
    };
    return (...args) =>
      run(...args).catch((error) => {
        if (!(error instanceof ReplyError)) throw error;
        throw new ShortlistError('unavailable', `Redis refused a command: ${messageOf(error)}`);
      });
  }

  /** A finished tournament leaves nothing behind. Any other leaves its checkpoints. */
  async close(finished: boolean): Promise<void> {
    const forgotten = finished && this.checkpoints.size > 0 ? this.redis.del([...this.checkpoints]) : null;
    const tidied = Promise.allSettled([forgotten, ...this.removals]).then(() => this.queue.close());
    await Promise.race([tidied, sleep(CLEAN_UP_MS, null, { ref: false })]);
    this.redis.disconnect();
  }

  private play(id: string, batch: Batch, signal: AbortSignal): Promise<JobResult> {
    const add = (): Promise<unknown> => this.queue.add('batch', jobOf(batch), { jobId: id });
    const outcome = Promise.all([add(), this.oldest]).then(() => this.resultOf(id, add, signal));
    this.oldest = outcome.catch(() => {});
    return outcome;
  }

  /** Polls for the result, because BullMQ trims its events and loses them while a connection is down. */
  private async resultOf(id: string, add: () => Promise<unknown>, signal: AbortSignal): Promise<JobResult> {
    let failedBefore = false;
    for (let pause = 2, waited = 0; ; waited += pause, pause = Math.min(1.5 * pause, LONGEST_PAUSE_MS)) {
      signal.throwIfAborted();
      const job = await this.queue.getJob(id);
      signal.throwIfAborted();
      if (job?.returnvalue) return job.returnvalue;
      if (job?.finishedOn) {
        // The first failure may be left from an earlier run, and its cause may have been fixed since.
        if (failedBefore) throw new ShortlistError('unavailable', `A job failed. ${job.failedReason}`);
        failedBefore = true;
        await this.queue.remove(id);
      }
      // A job is also missing after Redis lost its data, or when another run of the same command has counted it.
      if (!job || job.finishedOn) await add();
      if (waited > NO_WORKER_MS && !job?.processedOn && !this.saidNoWorker) {
        this.saidNoWorker = true;
        this.note('Waiting for a free worker. Start one with: shortlist worker --redis-url URL');
      }
      await sleep(pause, null, { signal });
    }
  }

  /** BullMQ leaves a job that is being played. Such a job is dropped once it is a week old. */
  private remove(id: string): void {
    const removal: Promise<unknown> = this.queue
      .remove(id)
      .catch(() => {})
      .finally(() => this.removals.delete(removal));
    this.removals.add(removal);
  }
}

function parseCheckpoint(setup: TournamentSetup, text: string): Progress {
  const { tally, forfeits, retired, records } = JSON.parse(text);
  return { tally: new Tally(setup.entrants.length, tally), forfeits, retired, records };
}
