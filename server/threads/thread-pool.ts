import { Piscina } from 'piscina';
import { messageOf, ShortlistError } from '../../shared/errors.ts';

/** Piscina's `niceIncrement` is left out because it throws on Windows. A worker calls `lowerThreadPriority` instead. */
type PoolOptions = Omit<NonNullable<ConstructorParameters<typeof Piscina>[0]>, 'niceIncrement'>;

interface RunOptions {
  /** The function that the worker's file exports for this task. */
  name?: string;
  signal?: AbortSignal;
}

interface Threads<Task, Result> {
  piscina: Piscina<Task, Result>;
  /** Set once its last thread has ended while tasks were still queued. */
  abandoned: boolean;
  lastError: unknown;
}

/**
 * Worker threads whose failure costs a task at most, and never the process. Piscina alone throws an uncaught error when a
 * thread fails outside a task, and leaves queued tasks waiting for ever once its last thread has gone.
 */
export class ThreadPool<Task, Result> {
  private threads: Threads<Task, Result> | null = null;
  private closed = false;

  constructor(private readonly options: PoolOptions) {
    try {
      if (options.minThreads) this.threads = this.start();
    } catch {
      // The first task tries again, and its caller gets the error.
    }
  }

  /** Rejects if the task throws, if its thread ends, or if no thread can be started. */
  async run(task: Task, options: RunOptions = {}): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      if (this.closed) throw new ShortlistError('unavailable', 'Shortlist is shutting down.');
      this.threads ??= this.start();
      const { threads } = this;
      try {
        return await threads.piscina.run(task, options);
      } catch (error) {
        if (!threads.abandoned) throw error;
        // The task never began, so it is safe to give it to new threads.
        if (attempt === 1) continue;
        const cause = threads.lastError ? messageOf(threads.lastError) : 'it ended at once';
        throw new ShortlistError('unavailable', `A worker thread could not be started (${cause}). Try again shortly.`);
      }
    }
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.threads?.piscina.destroy();
  }

  private start(): Threads<Task, Result> {
    const piscina = new Piscina<Task, Result>(this.options);
    const threads: Threads<Task, Result> = { piscina, abandoned: false, lastError: null };
    piscina.on('error', (error) => {
      threads.lastError = error;
    });
    // Piscina starts a replacement, if it is going to, just after this event.
    piscina.on('workerDestroy', () => setImmediate(() => this.abandonIfStalled(threads)));
    return threads;
  }

  private abandonIfStalled(threads: Threads<Task, Result>): void {
    const { piscina } = threads;
    if (this.threads !== threads || piscina.threads.length > 0 || piscina.queueSize === 0) return;
    threads.abandoned = true;
    this.threads = null;
    void piscina.destroy();
  }
}
