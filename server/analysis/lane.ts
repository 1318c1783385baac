import { LRUCache } from 'lru-cache';
import { Piscina } from 'piscina';
import { messageOf } from '../../shared/errors.ts';
import { packagePath } from '../paths.ts';
import type { Batch, Job, JobResult } from './jobs.ts';

export const REMEMBER_MS = 600_000;

interface Waiting {
  job: Job;
  /** No room waits for it yet. */
  canWait: boolean;
  resolve(result: JobResult): void;
}

/**
 * One worker thread. Jobs on scenarios that it has solved before go to it together, up to `mostAtOnce`. Between two such
 * batches it tries one new scenario, so that many costly ones delay a room no longer than one does.
 */
export class Lane {
  load = 0;
  private readonly pool: Piscina<Batch, JobResult[]>;
  private readonly solved = new LRUCache<string, true>({ max: 100, ttl: REMEMBER_MS });
  private waiting: Waiting[] = [];
  private busy = false;

  constructor(
    private readonly limitMs: number,
    private readonly mostAtOnce: number,
    options: { minThreads: number; niceIncrement?: number },
  ) {
    const filename = packagePath('dist/server/analysis/solver-worker.js');
    this.pool = new Piscina({ ...options, filename, maxThreads: 1, idleTimeout: REMEMBER_MS });
  }

  run(job: Job, canWait: boolean): Promise<JobResult> {
    this.load++;
    return new Promise((resolve) => {
      this.waiting.push({ job, canWait, resolve });
      if (!this.busy) void this.work();
    });
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }

  private async work(): Promise<void> {
    this.busy = true;
    // Lets the other rooms of the same commit add their jobs.
    await null;
    while (this.waiting.length > 0) {
      await this.send(this.waiting.filter(({ job }) => this.solved.has(job.scenario)));
      const [next] = this.waiting.filter(({ job }) => !this.solved.has(job.scenario)).sort(byUrgency);
      if (next) await this.send(this.waiting.filter(({ job }) => job.scenario === next.job.scenario));
    }
    this.busy = false;
  }

  private async send(due: Waiting[]): Promise<void> {
    if (due.length === 0) return;
    const taken = due.slice(0, this.mostAtOnce);
    const leaving = new Set(taken);
    this.waiting = this.waiting.filter((entry) => !leaving.has(entry));
    const results = await this.pool
      .run({ jobs: taken.map(({ job }) => job), limitMs: this.limitMs })
      .catch((error) => taken.map(() => ({ failure: messageOf(error) })));
    this.load -= taken.length;
    for (const [i, { job, resolve }] of taken.entries()) {
      if ('output' in results[i]) this.solved.set(job.scenario, true);
      resolve(results[i]);
    }
  }
}

/** A short scenario is likely to be quick. */
function byUrgency(a: Waiting, b: Waiting): number {
  return Number(a.canWait) - Number(b.canWait) || a.job.scenario.length - b.job.scenario.length;
}
