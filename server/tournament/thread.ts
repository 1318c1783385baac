// What a playing thread does. `threads.ts` is the other side.
import { Piscina } from 'piscina';
import type { Bot } from '../../shared/bots/bot.ts';
import { BOTS } from '../../shared/bots/index.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import {
  Arena,
  type Played,
  type Replayed,
  type Retired,
  type Setback,
  type Watch,
} from '../../shared/tournament/arena.ts';
import { describeThrown } from '../../shared/tournament/bot-script.ts';
import {
  type Batch,
  blockOf,
  type Contest,
  firstRoundOf,
  isOutBy,
  type Retirement,
} from '../../shared/tournament/contest.ts';
import type { Yardsticks } from '../../shared/tournament/result.ts';
import { yardsticksOf } from '../../shared/tournament/yardsticks.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { loadBotFile } from './bot-file.ts';
import { divertOutput } from './bot-output.ts';
import { LOADING, Pulse } from './pulse.ts';

export interface ThreadSettings {
  budget: Budget;
  lowPriority: boolean;
}

export type Inspection = { kind: 'loaded'; name: string } | { kind: 'broken'; reason: string };

/** `paths` has the file of each entrant that is not built in. */
interface Seating {
  contest: Contest;
  retired: Retirement[];
  paths: (string | null)[];
  pulse?: SharedArrayBuffer;
}

const { budget, lowPriority }: ThreadSettings = Piscina.workerData;

if (lowPriority) lowerThreadPriority();

let pulse = new Pulse();
let shownRound: number | null = null;
let hostsFiles = false;
let kept: { key: string; arena: Arena } | null = null;

const watch: Watch = {
  enter: (entrant, round, moves) => pulse.enter(entrant, round, moves),
  leave: () => pulse.leave(),
};

export async function inspect(task: { path: string; pulse: SharedArrayBuffer }): Promise<Inspection> {
  pulse = new Pulse(task.pulse);
  const loaded = await load(task.path, 0, 1);
  return 'kind' in loaded ? { kind: 'broken', reason: loaded.reason } : { kind: 'loaded', name: loaded.name };
}

export async function play(task: Seating & Batch): Promise<Played | Setback> {
  const arena = await arenaFor(task, task.firstBlock);
  return arena instanceof Arena ? arena.play(task) : arena;
}

export async function replay(task: Seating & { round: number }): Promise<Replayed | Setback> {
  const arena = await arenaFor(task, blockOf(task.round));
  shownRound = task.round;
  return arena instanceof Arena ? arena.replay(task.round, task.retired) : arena;
}

export function yardsticks({ contest }: { contest: Contest }): Yardsticks {
  return yardsticksOf(contest, budget);
}

/** The last arena is kept, with all that its bots have worked out. */
async function arenaFor(task: Seating, block: number): Promise<Arena | Setback> {
  const { contest, retired } = task;
  if (task.pulse) pulse = new Pulse(task.pulse);
  const paths = task.paths.map((path, entrant) => (isOutBy(retired, entrant, block) ? null : path));
  const key = JSON.stringify([contest, paths]);
  if (kept?.key === key) return kept.arena;
  kept = null;
  const bots: Bot[] = [];
  for (const [entrant, path] of paths.entries()) {
    // A retired bot is never asked for a move, so any bot can hold its place.
    const loaded = path ? await load(path, entrant, firstRoundOf(block)) : null;
    if (loaded && 'kind' in loaded) return loaded;
    bots.push(loaded?.bot ?? BOTS[contest.entrants[entrant].bot ?? 'blind']);
  }
  kept = { key, arena: new Arena(contest, bots, budget, watch) };
  return kept.arena;
}

async function load(path: string, entrant: number, round: number): Promise<{ name: string; bot: Bot } | Retired> {
  if (!hostsFiles) {
    hostsFiles = true;
    divertOutput(() => shownRound === null || pulse.read()?.round === shownRound);
    process.on('uncaughtException', (error) => console.error(`Outside any move, a bot threw ${describeThrown(error)}`));
  }
  pulse.enter(entrant, round, LOADING);
  try {
    return await loadBotFile(path);
  } catch (error) {
    return { kind: 'retired', entrant, round, moves: 0, reason: messageOf(error) };
  } finally {
    pulse.leave();
  }
}
