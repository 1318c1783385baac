import type { BotId } from '../../shared/bots/catalogue.ts';
import type { AnsweredMove, Move } from '../../shared/model/move.ts';
import type { PackedLine } from '../../shared/model/play-codec.ts';
import type { TableView } from '../../shared/model/table.ts';
import type { Budget } from '../../shared/solve/budget.ts';
import type { Score } from './outcome.ts';

/** What one solver may spend on a room's scenario. It is less than the default, since a server shares its memory. */
export const ROOM_BUDGET: Budget = { positions: 5_000_000, bytes: 100_000_000 };

/** What a worker thread can be asked about a scenario. */
export interface Jobs {
  score: {
    input: { lines: PackedLine[]; draws: { seed: string; quantiles: number[] }[]; bots: BotId[] };
    /** `botPlays` holds each bot's play on each draw. A play is null if the scenario is too large for that bot. */
    output: { scores: Score[]; botPlays: ((PackedLine & Score & { value: number }) | null)[][] };
  };
  /** A built-in bot's move, in a market or for a simulated student. The input holds only what that firm knows, and nothing of the hidden draw. */
  turn: {
    input: { bot: BotId; streamSeed: string; moves: AnsweredMove[]; table: Omit<TableView, 'gone'> | null };
    output: Move | null;
  };
}

export interface Job<Kind extends keyof Jobs = keyof Jobs> {
  kind: Kind;
  /** A scenario spec as JSON. */
  scenario: string;
  input: Jobs[Kind]['input'];
}

/** A job with the time after which it is stopped. */
export interface TimedJob extends Job {
  limitMs: number;
}

export type JobResult =
  { status: 'done'; output: Jobs[keyof Jobs]['output'] } | { status: 'too-slow' } | { status: 'failed'; cause: string };

/** A result, with how much of the thread's time it took. */
export type TimedResult = JobResult & { ms: number };

export interface WorkerSettings {
  lowPriority: boolean;
}
