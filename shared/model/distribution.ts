/** A discrete distribution over distinct ascending values, each with positive probability. */
export class Distribution {
  readonly values: readonly number[];
  /** `cumulative[i]` is the probability of `values[i]` or less. The last entry is exactly 1. */
  readonly cumulative: readonly number[];

  /** Values may be unsorted or repeated. Weights default to equal, may be zero, and are scaled to sum to one. */
  constructor(values: readonly number[], weights?: readonly number[]) {
    const weightOf = new Map<number, number>();
    values.forEach((value, i) => {
      weightOf.set(value, (weightOf.get(value) ?? 0) + (weights?.[i] ?? 1));
    });
    const sorted = [...weightOf].sort(([a], [b]) => a - b);
    const total = sorted.reduce((sum, [, weight]) => sum + weight, 0);
    const kept: number[] = [];
    const cumulative: number[] = [];
    let sum = 0;
    for (const [value, weight] of sorted) {
      sum += weight;
      const share = snapToHalves(sum / total);
      if (share <= (cumulative.at(-1) ?? 0)) continue;
      kept.push(value);
      cumulative.push(share);
    }
    this.values = kept;
    this.cumulative = cumulative;
  }

  probability(index: number): number {
    return this.cumulative[index] - this.below(index);
  }

  /** The probability of any value lower than `values[index]`. */
  below(index: number): number {
    return index === 0 ? 0 : this.cumulative[index - 1];
  }

  /** The index of the first value whose cumulative probability exceeds the quantile. */
  indexAt(quantile: number): number {
    const { cumulative } = this;
    let low = 0;
    let high = cumulative.length - 1;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] > quantile) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  valueAt(quantile: number): number {
    return this.values[this.indexAt(quantile)];
  }
}

/** Decimal weights such as ten times 0.1 miss 1/2 by a rounding error, which would leave a sliver across a test's cut. */
function snapToHalves(share: number): number {
  const nearest = Math.round(share * 1024) / 1024;
  return nearest > 0 && nearest < 1 && Math.abs(share - nearest) < 4 * Number.EPSILON ? nearest : share;
}
