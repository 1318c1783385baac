import { ShortlistError } from '../errors.ts';
import type { Move } from './move.ts';

/** A move as every firm in a market sees it, which is without its answer. */
export interface Turn extends Move {
  readonly firm: number;
}

/** What one firm in a market knows beside its own answers. Firms are numbered in turn order, so firm 0 moves first. */
export interface TableView {
  readonly firm: number;
  readonly firms: number;
  readonly turns: readonly Turn[];
  /** For each candidate, whether some firm has hired them. */
  readonly gone: readonly boolean[];
}

/** Which of the candidates these turns have hired. */
export function goneAfter(turns: readonly Turn[], candidates: number): boolean[] {
  const gone = new Array<boolean>(candidates).fill(false);
  for (const { kind, candidate } of turns) if (kind === 'hire') gone[candidate] = true;
  return gone;
}

export function checkMarketSize(candidates: number, firms: number): void {
  if (candidates >= firms) return;
  throw new ShortlistError('invalid', `A market of ${firms} firms needs ${firms} candidates, and has ${candidates}.`);
}
