import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import type { Interruption, Played, Replayed, Retired } from '../../shared/tournament/block-player.ts';
import type { Yardsticks } from '../../shared/tournament/result.ts';
import { type BatchPlayer, withRetirement } from '../../shared/tournament/run-tournament.ts';
import {
  type Batch,
  BLOCK_ROUNDS,
  blockOf,
  type Entrant,
  isOutBy,
  type Retirement,
  type TournamentSetup,
} from '../../shared/tournament/setup.ts';
import { talliesOf } from '../../shared/tournament/tally.ts';
import { packagePath } from '../paths.ts';
import { ThreadPool } from '../threads/thread-pool.ts';
import type { BotFile } from './bots/bot-file.ts';
import { firstRoundOfTask, THREAD_MEMORY } from './file-thread.ts';
import { FileThreadPool } from './file-thread-pool.ts';
import type { Broken, FileTask, Loaded } from './file-thread-worker.ts';
import type { ThreadSettings } from './thread.ts';

/** Each thread keeps its own solvers, so more threads than this are used only when asked for. */
export const DEFAULT_THREADS = Math.min(availableParallelism(), 8);

type PlayTask = Extract<FileTask, { name: 'play' }>;
type Task = Extract<FileTask, { name: 'play' | 'replay' }>;

/**
 * Plays batches in threads. Outside a market, the built-in bots play in one pool and each bot file in threads of its
 * own, so that no file can change what another bot sees. Their rounds are then put side by side.
 */
export class Threads implements BatchPlayer {
  readonly width: number;
  /** Finds the file of an entrant that is not built in. Paths come from here only, never from a job. */
  locate: (entrant: Entrant) => BotFile | null = () => null;
  private readonly builtIns: ThreadPool<object, unknown>;
  private readonly files: FileThreadPool;

  constructor(count: number, settings: ThreadSettings = { budget: DEFAULT_BUDGET, lowPriority: false }) {
    this.width = 4 * count;
    this.files = new FileThreadPool(count, settings.budget);
    this.builtIns = new ThreadPool({
      filename: packagePath('dist/server/tournament/thread.js'),
      name: 'play',
      minThreads: count,
      maxThreads: count,
      workerData: settings,
      // Flags of the calling process, such as --input-type, can keep a thread from starting.
      execArgv: [],
      resourceLimits: THREAD_MEMORY,
    });
  }

  /** Loads a bot file to learn its name. A file that hangs or ends its thread retires. */
  inspect(file: BotFile, seconds: number): Promise<Loaded | Broken | Retired> {
    return this.files.run(file.id, [file], { name: 'inspect' }, seconds);
  }

  async play(batch: Batch & { silent?: boolean }, signal?: AbortSignal): Promise<Played | Interruption> {
    const task: PlayTask = { ...batch, name: 'play' };
    const groups = groupsOf(batch.setup);
    if (groups.length === 1) return this.playPastHangs(task, signal);
    // Every group listens to the signal, and Node would take more than ten listeners for a leak.
    if (signal) setMaxListeners(0, signal);
    const parts = await Promise.all(
      groups.map((group) => this.playPastHangs({ ...partOf(task, group), withRows: true }, signal)),
    );
    const whole: Required<Played> = { kind: 'played', tallies: [], forfeits: [], retired: [], records: [], rows: [] };
    for (const [i, part] of parts.entries()) {
      const renumber = <Item extends { entrant: number }>(item: Item): Item => ({
        ...item,
        entrant: groups[i][item.entrant],
      });
      if (part.kind !== 'played') return renumber(part);
      whole.forfeits.push(...part.forfeits.map(renumber));
      whole.retired.push(...part.retired.map(renumber));
      part.rows?.forEach((columns, place) => {
        whole.rows[groups[i][place]] = columns;
        whole.records[groups[i][place]] = part.records[place];
      });
    }
    return {
      ...whole,
      tallies: talliesOf(whole.rows, BLOCK_ROUNDS),
      rows: batch.setup.keepRounds ? whole.rows : undefined,
    };
  }

  async replay(setup: TournamentSetup, round: number, retired: Retirement[]): Promise<Replayed | Interruption> {
    const task: Task = { name: 'replay', setup, round, retired };
    const groups = groupsOf(setup);
    if (groups.length === 1) return this.run(task);
    const whole: Replayed = { kind: 'replayed', round, values: [], tables: [[]] };
    for (const group of groups) {
      const part = await this.run<Replayed>(partOf(task, group));
      if (part.kind !== 'replayed') return { ...part, entrant: group[part.entrant] };
      whole.values = part.values;
      for (const play of part.tables[0])
        whole.tables[0][group[play.entrant]] = { ...play, entrant: group[play.entrant] };
    }
    return whole;
  }

  yardsticks(setup: TournamentSetup): Promise<Yardsticks> {
    return this.builtIns.run({ setup }, { name: 'yardsticks' }) as Promise<Yardsticks>;
  }

  async close(): Promise<void> {
    await Promise.all([this.builtIns.close(), this.files.close()]);
  }

  /** A hang ends its thread and loses the batch, so the batch is played again with that bot retired. */
  private async playPastHangs(task: PlayTask, signal?: AbortSignal): Promise<Played | Interruption> {
    const outcome = await this.run<Played>(task, signal);
    if (outcome.kind !== 'retired') return outcome;
    const again = await this.playPastHangs({ ...task, retired: withRetirement(task.retired, outcome) }, signal);
    return again.kind === 'played' ? { ...again, retired: [outcome, ...again.retired] } : again;
  }

  private async run<Result extends Played | Replayed>(
    task: Task,
    signal?: AbortSignal,
  ): Promise<Result | Interruption> {
    const { entrants, moveSeconds } = task.setup;
    if (entrants.every(({ bot }) => bot))
      return this.builtIns.run(task, { name: task.name, signal }) as Promise<Result>;
    const round = firstRoundOfTask(task);
    const files = entrants.map((entrant, i) =>
      entrant.bot || isOutBy(task.retired, i, blockOf(round)) ? null : this.locate(entrant),
    );
    const name = files.some(Boolean) ? entrants.map(({ id }) => id).join() : 'retired';
    const outcome = await this.files.run<Result>(name, files, task, moveSeconds, signal);
    return outcome.kind === 'broken' ? { ...outcome, kind: 'retired', round, moves: 0 } : outcome;
  }
}

/** The entrants that play in one thread together. In a market all do, because they sit at the same tables. */
function groupsOf({ firms, entrants }: TournamentSetup): number[][] {
  const all = [...entrants.keys()];
  if (firms > 1) return [all];
  const files = all.filter((i) => !entrants[i].bot).map((i) => [i]);
  return [all.filter((i) => entrants[i].bot), ...files].filter((group) => group.length > 0);
}

/** The task for some of the entrants, who are numbered afresh from 0. */
export function partOf<Whole extends Pick<Batch, 'setup' | 'retired' | 'spentMs'>>(
  task: Whole,
  group: number[],
): Whole {
  return {
    ...task,
    setup: { ...task.setup, entrants: group.map((i) => task.setup.entrants[i]) },
    retired: task.retired
      .filter(({ entrant }) => group.includes(entrant))
      .map((out) => ({ ...out, entrant: group.indexOf(out.entrant) })),
    spentMs: group.map((i) => task.spentMs?.[i] ?? 0),
  };
}
