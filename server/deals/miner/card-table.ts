import type { Card } from '../../../shared/deals/rules-of-thumb.ts';

export const MOST_COLUMNS = 4;
export const MOST_TESTS = 4;

/**
 * A candidate's beliefs are numbered like a binary heap. Belief 1 is the untested candidate, and a test on belief `b`
 * leads to `2b` after a fail and to `2b + 1` after a pass.
 */
export const BELIEFS = 2 ** (MOST_TESTS + 1);

/** One belief of a `CardTable`. It is overwritten whenever the table is filled again. */
export class TableCard implements Card {
  mean = Number.NaN;
  min = 0;
  max = 0;
  variance = Number.NaN;
  ifPass = Number.NaN;
  ifFail = Number.NaN;
  readonly chances = new Float64Array(MOST_COLUMNS);
  readonly tests: number;
  readonly passes: number;

  constructor(
    private readonly belief: number,
    readonly values: Int32Array,
    private readonly means: Float64Array,
  ) {
    const answers = belief.toString(2).slice(1);
    this.tests = answers.length;
    this.passes = answers.replaceAll('0', '').length;
  }

  ifPasses(count: number): number {
    return this.means[((this.belief + 1) << count) - 1];
  }
}

/** Every belief that one candidate can reach with median tests. It is filled in place, so the search allocates nothing. */
export class CardTable {
  /** The first `columns` entries are the candidate's ascending values and their weights. */
  readonly values = new Int32Array(MOST_COLUMNS);
  readonly weights = new Int32Array(MOST_COLUMNS);
  columns = 0;
  readonly means = new Float64Array(BELIEFS);
  /** The beliefs on which a test can still be made. Entry 0 is not used. */
  readonly cards = Array.from({ length: BELIEFS / 2 }, (_, belief) => new TableCard(belief, this.values, this.means));

  copy(other: CardTable): void {
    for (let column = 0; column < MOST_COLUMNS; column++) {
      this.values[column] = other.values[column];
      this.weights[column] = other.weights[column];
    }
    this.columns = other.columns;
  }

  /** Works out `means` from the values and weights. Quantiles are scaled to whole numbers, so no cut is rounded. */
  fillMeans(): void {
    const { values, weights, means } = this;
    const narrowest = BELIEFS / 2;
    const width = this.totalWeight();
    let column = 0;
    let leftInColumn = weights[0] * narrowest;
    for (let belief = narrowest; belief < BELIEFS; belief++) {
      let sum = 0;
      let needed = width;
      while (needed > leftInColumn) {
        sum += leftInColumn * values[column];
        needed -= leftInColumn;
        leftInColumn = weights[++column] * narrowest;
      }
      leftInColumn -= needed;
      means[belief] = (sum + needed * values[column]) / width;
    }
    for (let belief = narrowest - 1; belief > 0; belief--)
      means[belief] = (means[2 * belief] + means[2 * belief + 1]) / 2;
  }

  /** Works out `cards`, after `fillMeans`. */
  fillCards(): void {
    const { values, weights, means, columns } = this;
    const width = this.totalWeight();
    for (let belief = 1; belief < BELIEFS / 2; belief++) {
      const card = this.cards[belief];
      const parts = 1 << card.tests;
      const lo = (belief - parts) * width;
      const mean = means[belief];
      let variance = 0;
      let below = 0;
      for (let column = 0; column < MOST_COLUMNS; column++) {
        const upTo = column < columns ? below + weights[column] * parts : below;
        const overlap = Math.max(0, Math.min(lo + width, upTo) - Math.max(lo, below));
        if (overlap > 0 && below <= lo) card.min = values[column];
        if (overlap > 0) card.max = values[column];
        card.chances[column] = overlap / width;
        variance += overlap * (values[column] - mean) * (values[column] - mean);
        below = upTo;
      }
      card.mean = mean;
      card.variance = variance / width;
      card.ifFail = means[2 * belief];
      card.ifPass = means[2 * belief + 1];
    }
  }

  private totalWeight(): number {
    let total = 0;
    for (let column = 0; column < this.columns; column++) total += this.weights[column];
    return total;
  }
}
