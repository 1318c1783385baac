import { ShortlistError } from '../../../shared/errors.ts';
import type { Interruption, Played, Replayed, Retired } from '../../../shared/tournament/block-player.ts';
import type { Yardsticks } from '../../../shared/tournament/result.ts';
import { type BatchPlayer, replayPastHangs } from '../../../shared/tournament/run-tournament.ts';
import {
  type Batch,
  DEFAULT_MOVE_SECONDS,
  hangReason,
  type Retirement,
  type TournamentSetup,
} from '../../../shared/tournament/setup.ts';
import { UnreachableError } from '../../lib/errors.ts';
import { reloadIfUpgraded } from '../../lib/upgrade.ts';
import { type Inside, type Order, type Report, STUDENT, type Task } from './worker-messages.ts';

const TICK_MS = 100;
const SUSPICIOUS_MS = 1_000;

/**
 * Plays one tournament in a web worker, with a student's bot if `source` is given. A page on plain http has no shared
 * memory to observer, so a worker that falls silent is replaced, and its task is done again with every move reported.
 */
export class WorkerPlayer implements BatchPlayer {
  readonly width = 1;
  onPrint: (line: string) => void = () => {};
  private worker: Worker | null = null;
  private turn: Promise<unknown> = Promise.resolve();
  private readonly closed = new AbortController();

  constructor(private readonly source: string | null) {}

  /** Loads the student's bot. If it cannot be loaded, the refusal says why. */
  name(): Promise<string> {
    return this.ask({ task: 'name' });
  }

  yardsticks(setup: TournamentSetup): Promise<Yardsticks> {
    return this.ask({ task: 'yardsticks', setup });
  }

  play(batch: Batch): Promise<Played | Interruption> {
    return this.ask({ task: 'play', ...batch });
  }

  replay(setup: TournamentSetup, round: number, known: Retirement[]): Promise<Replayed> {
    return replayPastHangs(setup, known, (retired) => this.ask({ task: 'replay', setup, round, retired }));
  }

  close(): void {
    this.closed.abort();
    this.discard();
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = null;
  }

  private ask<Result>(task: Task): Promise<Result> {
    const result = this.turn.then(() => this.attempt({ ...task, source: this.source, careful: false }));
    this.turn = result.catch(() => {});
    return result as Promise<Result>;
  }

  private attempt(order: Order): Promise<unknown> {
    const { signal } = this.closed;
    signal.throwIfAborted();
    this.worker ??= new Worker(new URL('./student-bot-worker.ts', import.meta.url), { type: 'module' });
    const { worker } = this;
    const watchful = order.source !== null && !order.careful && (order.task === 'play' || order.task === 'replay');
    let inside: Inside = null;
    let silentMs = 0;
    let timer: ReturnType<typeof setInterval>;

    return new Promise((resolve, reject) => {
      timer = setInterval(() => {
        silentMs += TICK_MS;
        if (signal.aborted) return reject(signal.reason);
        if (inside ? silentMs < DEFAULT_MOVE_SECONDS * 1000 : !watchful || silentMs < SUSPICIOUS_MS) return;
        clearInterval(timer);
        this.discard();
        const reason = hangReason(DEFAULT_MOVE_SECONDS, inside === 'loading');
        if (inside === 'loading') reject(new ShortlistError('invalid', reason));
        else if (inside) resolve({ kind: 'retired', entrant: STUDENT, ...inside, reason } satisfies Retired);
        else resolve(this.attempt({ ...order, careful: true }));
      }, TICK_MS);
      worker.onerror = (event) => {
        // An error without a message is a worker whose file did not load.
        if (!event.message) void reloadIfUpgraded();
        this.discard();
        reject(event.message ? new Error(event.message) : new UnreachableError());
      };
      worker.onmessage = ({ data }: MessageEvent<Report | undefined>) => {
        if (data?.kind === 'printed') this.onPrint(data.line);
        if (data?.kind === 'done') resolve(data.result);
        if (data?.kind === 'failed')
          reject(data.refused ? new ShortlistError('invalid', data.message) : new Error(data.message));
        if (data?.kind === 'status') [inside, silentMs] = [data.inside, 0];
      };
      worker.postMessage(order);
    }).finally(() => clearInterval(timer));
  }
}
