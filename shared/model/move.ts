export interface Move {
  readonly kind: 'test' | 'hire';
  readonly candidate: number;
}

/** A test that has been made, and whether it passed. */
export interface Answer {
  candidate: number;
  passed: boolean;
}

/** A move that has been made, with its answer. A hire has no answer, so its `passed` is null. */
export interface MadeMove extends Move {
  readonly passed: boolean | null;
}

/** One player's whole round, as it is stored and sent: the tests in order, then the hire. */
export interface Line {
  answers: Answer[];
  hired: number;
}

export function test(candidate: number): Move {
  return { kind: 'test', candidate };
}

export function hire(candidate: number): Move {
  return { kind: 'hire', candidate };
}

export function sameMove(a: Move, b: Move): boolean {
  return a.kind === b.kind && a.candidate === b.candidate;
}

/** The moves of a line in the order in which they were made. `hired` is null in a line that is not finished. */
export function movesOf({ answers, hired }: { answers: readonly Answer[]; hired: number | null }): MadeMove[] {
  const tests = answers.map(({ candidate, passed }): MadeMove => ({ kind: 'test', candidate, passed }));
  return hired === null ? tests : [...tests, { kind: 'hire', candidate: hired, passed: null }];
}

export function answersOf(moves: readonly MadeMove[]): Answer[] {
  return moves.filter(({ kind }) => kind === 'test').map(({ candidate, passed }) => ({ candidate, passed: !!passed }));
}

/** The line that a finished player's moves make. */
export function lineOf(moves: readonly MadeMove[]): Line {
  const hired = moves.find(({ kind }) => kind === 'hire');
  if (!hired) throw new Error('A line needs a hire.');
  return { answers: answersOf(moves), hired: hired.candidate };
}
