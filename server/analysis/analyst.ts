import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { Job, JobResult, Jobs } from './jobs.ts';
import { Lane, REMEMBER_MS } from './lane.ts';
import { UNSCORED } from './outcome.ts';

const QUICK_MS = 400;
/** A reveal waits no longer than this for one job. After that it goes ahead without scores or bots. */
const SLOW_MS = 30_000;

/**
 * Runs solvers off the event loop. Every scenario starts in the quick lane. One that outstays its time there moves to
 * a slow lane of low priority, so a costly scenario delays only its own room and other costly ones.
 */
export class Analyst {
  private readonly quick = new Lane(QUICK_MS, 200, { minThreads: 1 });
  private readonly slow = [0, 1].map(() => new Lane(SLOW_MS, 1, { minThreads: 0, niceIncrement: 10 }));
  /** A costly scenario keeps its lane, whose thread has what was solved so far. Null: even that took too long. */
  private readonly costly = new LRUCache<string, { lane: Lane | null }>({ max: 100, ttl: REMEMBER_MS });
  private readonly warmed = new LRUCache<string, true>({ max: 50, ttl: REMEMBER_MS });
  private closed = false;

  constructor(private readonly log: Logger) {}

  /** A job that fails or takes too long gives an empty result, so that no room waits for ever. */
  async ask<Kind extends keyof Jobs>(
    kind: Kind,
    scenario: string,
    input: Jobs[Kind]['input'],
  ): Promise<Jobs[Kind]['output']> {
    const result = await this.route({ kind, scenario, input });
    if ('output' in result) return result.output;
    if (this.closed) throw new ShortlistError('unavailable', 'The server is shutting down.');
    this.log.warn({ kind, cause: 'failure' in result ? result.failure : 'too slow' }, 'a solver gave no result');
    if (!('lines' in input)) return null;
    return { scores: input.lines.map(() => UNSCORED), botPlays: input.draws.map(() => input.bots.map(() => null)) };
  }

  /** Starts solving a scenario that will soon be asked about. */
  warm(scenario: string, bots: BotId[]): void {
    const key = `${bots} ${scenario}`;
    if (this.warmed.has(key)) return;
    this.warmed.set(key, true);
    void this.route({ kind: 'score', scenario, input: { lines: [{ tests: [], hired: 0 }], draws: [], bots } }, true);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([this.quick, ...this.slow].map((lane) => lane.close()));
  }

  private async route(job: Job, canWait = false): Promise<JobResult> {
    if (!this.costly.has(job.scenario)) {
      const result = await this.quick.run(job, canWait);
      if (!('tooSlow' in result)) return result;
    }
    const place = this.costly.get(job.scenario) ?? { lane: this.slow.reduce((a, b) => (b.load < a.load ? b : a)) };
    if (!place.lane) return { tooSlow: true };
    this.costly.set(job.scenario, place);
    const result = await place.lane.run(job, canWait);
    if ('tooSlow' in result) place.lane = null;
    return result;
  }
}
