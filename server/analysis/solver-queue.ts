import { LRUCache } from 'lru-cache';
import { messageOf } from '../../shared/errors.ts';
import { packagePath } from '../paths.ts';
import { FairQueue } from '../threads/fair-queue.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { Job, JobResult, TimedJob, TimedResult, WorkerSettings } from './jobs.ts';

/** How long an idle thread, and what it has solved, is kept. */
export const REMEMBER_MS = 600_000;

/** A warm-up job runs after every job that a room is waiting for. */
export type Priority = 'awaited' | 'warm-up';

interface QueueOptions {
  /** A job that runs for longer than this is stopped. */
  limitMs: number;
  /** The most jobs that go to the thread in one message. */
  batchSize: number;
  /** A background thread has low priority, and starts only when it is first needed. */
  background: boolean;
}

interface QueuedJob {
  room: string;
  job: Job;
  priority: Priority;
  resolve(result: JobResult): void;
}

/** The most scenario text that goes to the thread in one message, unless a single scenario is longer. */
const MOST_CHARACTERS = 100_000;
/**
 * In the quick queue a new scenario gets only this long at first. If it needs more, its room has used that time, and so
 * waits behind the rooms that have used less. Many new rooms with costly scenarios thus delay a cheap one very little.
 */
const FIRST_TRY_MS = 10;

/** The jobs of one worker thread, whose time is shared fairly between rooms. */
export class SolverQueue {
  unfinishedJobs = 0;
  private readonly pool: ThreadPool<TimedJob[], TimedResult[]>;
  /** The scenarios that have had their first try, and those of them that then took too long. */
  private readonly tried = new LRUCache<string, 'tried' | 'too-slow'>({ max: 500, ttl: REMEMBER_MS });
  private readonly waiting: Record<Priority, FairQueue<QueuedJob>> = {
    awaited: new FairQueue(),
    'warm-up': new FairQueue(),
  };
  private busy = false;

  constructor(private readonly options: QueueOptions) {
    this.pool = new ThreadPool({
      filename: packagePath('dist/server/analysis/solver-worker.js'),
      workerData: { lowPriority: options.background } satisfies WorkerSettings,
      minThreads: options.background ? 0 : 1,
      maxThreads: 1,
      idleTimeout: REMEMBER_MS,
    });
  }

  run(room: string, job: Job, priority: Priority): Promise<JobResult> {
    this.unfinishedJobs++;
    return new Promise((resolve) => {
      this.waiting[priority].add(room, { room, job, priority, resolve });
      if (!this.busy) void this.work();
    });
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async work(): Promise<void> {
    const { awaited, 'warm-up': warmUps } = this.waiting;
    this.busy = true;
    // Rooms that were committed together add their jobs in the same tick. Waiting for them makes one batch of those jobs.
    await null;
    while (awaited.size + warmUps.size > 0) {
      let [jobs, characters] = [0, 0];
      const fits = ({ job }: QueuedJob): boolean => {
        characters += job.scenario.length;
        return ++jobs <= this.options.batchSize && characters <= MOST_CHARACTERS;
      };
      await this.send((awaited.size > 0 ? awaited : warmUps).take(fits));
    }
    this.busy = false;
  }

  private async send(due: QueuedJob[]): Promise<void> {
    const { limitMs, background } = this.options;
    const isHopeless = ({ job }: QueuedJob): boolean => this.tried.get(job.scenario) === 'too-slow';
    for (const entry of due.filter(isHopeless)) this.finish(entry, { status: 'too-slow' });
    const taken = due.filter((entry) => !isHopeless(entry));
    if (taken.length === 0) return;
    const jobs = taken.map(({ job }) => ({
      ...job,
      limitMs: background || this.tried.has(job.scenario) ? limitMs : FIRST_TRY_MS,
    }));
    const results = await this.pool
      .run(jobs)
      .catch((error) => jobs.map((): TimedResult => ({ status: 'failed', cause: messageOf(error), ms: 0 })));
    const again = taken.filter((entry, i) => {
      const result = results[i];
      if (!result) return true;
      const stopped = result.status === 'too-slow';
      const hadItsTime = jobs[i].limitMs === limitMs;
      this.waiting[entry.priority].charge(entry.room, result.ms);
      this.tried.set(entry.job.scenario, stopped && hadItsTime ? 'too-slow' : 'tried');
      if (stopped && !hadItsTime) return true;
      this.finish(entry, result);
      return false;
    });
    for (const entry of again.reverse()) this.waiting[entry.priority].putBack(entry.room, entry);
  }

  private finish({ resolve }: QueuedJob, result: JobResult): void {
    this.unfinishedJobs--;
    resolve(result);
  }
}
