export interface Move {
  readonly kind: 'test' | 'hire';
  readonly candidate: number;
}

export interface Answer {
  candidate: number;
  passed: boolean;
}

/** One player's whole round: the tests in order, then the hire. */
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
