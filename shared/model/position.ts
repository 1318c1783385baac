import { ShortlistError } from '../errors.ts';
import type { Belief } from './belief.ts';
import { type Answer, hire, type MadeMove, type Move, test } from './move.ts';
import type { Scenario } from './scenario.ts';
import { goneAfter, type TableView } from './table.ts';

/** What a player knows. It has no hidden field, so it is safe to hand to any strategy. */
export interface PositionView {
  readonly scenario: Scenario;
  readonly beliefs: readonly Belief[];
  readonly testsLeft: number;
  /** The candidate tested last, or `NOBODY`. Under the sequential order nobody before them can be tested. */
  readonly lastTested: number;
  /** The candidates whom this player has hired. */
  readonly hires: readonly number[];
  /** Whether the player has made their last move. */
  readonly finished: boolean;
  /** What the other firms have done in a market. It is null for someone who plays alone. */
  readonly table: TableView | null;
  canTest(candidate: number): boolean;
  canHire(candidate: number): boolean;
  /** Why the rules refuse a move, or null if they allow it. Whose turn it is, is a matter for the `Round`. */
  refusal(move: Move): ShortlistError | null;
  legalMoves(): Move[];
  /** The candidate with the highest mean among those who can be hired. Ties go to the lower index. */
  leader(): number;
  /** The move that is made for a player whose time has run out. */
  clockMove(): Move;
  /** What a finished player has earned, given every candidate's value. */
  payoff(values: ArrayLike<number>): number;
}

/** Stands for "no candidate" in an index. It comes before every candidate, so that it closes nobody off. */
export const NOBODY = -1;

/** Means that differ by less than this share are equal but for rounding. */
const TIE = 1e-12;

/** One player's beliefs, tests and hires, and the rules for changing them. */
export class Position implements PositionView {
  readonly beliefs: Belief[];
  readonly hires: number[] = [];
  testsLeft: number;
  lastTested = NOBODY;
  table: TableView | null = null;

  constructor(
    readonly scenario: Scenario,
    answers: readonly Answer[] = [],
  ) {
    this.beliefs = scenario.candidates.map(({ prior }) => prior);
    this.testsLeft = scenario.tests;
    for (const { candidate, passed } of answers) this.learn(candidate, passed);
  }

  /** What a player knows after their own moves and, in a market, after the turns that every firm has seen. */
  static after(scenario: Scenario, moves: readonly MadeMove[], table?: Omit<TableView, 'gone'> | null): Position {
    const position = new Position(scenario);
    for (const move of moves) position.apply(move);
    if (table) position.table = { ...table, gone: goneAfter(table.turns, scenario.candidates.length) };
    return position;
  }

  get finished(): boolean {
    return this.hires.length > 0;
  }

  /** Goes back to the start, so that one object can serve millions of rounds. */
  reset(): void {
    const { candidates, tests } = this.scenario;
    for (let i = 0; i < candidates.length; i++) this.beliefs[i] = candidates[i].prior;
    this.testsLeft = tests;
    this.lastTested = NOBODY;
    if (this.hires.length > 0) this.hires.length = 0;
  }

  canHire(candidate: number): boolean {
    return (
      this.beliefs[candidate] !== undefined && !this.finished && (this.table === null || !this.table.gone[candidate])
    );
  }

  canTest(candidate: number): boolean {
    if (!this.canHire(candidate) || !this.beliefs[candidate].testable || this.testsLeft === 0) return false;
    return candidate >= this.lastTested || this.scenario.order === 'free';
  }

  refusal({ kind, candidate }: Move): ShortlistError | null {
    return (kind === 'test' ? this.canTest(candidate) : this.canHire(candidate)) ? null : this.whyNot(candidate);
  }

  legalMoves(): Move[] {
    const candidates = [...this.beliefs.keys()];
    return [
      ...candidates.filter((candidate) => this.canTest(candidate)).map(test),
      ...candidates.filter((candidate) => this.canHire(candidate)).map(hire),
    ];
  }

  leader(): number {
    return highestMean(this.beliefs, this.table?.gone);
  }

  clockMove(): Move {
    return hire(this.leader());
  }

  payoff(values: ArrayLike<number>): number {
    return values[this.hires[0]];
  }

  /** Makes a move whose answer is known. An illegal one throws and changes nothing. */
  apply({ kind, candidate, passed }: MadeMove): void {
    if (kind === 'test') {
      this.learn(candidate, passed === true);
      return;
    }
    if (!this.canHire(candidate)) throw this.whyNot(candidate);
    this.hires.push(candidate);
  }

  /** Spends a test whose answer is known. An illegal one throws and changes nothing. */
  learn(candidate: number, passed: boolean): void {
    if (!this.canTest(candidate)) throw this.whyNot(candidate);
    this.beliefs[candidate] = this.beliefs[candidate].after(passed);
    this.testsLeft--;
    this.lastTested = candidate;
  }

  /** The answer that a legal test would get from this hidden draw. It spends nothing. */
  answer(candidate: number, quantiles: ArrayLike<number>): boolean {
    return quantiles[candidate] >= this.beliefs[candidate].cut;
  }

  checkCandidate(candidate: number): void {
    if (this.beliefs[candidate] === undefined) throw this.whyNot(candidate);
  }

  /** The reason for refusing a move on this candidate. The reasons that refuse a hire too come first. */
  private whyNot(candidate: number): ShortlistError {
    const belief = this.beliefs[candidate];
    if (belief === undefined) {
      const last = this.beliefs.length - 1;
      return new ShortlistError('invalid', `There is no candidate ${candidate}: they are numbered 0 to ${last}.`);
    }
    if (this.finished) return new ShortlistError('round_over', 'This player has already hired.');
    if (this.table?.gone[candidate])
      return new ShortlistError('already_hired', `Candidate ${candidate} has been hired.`);
    if (this.testsLeft === 0) return new ShortlistError('no_tests_left', 'No tests are left: hire someone.');
    if (!belief.testable) {
      return new ShortlistError('too_precise', `Candidate ${candidate} is known as precisely as tests can tell.`);
    }
    return new ShortlistError(
      'out_of_order',
      `Candidate ${candidate} comes before candidate ${this.lastTested}, who has already been tested.`,
    );
  }
}

/** The index of the highest mean among those who are not `gone`, or `NOBODY`. Ties go to the lower index. */
export function highestMean(beliefs: readonly Belief[], gone?: readonly boolean[]): number {
  let best = NOBODY;
  let toBeat = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < beliefs.length; i++) {
    const { mean } = beliefs[i];
    if (mean > toBeat && !gone?.[i]) {
      best = i;
      toBeat = mean * (1 + TIE);
    }
  }
  return best;
}
