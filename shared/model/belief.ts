import type { Distribution } from './distribution.ts';
import type { Rules } from './rules.ts';

/** A test on an interval this narrow or narrower is refused. */
export const NARROWEST = 2 ** -40;

/** Chances that differ by less than this are equal but for rounding. */
const TIE = 1e-12;

/** What the beliefs of one scenario share. */
export interface BeliefFamily {
  /** Under a chosen bar each test asks about a value that the player chooses, and so cuts only between values. */
  readonly rules: Readonly<Rules>;
  /** How many more beliefs may be kept for reuse. It bounds memory however many rounds are played. */
  spare: number;
}

/**
 * All that a player knows of one candidate: the hidden quantile lies in [lo, hi).
 * Beliefs never change, and are reused while there is room, so equal beliefs are usually but not always one object.
 */
export class Belief {
  /** The next test passes when the quantile is at least this, unless it names a bar of its own. */
  readonly cut: number;
  readonly mean: number;
  /** The lowest and highest value still possible, and their indexes in the distribution. */
  readonly min: number;
  readonly max: number;
  readonly first: number;
  readonly last: number;
  readonly testable: boolean;
  private passed: Belief | null = null;
  private failed: Belief | null = null;

  constructor(
    readonly distribution: Distribution,
    private readonly family: BeliefFamily,
    readonly lo = 0,
    readonly hi = 1,
    readonly tests = 0,
    readonly passes = 0,
  ) {
    const { values, cumulative } = distribution;
    const first = distribution.indexAt(lo);
    let last = first;
    // Summed piece by piece: a difference of prefix sums would lose most digits on a narrow interval.
    let excess = 0;
    while (cumulative[last] < hi) {
      last++;
      excess += (values[last] - values[first]) * (Math.min(cumulative[last], hi) - cumulative[last - 1]);
    }
    this.first = first;
    this.last = last;
    this.min = values[first];
    this.max = values[last];
    this.mean = Math.min(this.max, this.min + excess / (hi - lo));
    const { bar, passShare } = family.rules;
    this.testable = bar === 'chosen' ? first < last : hi - lo > NARROWEST;
    this.cut = bar === 'chosen' ? this.cutNearest(passShare) : hi - passShare * (hi - lo);
  }

  /** The bars that ask different questions: every value still possible but the lowest. */
  get bars(): number[] {
    return this.distribution.values.slice(this.first + 1, this.last + 1);
  }

  /** The lowest value that passes a test. Under a chosen bar, it is the one of `bars` that asks the same question. */
  lowestPassing(atLeast?: number): number {
    return this.distribution.valueAt(this.cutFor(atLeast));
  }

  /** The quantile from which a test passes. */
  cutFor(atLeast?: number): number {
    if (atLeast === undefined) return this.cut;
    let index = this.first + 1;
    while (this.distribution.values[index] < atLeast) index++;
    return this.distribution.below(index);
  }

  passChance(atLeast?: number): number {
    const { bar, passShare } = this.family.rules;
    return bar === 'chosen' ? (this.hi - this.cutFor(atLeast)) / (this.hi - this.lo) : passShare;
  }

  /** The belief after one more test. */
  after(passed: boolean, atLeast?: number): Belief {
    if (atLeast !== undefined) return this.narrowed(passed, this.cutFor(atLeast));
    return (passed ? this.passed : this.failed) ?? this.narrowAndKeep(passed);
  }

  private narrowed(passed: boolean, cut: number): Belief {
    const { distribution, family, tests, passes } = this;
    return passed
      ? new Belief(distribution, family, cut, this.hi, tests + 1, passes + 1)
      : new Belief(distribution, family, this.lo, cut, tests + 1, passes);
  }

  private narrowAndKeep(passed: boolean): Belief {
    const next = this.narrowed(passed, this.cut);
    if (this.family.spare > 0) {
      this.family.spare--;
      if (passed) this.passed = next;
      else this.failed = next;
    }
    return next;
  }

  /** The cut between two values whose chance of a pass is nearest to the share. Of two, it is the higher. */
  private cutNearest(share: number): number {
    const { lo, hi, distribution } = this;
    const distance = (cut: number): number => Math.abs((hi - cut) / (hi - lo) - share);
    let nearest = distribution.below(this.last);
    for (let index = this.last - 1; index > this.first; index--) {
      if (distance(distribution.below(index)) < distance(nearest) - TIE) nearest = distribution.below(index);
    }
    return nearest;
  }
}
