import type { Budget } from '../../shared/solve/budget.ts';
import type { Retired } from '../../shared/tournament/block-player.ts';
import type { BotFile } from './bots/bot-file.ts';
import { FileThread } from './file-thread.ts';
import type { Broken, FileTask } from './file-thread-worker.ts';

interface Slot {
  key: string;
  thread: FileThread;
  busy: boolean;
}

/**
 * Keeps threads for each set of files, and runs only `count` tasks at once, in the order of arrival. More would share
 * the cores, and a bot's time would then depend on how many others were entered.
 */
export class FileThreadPool {
  private slots: Slot[] = [];
  private readonly waiting: { key: string; begin(): void }[] = [];
  private readonly running: string[] = [];
  private readonly closing = new AbortController();

  constructor(
    private readonly count: number,
    private readonly budget: Budget,
  ) {}

  /** `name` tells apart two entries of the same file, which must not share its state. */
  async run<Result>(
    name: string,
    files: (BotFile | null)[],
    task: FileTask,
    seconds: number,
    signal?: AbortSignal,
  ): Promise<Result | Retired | Broken> {
    const key = JSON.stringify([name, files]);
    await new Promise<void>((begin) => {
      this.waiting.push({ key, begin });
      // The tasks of one batch arrive together, and all of them are seen before any is chosen.
      queueMicrotask(() => this.beginTasks());
    });
    let slot: Slot | undefined;
    try {
      this.closing.signal.throwIfAborted();
      signal?.throwIfAborted();
      this.slots = this.slots.filter(({ thread }) => !thread.ended);
      slot = this.slots.find((other) => other.key === key && !other.busy);
      if (!slot) {
        slot = { key, thread: new FileThread(files, this.budget), busy: false };
        this.slots.push(slot);
      }
      slot.busy = true;
      return await slot.thread.run<Result>(task, seconds, signal);
    } finally {
      if (slot) slot.busy = false;
      this.running.splice(this.running.indexOf(key), 1);
      this.beginTasks();
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    await Promise.all(this.slots.map(({ thread }) => thread.close()));
  }

  /** A bot gets a second thread only when no other bot is waiting, so that a slow one does not take every core. */
  private beginTasks(): void {
    while (this.running.length < this.count && this.waiting.length > 0) {
      const unserved = this.waiting.findIndex(({ key }) => !this.running.includes(key));
      const [{ key, begin }] = this.waiting.splice(Math.max(0, unserved), 1);
      this.running.push(key);
      begin();
    }
  }
}
