import { ShortlistError } from '../../shared/errors.ts';
import { FairQueue } from './fair-queue.ts';

interface TurnLimits {
  /** How many tasks run at once. One owner never has more than one of them. */
  atOnce: number;
  mostWaiting: number;
  mostWaitingOfOwner: number;
  /** The refusal when too many are waiting. */
  busy: string;
}

/** Runs tasks a few at a time, and shares that time fairly between their owners. */
export class FairTurns {
  private readonly queue = new FairQueue<{ owner: string; start(): void }>();
  private readonly running = new Set<string>();

  constructor(private readonly limits: TurnLimits) {}

  async run<Result>(owner: string, task: () => Promise<Result>): Promise<Result> {
    const { queue, limits } = this;
    if (queue.size >= limits.mostWaiting || queue.waitingOf(owner) >= limits.mostWaitingOfOwner)
      throw new ShortlistError('rate_limited', limits.busy);
    await new Promise<void>((start) => {
      queue.add(owner, { owner, start });
      this.startNext();
    });
    const startedAt = performance.now();
    try {
      return await task();
    } finally {
      queue.charge(owner, performance.now() - startedAt);
      this.running.delete(owner);
      this.startNext();
    }
  }

  private startNext(): void {
    if (this.running.size >= this.limits.atOnce) return;
    const [next] = this.queue.take(undefined, (owner) => !this.running.has(owner));
    if (!next) return;
    this.running.add(next.owner);
    next.start();
  }
}
