import { type Belief, NARROWEST } from '../../model/belief.ts';
import type { Distribution } from '../../model/distribution.ts';
import type { Scenario } from '../../model/scenario.ts';

/** What an interview's two endings are worth, by the tests then left. Neither may fall as the tests left grow. */
export interface Endings {
  /** What follows a hire, beside the candidate's own value. */
  readonly afterHire: ArrayLike<number>;
  /** What follows if the candidate is passed over. */
  readonly passedOver: ArrayLike<number>;
}

/**
 * The best way to test one candidate and then hire them or pass them over.
 *
 * With the endings known, a hire is right exactly when the value exceeds their difference. A test can only help while
 * that threshold lies among the values still possible, which is true after at most one of its answers. So a fixed bar
 * needs one path down the tree of answers, and a chosen bar needs one test, at the threshold.
 */
export class Interview {
  /** Counts the intervals looked at, for the caller's meter. */
  steps = 0;
  private readonly sums = new Map<Distribution, Float64Array>();
  private distribution!: Distribution;
  /** `moments[i]` is the sum of value times probability over the values before `i`. */
  private moments!: Float64Array;
  private endings!: Endings;
  private price = 0;

  constructor(private readonly scenario: Scenario) {}

  /** The worth of making at least one test. It is minus infinity where no test can beat deciding at once. */
  testWorth(belief: Belief, tests: number, endings: Endings, price: number): number {
    if (belief.distribution !== this.distribution) this.turnTo(belief.distribution);
    this.endings = endings;
    this.price = price;
    return this.tested(belief.lo, belief.hi, belief.first, belief.last, tests);
  }

  /** The bar of a test that is worth making. It is undefined where the bar is fixed. */
  barFor(belief: Belief, tests: number, { afterHire, passedOver }: Endings): number | undefined {
    if (this.scenario.bar === 'fixed') return undefined;
    return belief.bars.find((bar) => bar > passedOver[tests - 1] - afterHire[tests - 1]);
  }

  private tested(lo: number, hi: number, first: number, last: number, tests: number): number {
    const { values, cumulative } = this.distribution;
    const { afterHire, passedOver } = this.endings;
    const left = tests - 1;
    this.steps++;
    if (left < 0) return Number.NEGATIVE_INFINITY;
    const threshold = passedOver[left] - afterHire[left];
    if (threshold <= values[first] || threshold >= values[last]) return Number.NEGATIVE_INFINITY;
    if (this.scenario.bar === 'chosen') {
      const firstPassing = firstAbove(values, threshold, first, last);
      const cut = cumulative[firstPassing - 1];
      const gain = this.mean(cut, hi, firstPassing, last) - threshold;
      return passedOver[left] + ((hi - cut) / (hi - lo)) * gain - this.price;
    }
    if (hi - lo <= NARROWEST) return Number.NEGATIVE_INFINITY;
    const { passShare } = this.scenario;
    const cut = hi - passShare * (hi - lo);
    const lowestPassing = firstAbove(cumulative, cut, first, last);
    const highestFailing =
      lowestPassing > first && cumulative[lowestPassing - 1] === cut ? lowestPassing - 1 : lowestPassing;
    const pass = this.best(cut, hi, lowestPassing, last, left);
    const fail = this.best(lo, cut, first, highestFailing, left);
    return fail + passShare * (pass - fail) - this.price;
  }

  private best(lo: number, hi: number, first: number, last: number, tests: number): number {
    const { afterHire, passedOver } = this.endings;
    const decided = Math.max(this.mean(lo, hi, first, last) + afterHire[tests], passedOver[tests]);
    return Math.max(decided, this.tested(lo, hi, first, last, tests));
  }

  private mean(lo: number, hi: number, first: number, last: number): number {
    const { values, cumulative } = this.distribution;
    if (first === last) return values[first];
    const ends = values[first] * (cumulative[first] - lo) + values[last] * (hi - cumulative[last - 1]);
    return (ends + (this.moments[last] - this.moments[first + 1])) / (hi - lo);
  }

  private turnTo(distribution: Distribution): void {
    let moments = this.sums.get(distribution);
    if (!moments) {
      const { values } = distribution;
      moments = new Float64Array(values.length + 1);
      for (let i = 0; i < values.length; i++) moments[i + 1] = moments[i] + values[i] * distribution.probability(i);
      this.sums.set(distribution, moments);
    }
    this.distribution = distribution;
    this.moments = moments;
  }
}

/** The first index from `low` to `high` whose entry exceeds the level, or `high`. The list ascends. */
function firstAbove(list: readonly number[], level: number, low: number, high: number): number {
  let from = low;
  let to = high;
  while (from < to) {
    const middle = (from + to) >> 1;
    if (list[middle] > level) to = middle;
    else from = middle + 1;
  }
  return from;
}
