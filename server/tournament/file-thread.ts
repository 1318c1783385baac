import { Worker } from 'node:worker_threads';
import { messageOf } from '../../shared/errors.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import type { Retired } from '../../shared/tournament/block-player.ts';
import { blockOf, firstRoundOf, hangReason } from '../../shared/tournament/setup.ts';
import { packagePath } from '../paths.ts';
import { blockingChannel, type PortEnd, sendAndWake } from './bots/blocking-port.ts';
import type { BotFile } from './bots/bot-file.ts';
import { relayProcess } from './bots/process-channel.ts';
import type { Broken, FileTask, FileThreadData, FileThreadMessage } from './file-thread-worker.ts';
import { MoveStatus, type RunningBot } from './move-status.ts';

/** A young generation of fixed size keeps memory the same however long a tournament runs. */
export const THREAD_MEMORY = { maxOldGenerationSizeMb: 2_048, maxYoungGenerationSizeMb: 12 };

const CHECK_MS = 100;
/** A cancelled task gets this long to finish, which is usually quicker than starting a thread and loading its bot again. */
const CANCEL_MS = 500;

/** A thread that has loaded certain bot files and no others. It takes one task at a time, and ends if a bot hangs. */
export class FileThread {
  ended = false;
  private readonly status = new MoveStatus();
  private readonly channel: PortEnd;
  private readonly worker: Worker;
  private pending: { resolve(result: unknown): void; reject(error: unknown): void } | null = null;

  constructor(
    private readonly files: (BotFile | null)[],
    budget: Budget,
  ) {
    const [ours, theirs] = blockingChannel();
    this.channel = ours;
    this.worker = new Worker(packagePath('dist/server/tournament/file-thread-worker.js'), {
      workerData: { files, budget, status: this.status.buffer, channel: theirs } satisfies FileThreadData,
      transferList: [theirs.port],
      // Flags of the calling process, such as --input-type, can keep a thread from starting.
      execArgv: [],
      resourceLimits: THREAD_MEMORY,
    });
    this.worker
      .on('error', (error) => this.close(error))
      .on('exit', (code) => this.close(new Error(`exit code ${code}`)));
    ours.port.on('message', (message: FileThreadMessage) => {
      if ('command' in message) relayProcess(message.command, message.channel);
      else this.pending?.resolve(message.result);
    });
  }

  /** Time is counted in checks of the status, so that a machine that slept does not take its bots for hung. */
  async run<Result>(task: FileTask, seconds: number, signal?: AbortSignal): Promise<Result | Retired | Broken> {
    let hung: RunningBot | null = null;
    let lastCall: number | undefined;
    let checks = 0;
    const timer = setInterval(() => {
      const running = this.status.read();
      checks = running && running.call === lastCall ? checks + 1 : 0;
      lastCall = running?.call;
      if (checks * CHECK_MS < seconds * 1000) return;
      hung = running;
      this.close();
    }, CHECK_MS);
    let cancelling: NodeJS.Timeout | undefined;
    const cancel = (): void => {
      cancelling = setTimeout(() => this.close(), CANCEL_MS);
    };
    signal?.addEventListener('abort', cancel);
    try {
      return (await new Promise((resolve, reject) => {
        this.pending = { resolve, reject };
        sendAndWake(this.channel, task);
      })) as Result;
    } catch (error) {
      const culprit = hung ?? this.status.read() ?? this.onlyFile();
      if (!culprit || signal?.aborted) throw error;
      const { entrant, moves, loading } = culprit;
      const round = loading ? firstRoundOfTask(task) : culprit.round;
      const reason = hung ? hangReason(seconds, loading) : `It ended its thread (${messageOf(error)}).`;
      return { kind: 'retired', entrant, round, moves, reason };
    } finally {
      clearInterval(timer);
      clearTimeout(cancelling);
      signal?.removeEventListener('abort', cancel);
    }
  }

  async close(cause: unknown = new Error('The thread was closed.')): Promise<void> {
    this.ended = true;
    this.pending?.reject(cause);
    await this.worker.terminate();
  }

  /** A bot that is alone in its thread can break our code there by changing the built-in objects, so it is to blame. */
  private onlyFile(): RunningBot | null {
    const alone = this.files.length === 1 && this.files[0] !== null;
    return alone ? { call: 0, loading: true, entrant: 0, round: 0, moves: 0 } : null;
  }
}

export function firstRoundOfTask(task: FileTask): number {
  if (task.name === 'play') return firstRoundOf(task.firstBlock);
  return task.name === 'replay' ? firstRoundOf(blockOf(task.round)) : 1;
}
