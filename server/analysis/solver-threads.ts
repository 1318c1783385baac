import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { packMoves } from '../../shared/model/play-codec.ts';
import { anyPlay } from '../../shared/model/round.ts';
import type { Job, JobResult, Jobs } from './jobs.ts';
import { type Priority, REMEMBER_MS, SolverQueue } from './solver-queue.ts';

const QUICK_LIMIT_MS = 400;
/** A reveal waits no longer than this for one job. After that it goes ahead, and its scores are filled in later. */
const SLOW_LIMIT_MS = 30_000;
const ATTEMPTS = 3;

/** Where the jobs go of a scenario that was too slow for the quick queue. */
type Placement = { status: 'slow'; queue: SolverQueue } | { status: 'too-slow' };

/**
 * Runs solvers in worker threads. Every scenario starts in the quick queue. One that passes the time limit there moves to
 * a slow queue of low priority, so a costly scenario delays only its own room and other costly ones.
 */
export class SolverThreads {
  private readonly quick = new SolverQueue({ limitMs: QUICK_LIMIT_MS, batchSize: 200, background: false });
  private readonly slow = [0, 1].map(() => new SolverQueue({ limitMs: SLOW_LIMIT_MS, batchSize: 1, background: true }));
  private readonly untimed = new SolverQueue({ limitMs: Number.POSITIVE_INFINITY, batchSize: 1, background: true });
  /** A costly scenario keeps its queue, because that queue's thread remembers what it has solved so far. */
  private readonly placements = new LRUCache<string, Placement>({ max: 100, ttl: REMEMBER_MS });
  private readonly warmedUp = new LRUCache<string, true>({ max: 50, ttl: REMEMBER_MS });
  private closed = false;

  constructor(private readonly log: Logger) {}

  /** Runs a job that players are waiting for. Gives null if it keeps failing or takes too long, so that play can go on. */
  run<Kind extends keyof Jobs>(
    room: string,
    kind: Kind,
    scenario: string,
    input: Jobs[Kind]['input'],
  ): Promise<Jobs[Kind]['output'] | null> {
    return this.withRetries({ kind, scenario, input }, (job) => this.route(room, job, 'awaited'));
  }

  /** Runs a job for as long as it takes, so that its result does not depend on the load. Gives null if it keeps failing. */
  runUntimed<Kind extends keyof Jobs>(
    room: string,
    kind: Kind,
    scenario: string,
    input: Jobs[Kind]['input'],
  ): Promise<Jobs[Kind]['output'] | null> {
    return this.withRetries({ kind, scenario, input }, (job) => this.untimed.run(room, job, 'awaited'));
  }

  /** Starts solving a scenario that will soon be asked about. */
  warmUp(room: string, scenario: string, bots: BotId[]): void {
    const key = `${bots} ${scenario}`;
    if (this.warmedUp.has(key)) return;
    this.warmedUp.set(key, true);
    const input = { lines: [packMoves(anyPlay(JSON.parse(scenario)))], draws: [], bots };
    void this.route(room, { kind: 'score', scenario, input }, 'warm-up');
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.quick, ...this.slow, this.untimed].map((queue) => queue.close()));
  }

  private async withRetries(
    job: Job,
    attempt: (job: Job) => Promise<JobResult>,
  ): Promise<Jobs[keyof Jobs]['output'] | null> {
    for (let attempts = 1; ; attempts++) {
      const result = await attempt(job);
      if (result.status === 'done') return result.output;
      if (this.closed) throw new ShortlistError('unavailable', 'The server is shutting down.');
      if (result.status === 'failed' && attempts < ATTEMPTS) continue;
      const cause = result.status === 'failed' ? result.cause : 'too slow';
      this.log.warn({ kind: job.kind, cause }, 'a solver gave no result');
      return null;
    }
  }

  private async route(room: string, job: Job, priority: Priority): Promise<JobResult> {
    if (!this.placements.has(job.scenario)) {
      const result = await this.quick.run(room, job, priority);
      if (result.status !== 'too-slow') return result;
    }
    const placement = this.placements.get(job.scenario) ?? { status: 'slow', queue: this.shortestSlowQueue() };
    if (placement.status === 'too-slow') return placement;
    this.placements.set(job.scenario, placement);
    const result = await placement.queue.run(room, job, priority);
    if (result.status === 'too-slow') this.placements.set(job.scenario, result);
    return result;
  }

  private shortestSlowQueue(): SolverQueue {
    return this.slow.reduce((a, b) => (b.unfinishedJobs < a.unfinishedJobs ? b : a));
  }
}
