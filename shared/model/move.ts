export interface Move {
  readonly kind: 'test' | 'hire';
  readonly candidate: number;
  /** Under a chosen bar, the test asks whether the value is at least this. Without it, the test takes the usual bar. */
  readonly atLeast?: number;
}

/** A test that has been made, and whether it passed. Under a chosen bar it always holds its bar. */
export interface Answer {
  candidate: number;
  passed: boolean;
  atLeast?: number;
}

/** A move that has been made, with its answer. A hire has no answer, so its `passed` is null. */
export interface AnsweredMove extends Move {
  readonly passed: boolean | null;
}

/** A play: one player's moves in the order in which they were made. */
export type Moves = readonly AnsweredMove[];

export function test(candidate: number): Move {
  return { kind: 'test', candidate };
}

/** A test with its bar, or with none if that is undefined. */
export function testAt(candidate: number, atLeast: number | undefined): Move {
  return atLeast === undefined ? test(candidate) : { kind: 'test', candidate, atLeast };
}

export function hire(candidate: number): Move {
  return { kind: 'hire', candidate };
}

/** A move with its answer. It is on the path of every live move, where spreading one object into another costs too much. */
export function answeredMove(
  kind: Move['kind'],
  candidate: number,
  atLeast: number | undefined,
  passed: boolean | null,
): AnsweredMove {
  return atLeast === undefined ? { kind, candidate, passed } : { kind, candidate, atLeast, passed };
}

export function sameMove(a: Move, b: Move): boolean {
  return a.kind === b.kind && a.candidate === b.candidate && a.atLeast === b.atLeast;
}

export function hiresIn(moves: Moves): number[] {
  return moves.filter(({ kind }) => kind === 'hire').map(({ candidate }) => candidate);
}

export function testCount(moves: Moves): number {
  return moves.reduce((count, { kind }) => count + Number(kind === 'test'), 0);
}
