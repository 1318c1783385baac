import { availableParallelism } from 'node:os';
import { messageOf } from '../../shared/errors.ts';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import type { Played, Replayed, Retired, Setback } from '../../shared/tournament/arena.ts';
import type { Venue } from '../../shared/tournament/conduct.ts';
import {
  type Batch,
  type Contest,
  type Entrant,
  hangReason,
  type Retirement,
} from '../../shared/tournament/contest.ts';
import type { Yardsticks } from '../../shared/tournament/result.ts';
import { packagePath } from '../paths.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import { LOADING, Pulse } from './pulse.ts';
import type { Inspection, ThreadSettings } from './thread.ts';

/** Each thread keeps its own solvers, so more threads than this are used only when asked for. */
export const DEFAULT_THREADS = Math.min(availableParallelism(), 8);

const WATCH_MS = 100;
const HEAP_MB = 2_048;

/** A pool of threads that play batches. A thread in which a bot hangs or crashes is replaced. */
export class Threads implements Venue {
  readonly width: number;
  /** Finds the file of an entrant that is not built in. Paths come from here only, never from a contest. */
  locate: (entrant: Entrant) => string | null = () => null;
  private readonly pool: ThreadPool<object, unknown>;

  constructor(count: number, settings: ThreadSettings = { budget: DEFAULT_BUDGET, lowPriority: false }) {
    this.width = 4 * count;
    this.pool = new ThreadPool({
      filename: packagePath('dist/server/tournament/thread.js'),
      name: 'play',
      minThreads: count,
      maxThreads: count,
      workerData: settings,
      // Flags of the calling process, such as --input-type, can keep a thread from starting.
      execArgv: [],
      // A young generation of fixed size keeps memory the same however long a tournament runs.
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB, maxYoungGenerationSizeMb: 12 },
    });
  }

  /** Loads a bot file to learn its name. A file that hangs or ends its thread retires. */
  inspect(path: string, seconds: number): Promise<Inspection | Retired> {
    return this.watched('inspect', { path }, seconds);
  }

  async play(batch: Batch, signal?: AbortSignal): Promise<Played | Setback> {
    const paths = this.pathsOf(batch.contest);
    if (paths.some(Boolean)) return this.watched('play', { ...batch, paths }, batch.contest.moveSeconds, signal);
    return this.pool.run({ ...batch, paths }, { signal }) as Promise<Played | Setback>;
  }

  replay(contest: Contest, round: number, retired: Retirement[]): Promise<Replayed | Setback> {
    return this.watched('replay', { contest, round, retired, paths: this.pathsOf(contest) }, contest.moveSeconds);
  }

  yardsticks(contest: Contest): Promise<Yardsticks> {
    return this.pool.run({ contest }, { name: 'yardsticks' }) as Promise<Yardsticks>;
  }

  close(): Promise<void> {
    return this.pool.close();
  }

  private pathsOf({ entrants }: Contest): (string | null)[] {
    return entrants.map((entrant) => (entrant.bot ? null : this.locate(entrant)));
  }

  /** Time is counted in looks at the pulse, so that a machine that slept does not take its bots for hung. */
  private async watched<Result>(
    name: string,
    task: object,
    seconds: number,
    signal?: AbortSignal,
  ): Promise<Result | Retired> {
    const pulse = new Pulse();
    const stop = new AbortController();
    signal?.addEventListener('abort', () => stop.abort());
    let hung: ReturnType<Pulse['read']> = null;
    let lastBeat = 0;
    let still = 0;
    const timer = setInterval(() => {
      const running = pulse.read();
      still = running?.beat === lastBeat ? still + 1 : 0;
      lastBeat = running?.beat ?? 0;
      if (still * WATCH_MS < seconds * 1000) return;
      hung = running;
      stop.abort();
    }, WATCH_MS);
    try {
      return (await this.pool.run({ ...task, pulse: pulse.buffer }, { name, signal: stop.signal })) as Result;
    } catch (error) {
      const culprit = hung ?? pulse.read();
      if (!culprit || signal?.aborted) throw error;
      const { entrant, round, moves } = culprit;
      const reason = hung ? hangReason(seconds, moves === LOADING) : `It ended its thread (${messageOf(error)}).`;
      return { kind: 'retired', entrant, round, moves: Math.max(0, moves), reason };
    } finally {
      clearInterval(timer);
    }
  }
}
