import { ShortlistError } from '../errors.ts';
import type { Belief } from './belief.ts';
import type { Answer } from './move.ts';
import type { Scenario } from './scenario.ts';

/** What a player knows. It has no hidden field, so it is safe to hand to any strategy. */
export interface PositionView {
  readonly scenario: Scenario;
  readonly beliefs: readonly Belief[];
  readonly testsLeft: number;
  /** The candidate tested last, or -1. Under the sequential order nobody before them can be tested. */
  readonly lastTested: number;
  canTest(candidate: number): boolean;
  /** The candidate with the highest mean; ties go to the lower index. */
  leader(): number;
}

/** Means that differ by less than this share are equal but for rounding. */
const TIE = 1e-12;

/** One player's beliefs and budget, and the rules for changing them. */
export class Position implements PositionView {
  readonly beliefs: Belief[];
  testsLeft: number;
  lastTested = -1;

  constructor(
    readonly scenario: Scenario,
    answers: readonly Answer[] = [],
  ) {
    this.beliefs = scenario.candidates.map(({ prior }) => prior);
    this.testsLeft = scenario.tests;
    for (const { candidate, passed } of answers) this.learn(candidate, passed);
  }

  /** Back to the start, so that one object can serve millions of rounds. */
  reset(): void {
    const { candidates, tests } = this.scenario;
    for (let i = 0; i < candidates.length; i++) this.beliefs[i] = candidates[i].prior;
    this.testsLeft = tests;
    this.lastTested = -1;
  }

  canTest(candidate: number): boolean {
    const belief = this.beliefs[candidate];
    if (belief === undefined || !belief.testable || this.testsLeft === 0) return false;
    return candidate >= this.lastTested || this.scenario.order === 'free';
  }

  leader(): number {
    return highestMean(this.beliefs);
  }

  /** Spends a test whose answer is known. An illegal one throws and changes nothing. */
  learn(candidate: number, passed: boolean): void {
    this.checkTest(candidate);
    this.beliefs[candidate] = this.beliefs[candidate].after(passed);
    this.testsLeft--;
    this.lastTested = candidate;
  }

  /** The answer that a test would get from this hidden draw. It spends nothing; an illegal test throws. */
  answer(candidate: number, quantiles: ArrayLike<number>): boolean {
    this.checkTest(candidate);
    return quantiles[candidate] >= this.beliefs[candidate].cut;
  }

  checkCandidate(candidate: number): void {
    if (this.beliefs[candidate] !== undefined) return;
    const last = this.beliefs.length - 1;
    throw new ShortlistError('invalid', `There is no candidate ${candidate}: they are numbered 0 to ${last}.`);
  }

  private checkTest(candidate: number): void {
    if (!this.canTest(candidate)) this.refuseTest(candidate);
  }

  private refuseTest(candidate: number): never {
    this.checkCandidate(candidate);
    if (this.testsLeft === 0) throw new ShortlistError('no_tests_left', 'No tests are left: hire someone.');
    if (!this.beliefs[candidate].testable) {
      throw new ShortlistError('too_precise', `Candidate ${candidate} is known as precisely as tests can tell.`);
    }
    throw new ShortlistError(
      'out_of_order',
      `Candidate ${candidate} comes before candidate ${this.lastTested}, who has already been tested.`,
    );
  }
}

/** The index of the highest mean among those not `gone`; ties go to the lower index. */
export function highestMean(beliefs: readonly Belief[], gone?: readonly boolean[]): number {
  let best = -1;
  let bar = -1;
  for (let i = 0; i < beliefs.length; i++) {
    const { mean } = beliefs[i];
    if (mean > bar && !gone?.[i]) {
      best = i;
      bar = mean * (1 + TIE);
    }
  }
  return best;
}
