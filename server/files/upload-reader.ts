import { ShortlistError } from '../../shared/errors.ts';
import { packagePath } from '../paths.ts';
import { FairTurns } from '../threads/fair-turns.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { ReadJob, ReadOutcome } from './read-worker.ts';

const READER_HEAP_MB = 400;

/** A thread that starts with its first file and ends when idle. A file's time counts only from its turn. */
class Lane {
  private readonly pool = new ThreadPool<ReadJob | null, ReadOutcome>({
    filename: packagePath('dist/server/files/read-worker.js'),
    minThreads: 0,
    maxThreads: 1,
    idleTimeout: 60_000,
    resourceLimits: { maxOldGenerationSizeMb: READER_HEAP_MB },
  });
  private readonly turns: FairTurns;

  /** Each file that waits is held in memory, so only `mostWaiting` may. */
  constructor(
    private readonly limitMs: number,
    mostWaiting: number,
  ) {
    const busy = 'Many files are being read. Try again shortly.';
    this.turns = new FairTurns({ atOnce: 1, mostWaiting: 2 * mostWaiting, mostWaitingOfOwner: mostWaiting, busy });
  }

  /** It gives null if the file takes too much time. */
  read(sender: string, job: ReadJob): Promise<ReadOutcome | null> {
    return this.turns.run(sender, async () => {
      try {
        // The time that the thread takes to start is not the file's.
        await this.pool.run(null, { name: 'start' });
        return await this.pool.run(job, { signal: AbortSignal.timeout(this.limitMs) });
      } catch (error) {
        const { name, code } = error as NodeJS.ErrnoException;
        if (name === 'AbortError') return null;
        throw code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooCostly() : error;
      }
    });
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}

/** Reads uploads in threads. A file that is not read within a second starts again in a second thread, out of the others' way. */
export class UploadReader {
  private readonly quick = new Lane(1_000, 20);
  private readonly slow = new Lane(30_000, 4);

  async read(sender: string, job: ReadJob): Promise<ReadOutcome> {
    const outcome = (await this.quick.read(sender, job)) ?? (await this.slow.read(sender, job));
    if (!outcome) throw tooCostly();
    return outcome;
  }

  async close(): Promise<void> {
    await Promise.all([this.quick.close(), this.slow.close()]);
  }
}

function tooCostly(): ShortlistError {
  return new ShortlistError(
    'too_large',
    'The file takes too much time or memory to read. Save only the table, as CSV.',
  );
}
