// A play is its list of moves. Messages, files and the store have older forms, which must stay as they were released, and
// only this file reads and writes them.
import { type Answer, type AnsweredMove, answeredMove, type Moves } from './move.ts';

/** A play as messages and files hold it. `Hired` includes null where the play may still be going on. */
export interface Line<Hired = number> {
  answers: Answer[];
  /** The first candidate hired. */
  hired: Hired;
  /** Everyone hired, in order. It may be left out where that is only `hired`. */
  hires?: number[];
  /** For each hire, how many tests came before it. It is left out where every hire came after the last test. */
  hiredAfter?: number[];
}

/** A line in the short form in which it is stored and passed to worker threads. */
export interface PackedLine extends Omit<Line, 'answers'> {
  /** Each answer as one number: twice its candidate's index, plus one for a pass. */
  tests: number[];
  /** Under a chosen bar, each test's bar. */
  bars?: number[];
}

type Hires = Partial<Omit<Line<number | null>, 'answers'>>;

export function hiresOf({ hired = null, hires }: Hires): number[] {
  return hires ?? (hired === null ? [] : [hired]);
}

function withHires(tests: AnsweredMove[], line: Hires): AnsweredMove[] {
  const count = tests.length;
  hiresOf(line).forEach((candidate, earlier) => {
    tests.splice((line.hiredAfter?.[earlier] ?? count) + earlier, 0, { kind: 'hire', candidate, passed: null });
  });
  return tests;
}

export function movesOf(line: Hires & { answers: readonly Answer[] }): AnsweredMove[] {
  const tests = line.answers.map(({ candidate, passed, atLeast }) => answeredMove('test', candidate, atLeast, passed));
  return withHires(tests, line);
}

export function unpackMoves(line: PackedLine): AnsweredMove[] {
  const tests = line.tests.map((test, i) => answeredMove('test', test >> 1, line.bars?.[i], (test & 1) === 1));
  return withHires(tests, line);
}

/** The line of a play that may still be going on. It always lists the hires. */
export function lineSoFar(moves: Moves): Line<number | null> & { hires: number[] } {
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

/** The line of a finished play. It lists the hires only if there are several. */
export function lineOf(moves: Moves): Line {
  const line = lineSoFar(moves);
  const { answers, hired, hires } = line;
  if (hired === null) throw new Error('A line needs a hire.');
  return hires.length > 1 ? { ...line, hired } : { answers, hired };
}

export function packMoves(moves: Moves): PackedLine {
  const { answers, hired, hires, hiredAfter } = lineOf(moves);
  const tests = answers.map(({ candidate, passed }) => 2 * candidate + Number(passed));
  const bars = answers[0]?.atLeast === undefined ? undefined : answers.map(({ atLeast }) => atLeast as number);
  return packedLineIn({ tests, hired, hires, hiredAfter, bars });
}

/** Only the line of a stored play, without the fields that it leaves unset. */
export function packedLineIn({ tests, hired, hires, hiredAfter, bars }: PackedLine): PackedLine {
  const line: PackedLine = { tests, hired };
  if (hires) line.hires = hires;
  if (hiredAfter) line.hiredAfter = hiredAfter;
  if (bars) line.bars = bars;
  return line;
}

/** Where the fields of a line from outside disagree with each other. */
export function contradictionsIn(line: Line): string[] {
  const { hired, hiredAfter, answers } = line;
  const hires = hiresOf(line);
  const fits = (tests: number, i: number, all: number[]): boolean =>
    tests >= (all[i - 1] ?? 0) && tests <= answers.length;
  const misplaced = hiredAfter && (hiredAfter.length !== hires.length || !hiredAfter.every(fits));
  return [
    ...(hired === hires[0] ? [] : [`hired is ${hired}, but the first of the hires is ${hires[0]}.`]),
    ...(misplaced ? ['hiredAfter does not fit its tests and hires.'] : []),
  ];
}
