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

/** One player's moves so far, as they are stored and sent. */
export interface LineSoFar {
  answers: readonly Answer[];
  /** The first candidate hired, or null if nobody has been. */
  hired: number | null;
  /** Everyone hired, in order. It may be left out where that is only `hired`. */
  hires?: number[];
  /** For each hire, how many tests came before it. It is left out where every hire came after the last test. */
  hiredAfter?: number[];
}

/** One player's whole round. */
export interface Line extends LineSoFar {
  answers: Answer[];
  hired: number;
}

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

export function hiresOf({ hired, hires }: Pick<LineSoFar, 'hired' | 'hires'>): number[] {
  return hires ?? (hired === null ? [] : [hired]);
}

/** The moves of a line in the order in which they were made. */
export function movesOf(line: LineSoFar): AnsweredMove[] {
  const { answers, hiredAfter } = line;
  const moves = answers.map(({ candidate, passed, atLeast }) => answeredMove('test', candidate, atLeast, passed));
  hiresOf(line).forEach((candidate, earlier) => {
    moves.splice((hiredAfter?.[earlier] ?? answers.length) + earlier, 0, { kind: 'hire', candidate, passed: null });
  });
  return moves;
}

/** The line that a player's moves so far make. It always lists the hires. */
export function lineSoFar(moves: readonly AnsweredMove[]): LineSoFar & { answers: Answer[]; hires: number[] } {
  const answers: Answer[] = [];
  const hires: number[] = [];
  const hiredAfter: number[] = [];
  for (const { candidate, passed, atLeast } of moves) {
    if (passed === null) {
      hires.push(candidate);
      hiredAfter.push(answers.length);
    } else answers.push(atLeast === undefined ? { candidate, passed } : { candidate, passed, atLeast });
  }
  const line = { answers, hired: hires[0] ?? null, hires };
  return hiredAfter[0] < answers.length ? { ...line, hiredAfter } : line;
}

/** The line that a finished player's moves make. It lists the hires only if there are several. */
export function lineOf(moves: readonly AnsweredMove[]): Line {
  const line = lineSoFar(moves);
  const { answers, hired, hires } = line;
  if (hired === null) throw new Error('A line needs a hire.');
  return hires.length > 1 ? { ...line, hired } : { answers, hired };
}
