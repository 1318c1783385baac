import type { Distribution } from './distribution.ts';

/** A test on an interval this narrow or narrower is refused. */
const NARROWEST = 2 ** -40;

/** What the beliefs of one scenario share. */
export interface BeliefFamily {
  readonly passShare: number;
  /** How many more beliefs may be kept for reuse. It bounds memory however many rounds are played. */
  spare: number;
}

/**
 * All that a player knows of one candidate: the hidden quantile lies in [lo, hi).
 * Beliefs never change, and are reused while there is room, so equal beliefs are usually but not always one object.
 */
export class Belief {
  /** The next test passes when the quantile is at least this. */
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
    this.cut = hi - family.passShare * (hi - lo);
    this.first = first;
    this.last = last;
    this.min = values[first];
    this.max = values[last];
    this.mean = Math.min(this.max, this.min + excess / (hi - lo));
    this.testable = hi - lo > NARROWEST;
  }

  /** The belief after one more test. */
  after(passed: boolean): Belief {
    return (passed ? this.passed : this.failed) ?? this.narrow(passed);
  }

  private narrow(passed: boolean): Belief {
    const { distribution, family, tests, passes } = this;
    const next = passed
      ? new Belief(distribution, family, this.cut, this.hi, tests + 1, passes + 1)
      : new Belief(distribution, family, this.lo, this.cut, tests + 1, passes);
    if (family.spare > 0) {
      family.spare--;
      if (passed) this.passed = next;
      else this.failed = next;
    }
    return next;
  }
}
