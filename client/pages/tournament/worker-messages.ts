import type { Batch, Entrant, Retirement, TournamentSetup } from '../../../shared/tournament/setup.ts';

/** A student's bot is the first entrant of its tournament. */
export const STUDENT = 0;

export const STUDENT_FILE = 'my-bot.mjs';

/** It has the random stream that the downloaded file has on the command line. */
export function studentEntrant(name: string): Entrant {
  return { id: STUDENT_FILE, name, bot: null, stream: STUDENT_FILE };
}

export const PRINTED_LINES = 50;

export type Task =
  | { task: 'name' }
  | { task: 'yardsticks'; setup: TournamentSetup }
  | ({ task: 'play' } & Batch)
  | { task: 'replay'; setup: TournamentSetup; round: number; retired: Retirement[] };

/** A careful worker reports every move of the student's bot. That is slow, and tells exactly where it hangs. */
export type Order = Task & { source: string | null; careful: boolean };

export type Inside = { round: number; moves: number } | 'loading' | null;

export type Report =
  | { kind: 'status'; inside: Inside }
  | { kind: 'printed'; line: string }
  | { kind: 'done'; result: unknown }
  | { kind: 'failed'; refused: boolean; message: string };
