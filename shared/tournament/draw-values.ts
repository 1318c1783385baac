import type { Random } from '../bots/bot.ts';
import type { Distribution } from '../model/distribution.ts';
import type { Scenario } from '../model/scenario.ts';

/** Holds a tournament's current hidden draw. Each new draw overwrites the same array, which saves allocating one. */
export class ReusedDraw {
  readonly quantiles: Float64Array;
  /** The highest value of the draw. */
  best = 0;
  /** Neighbours who share a distribution. Only the highest quantile of such a run can hold the best value. */
  private readonly runs: { end: number; lookup: Lookup }[] = [];
  private readonly lookups: Lookup[];

  constructor({ candidates }: Scenario) {
    this.quantiles = new Float64Array(candidates.length);
    const known = new Map<Distribution, Lookup>();
    this.lookups = candidates.map(({ distribution }, i) => {
      const lookup = known.get(distribution) ?? new Lookup(distribution);
      known.set(distribution, lookup);
      if (distribution !== candidates[i + 1]?.distribution) this.runs.push({ end: i + 1, lookup });
      return lookup;
    });
  }

  drawNext(random: Random): void {
    const { quantiles, runs } = this;
    let best = 0;
    for (let run = 0, i = 0; run < runs.length; run++) {
      const { end, lookup } = runs[run];
      let highest = 0;
      for (; i < end; i++) {
        const quantile = random();
        quantiles[i] = quantile;
        highest = Math.max(highest, quantile);
      }
      best = Math.max(best, lookup.valueAt(highest));
    }
    this.best = best;
  }

  /** Every candidate's value. */
  values(): number[] {
    return this.lookups.map((lookup, candidate) => lookup.valueAt(this.quantiles[candidate]));
  }

  valueOf(candidate: number): number {
    return this.lookups[candidate].valueAt(this.quantiles[candidate]);
  }
}

/** `Distribution.valueAt` without the binary search, whose unpredictable branches would cost more than the round. */
class Lookup {
  private readonly values: Float64Array;
  private readonly cumulative: Float64Array;
  /** Where the search starts for each equal slice of [0, 1). A power of two of them keeps the slicing exact. */
  private readonly starts: Int32Array;

  constructor(distribution: Distribution) {
    this.values = Float64Array.from(distribution.values);
    this.cumulative = Float64Array.from(distribution.cumulative);
    const length = 8 * 2 ** Math.ceil(Math.log2(this.values.length));
    this.starts = Int32Array.from({ length }, (_, slice) => distribution.indexAt(slice / length));
  }

  valueAt(quantile: number): number {
    let index = this.starts[(quantile * this.starts.length) | 0];
    while (this.cumulative[index] <= quantile) index++;
    return this.values[index];
  }
}
