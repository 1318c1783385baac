import { ShortlistError } from '../errors.ts';
import type { Belief } from './belief.ts';
import type { Moves } from './move.ts';
import { type Answer, type AnsweredMove, hire, type Move, testAt } from './move.ts';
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
  readonly hiresLeft: number;
  /** What the tests so far have cost. */
  readonly spent: number;
  /** Whether the player has made their last move. */
  readonly finished: boolean;
  /** What the other firms have done in a market. It is null for someone who plays alone. */
  readonly table: TableView | null;
  /** Whether the candidate has been hired by anyone, or dismissed under no return. */
  isGone(candidate: number): boolean;
  canTest(candidate: number): boolean;
  canHire(candidate: number): boolean;
  /** Why the rules refuse a move, or null if they allow it. Whose turn it is, is a matter for the `Round`. */
  refusal(move: Move): ShortlistError | null;
  /** Under a chosen bar, it has one test for each bar that asks a different question. */
  legalMoves(): Move[];
  /** The move as it would be made: under a chosen bar, a legal test without a bar gets the usual one. */
  withBar(move: Move): Move;
  /** The candidate with the highest mean among those who are not gone. Ties go to the lower index. */
  leader(): number;
  /** The highest means among those who are not gone, one for each open place, in ascending index. */
  leaders(): number[];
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
  private readonly noReturn: boolean;

  constructor(
    readonly scenario: Scenario,
    answers: readonly Answer[] = [],
  ) {
    this.beliefs = scenario.candidates.map(({ prior }) => prior);
    this.testsLeft = scenario.tests;
    this.noReturn = scenario.order === 'no-return';
    for (const { candidate, passed, atLeast } of answers) this.learn(candidate, passed, atLeast);
  }

  /** What a player knows after their own moves and, in a market, after the turns that every firm has seen. */
  static after(scenario: Scenario, moves: Moves, table?: Omit<TableView, 'gone'> | null): Position {
    const position = new Position(scenario);
    for (const move of moves) position.apply(move);
    if (table) position.table = { ...table, gone: goneAfter(table.turns, scenario.candidates.length) };
    return position;
  }

  get hiresLeft(): number {
    return this.scenario.hires - this.hires.length;
  }

  get spent(): number {
    return this.scenario.testCost * (this.scenario.tests - this.testsLeft);
  }

  /** What a move adds to the expected payoff by itself. A hire adds the candidate's mean, and a test takes off its price. */
  earningsOf({ kind, candidate }: Move): number {
    return kind === 'hire' ? this.beliefs[candidate].mean : -this.scenario.testCost;
  }

  get finished(): boolean {
    return this.hires.length === this.scenario.hires;
  }

  /** Goes back to the start, so that one object can serve millions of rounds. */
  reset(): void {
    const { candidates, tests } = this.scenario;
    for (let i = 0; i < candidates.length; i++) this.beliefs[i] = candidates[i].prior;
    this.testsLeft = tests;
    this.lastTested = NOBODY;
    if (this.hires.length > 0) this.hires.length = 0;
  }

  isGone(candidate: number): boolean {
    if (this.table?.gone[candidate]) return true;
    if (this.noReturn) return candidate < firstRemaining(this);
    return this.hires.length > 0 && this.hires.includes(candidate);
  }

  canHire(candidate: number): boolean {
    if (this.beliefs[candidate] === undefined) return false;
    return this.everyoneRemains() || this.isStillOpen(candidate);
  }

  canTest(candidate: number): boolean {
    if (!this.canHire(candidate) || !this.beliefs[candidate].testable || this.testsLeft === 0) return false;
    return candidate >= this.lastTested || this.scenario.order === 'free';
  }

  refusal({ kind, candidate, atLeast }: Move): ShortlistError | null {
    if (kind === 'hire') return this.canHire(candidate) ? null : this.whyNot(candidate);
    return this.canTest(candidate) ? this.barRefusal(candidate, atLeast) : this.whyNot(candidate);
  }

  legalMoves(): Move[] {
    const candidates = [...this.beliefs.keys()];
    return [
      ...candidates.flatMap((candidate) =>
        this.canTest(candidate) ? testsOf(this.scenario, this.beliefs[candidate], candidate) : [],
      ),
      ...candidates.filter((candidate) => this.canHire(candidate)).map(hire),
    ];
  }

  withBar(move: Move): Move {
    if (move.kind === 'hire' || move.atLeast !== undefined || this.scenario.bar === 'fixed') return move;
    return testAt(move.candidate, this.beliefs[move.candidate]?.lowestPassing());
  }

  leader(): number {
    return highestMean(this.beliefs, this.hires.length === 0 && !this.noReturn ? this.table?.gone : this.gone());
  }

  leaders(): number[] {
    return highestMeans(this.beliefs, this.hiresLeft, this.gone());
  }

  clockMove(): Move {
    return hire(this.hiresLeft === 1 ? this.leader() : this.leaders()[0]);
  }

  payoff(values: ArrayLike<number>): number {
    if (this.hires.length === 1) return values[this.hires[0]] - this.spent;
    // Adding in one fixed order gives the same team exactly the same payoff, whoever was hired first.
    return this.hires.toSorted((a, b) => a - b).reduce((sum, candidate) => sum + values[candidate], 0) - this.spent;
  }

  /** Makes a move whose answer is known. An illegal one throws and changes nothing. */
  apply({ kind, candidate, passed, atLeast }: AnsweredMove): void {
    if (kind === 'test') {
      this.learn(candidate, passed === true, atLeast);
      return;
    }
    if (!this.canHire(candidate)) throw this.whyNot(candidate);
    this.hires.push(candidate);
  }

  /** Spends a test whose answer is known. An illegal one throws and changes nothing. */
  learn(candidate: number, passed: boolean, atLeast?: number): void {
    if (!this.canTest(candidate)) throw this.whyNot(candidate);
    const refusal = atLeast !== undefined && this.barRefusal(candidate, atLeast);
    if (refusal) throw refusal;
    this.beliefs[candidate] = this.beliefs[candidate].after(passed, atLeast);
    this.testsLeft--;
    this.lastTested = candidate;
  }

  /** The answer that a legal test would get from this hidden draw. It spends nothing. */
  answer(candidate: number, quantiles: ArrayLike<number>, atLeast?: number): boolean {
    const belief = this.beliefs[candidate];
    return quantiles[candidate] >= (atLeast === undefined ? belief.cut : belief.cutFor(atLeast));
  }

  checkCandidate(candidate: number): void {
    if (this.beliefs[candidate] === undefined) throw this.whyNot(candidate);
  }

  /** It holds for a whole solo round under the paper's rules, so the hottest loops check nothing else. */
  private everyoneRemains(): boolean {
    return this.hires.length === 0 && this.table === null && !this.noReturn;
  }

  private isStillOpen(candidate: number): boolean {
    if (this.finished || this.isGone(candidate)) return false;
    return !this.noReturn || candidate + this.hiresLeft <= this.beliefs.length;
  }

  private gone(): boolean[] {
    if (this.noReturn) return this.beliefs.map((_, candidate) => this.isGone(candidate));
    // `isGone` would search the hires once for each candidate.
    const gone = this.table?.gone.slice() ?? new Array<boolean>(this.beliefs.length).fill(false);
    for (const candidate of this.hires) gone[candidate] = true;
    return gone;
  }

  private barRefusal(candidate: number, atLeast: number | undefined): ShortlistError | null {
    if (atLeast === undefined) return null;
    if (this.scenario.bar === 'fixed')
      return new ShortlistError('invalid', 'The bar is fixed, so a test takes no atLeast.');
    const { min, max } = this.beliefs[candidate];
    if (min < atLeast && atLeast <= max) return null;
    return new ShortlistError(
      'invalid',
      `For candidate ${candidate}, atLeast must be above ${min} and at most ${max}.`,
    );
  }

  /** The reason for refusing a move on this candidate. The reasons that refuse a hire too come first. */
  private whyNot(candidate: number): ShortlistError {
    const belief = this.beliefs[candidate];
    if (belief === undefined) {
      const last = this.beliefs.length - 1;
      return new ShortlistError('invalid', `There is no candidate ${candidate}: they are numbered 0 to ${last}.`);
    }
    if (this.finished) return new ShortlistError('round_over', 'This player has already hired.');
    if (this.table?.gone[candidate] || this.hires.includes(candidate))
      return new ShortlistError('already_hired', `Candidate ${candidate} has been hired.`);
    if (this.isGone(candidate))
      return new ShortlistError('out_of_order', `Candidate ${candidate} was passed over, and is gone for good.`);
    if (!this.canHire(candidate)) {
      return new ShortlistError(
        'out_of_order',
        `Going on to candidate ${candidate} would leave too few for the ${this.hiresLeft} open places.`,
      );
    }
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

/** Under no return, the first candidate who has been neither dismissed nor hired. */
export function firstRemaining({ lastTested, hires }: Pick<PositionView, 'lastTested' | 'hires'>): number {
  return Math.max(lastTested, (hires.at(-1) ?? NOBODY) + 1);
}

/** The different tests that a candidate who can be tested allows. */
export function testsOf({ bar }: Scenario, belief: Belief, candidate: number): Move[] {
  return (bar === 'chosen' ? belief.bars : [undefined]).map((atLeast) => testAt(candidate, atLeast));
}

/** The indexes of the `count` highest means among those who are not `gone`, in ascending order. */
export function highestMeans(beliefs: readonly Belief[], count: number, gone?: readonly boolean[]): number[] {
  const remaining: number[] = [];
  for (let candidate = 0; candidate < beliefs.length; candidate++) if (!gone?.[candidate]) remaining.push(candidate);
  if (count === 0 || count >= remaining.length) return remaining.slice(0, count);
  const means = new Float64Array(remaining.length);
  for (let i = 0; i < means.length; i++) means[i] = beliefs[remaining[i]].mean;
  const lowest = means.sort()[means.length - count];
  const isAbove = (candidate: number): boolean => beliefs[candidate].mean > lowest * (1 + TIE);
  // Those who tie for the last places get them in order of index.
  let tiedPlaces = count - remaining.filter(isAbove).length;
  return remaining.filter((i) => isAbove(i) || (beliefs[i].mean >= lowest * (1 - TIE) && tiedPlaces-- > 0));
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
