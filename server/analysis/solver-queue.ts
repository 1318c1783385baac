import { LRUCache } from 'lru-cache';
import { messageOf } from '../../shared/errors.ts';
import { packagePath } from '../paths.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { Batch, Job, JobResult, WorkerSettings } from './jobs.ts';

/** How long an idle thread, and what it has solved, is kept. */
export const REMEMBER_MS = 600_000;

/** Among new scenarios, a warm-up job runs after every job that a room is waiting for. */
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
  job: Job;
  priority: Priority;
  resolve(result: JobResult): void;
}

/** The most scenario text that goes to the thread in one message, unless a single new scenario is longer. */
const NEW_CHARACTERS = 30_000;

/**
 * The jobs of one worker thread. Jobs on scenarios that it has solved before are cheap, and go to it in batches. Between
 * two such batches it tries new scenarios, and hands back the rest once one proves costly. So many costly ones delay a
 * room no longer than one does.
 */
export class SolverQueue {
  unfinishedJobs = 0;
  private readonly pool: ThreadPool<Batch, JobResult[]>;
  private readonly solved = new LRUCache<string, true>({ max: 100, ttl: REMEMBER_MS });
  private waiting: QueuedJob[] = [];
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

  run(job: Job, priority: Priority): Promise<JobResult> {
    this.unfinishedJobs++;
    return new Promise((resolve) => {
      this.waiting.push({ job, priority, resolve });
      if (!this.busy) void this.work();
    });
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private async work(): Promise<void> {
    this.busy = true;
    // Rooms that were committed together add their jobs in the same tick. Waiting for them makes one batch of those jobs.
    await null;
    while (this.waiting.length > 0) {
      await this.send(this.waiting.filter(({ job }) => this.solved.has(job.scenario)));
      await this.send(firstFew(this.waiting.filter(({ job }) => !this.solved.has(job.scenario)).sort(byUrgency)));
    }
    this.busy = false;
  }

  private async send(due: QueuedJob[]): Promise<void> {
    if (due.length === 0) return;
    const taken = due.slice(0, this.options.batchSize);
    const leaving = new Set(taken);
    this.waiting = this.waiting.filter((entry) => !leaving.has(entry));
    const results = await this.pool
      .run({ jobs: taken.map(({ job }) => job), limitMs: this.options.limitMs })
      .catch((error) => taken.map((): JobResult => ({ status: 'failed', cause: messageOf(error) })));
    this.unfinishedJobs -= results.length;
    this.waiting = taken.splice(results.length).concat(this.waiting);
    for (const [i, { job, resolve }] of taken.entries()) {
      if (results[i].status === 'done') this.solved.set(job.scenario, true);
      resolve(results[i]);
    }
  }
}

/** The leading jobs that have the first one's priority, as far as their scenarios fit in one message. */
function firstFew(sorted: QueuedJob[]): QueuedJob[] {
  const scenarios = new Set<string>();
  let characters = 0;
  return sorted.filter(({ job: { scenario }, priority }) => {
    if (scenarios.has(scenario)) return true;
    characters += scenario.length;
    const fits = scenarios.size === 0 || (priority === sorted[0].priority && characters <= NEW_CHARACTERS);
    if (fits) scenarios.add(scenario);
    return fits;
  });
}

/** Among jobs of one priority, the scenario with the shortest text goes first, because it is likely to be the quickest. */
function byUrgency(a: QueuedJob, b: QueuedJob): number {
  const isWarmUp = ({ priority }: QueuedJob): number => Number(priority === 'warm-up');
  return isWarmUp(a) - isWarmUp(b) || a.job.scenario.length - b.job.scenario.length;
}
