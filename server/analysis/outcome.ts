import type { BotId } from '../../shared/bots/catalogue.ts';
import type { Answer, Line } from '../../shared/model/move.ts';
import type { Mode } from '../../shared/model/round.ts';
import type { ScenarioSpec } from '../../shared/model/scenario.ts';
import type { Result } from '../../shared/protocol/views.ts';

// A revealed round as it is stored. Scores and bots' moves are kept, not derived again, so that a later
// release's solvers cannot change a grade.

export interface Outcome {
  mode: Mode;
  draws: DrawOutcome[];
  /** The round was revealed before all of its plays could be scored. A later fact holds the complete outcome. */
  scoresPending?: true;
}

/** The plays on one hidden draw. They are one seat's, a whole room's, or those of a market table in turn order. */
export interface DrawOutcome {
  seed: string;
  group: number;
  /** The deal, in a round that was played on deals. */
  scenario?: ScenarioSpec;
  plays: PlayOutcome[];
  absentBots: BotId[];
}

export interface Score {
  skill: number | null;
  basis: Result['basis'];
  rating: number | null;
}

export interface PlayOutcome extends Score {
  seat: number | null;
  bot: BotId | null;
  /** The tests and their answers, as packed by `packAnswers`. */
  tests: number[];
  hired: number;
  value: number;
  timedOut: boolean;
  /** Milliseconds from the deal to each move. It is empty for a bot in a solo round, which plays after the round ends. */
  times: number[];
}

export const UNSCORED: Score = { skill: null, basis: null, rating: null };

/** Stores each answer as one number: twice its candidate's index, plus one for a pass. */
export function packAnswers(answers: readonly Answer[]): number[] {
  return answers.map(({ candidate, passed }) => 2 * candidate + Number(passed));
}

export function unpackAnswers(tests: readonly number[]): Answer[] {
  return tests.map((test) => ({ candidate: test >> 1, passed: (test & 1) === 1 }));
}

/** A line in the short form in which it is stored and passed to worker threads. */
export type PackedLine = Pick<PlayOutcome, 'tests' | 'hired'>;

export function packLine({ answers, hired }: Line): PackedLine {
  return { tests: packAnswers(answers), hired };
}

export function unpackLine({ tests, hired }: PackedLine): Line {
  return { answers: unpackAnswers(tests), hired };
}

/** Whether the player did anything before the clock hired for them. A round without a move earns no credit. */
export function madeAMove({ timedOut, tests }: Pick<PlayOutcome, 'timedOut' | 'tests'>): boolean {
  return !timedOut || tests.length > 0;
}
