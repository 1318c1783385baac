import type { Move } from '../../model/move.ts';

/** What is still to come from each move in a position, if perfect play follows. */
export interface Worths {
  value: number;
  /** Null where the move is not allowed. Under a chosen bar, a test has the worth of its best bar. */
  test: (number | null)[];
  hire: (number | null)[];
  /** Only under a chosen bar: for each candidate, the worth of each of their bars, lowest first. */
  bars?: { atLeast: number; worth: number }[][];
  /** Every move that loses nothing. */
  best: Move[];
}

/** The worth of one move, or null if it is not allowed. */
export function worthIn(worths: Worths, { kind, candidate, atLeast }: Move): number | null {
  if (atLeast === undefined) return worths[kind][candidate];
  return worths.bars?.[candidate].find((bar) => bar.atLeast >= atLeast)?.worth ?? null;
}
