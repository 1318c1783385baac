import type { Belief } from '../../model/belief.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Meter, withinBudget } from '../budget.ts';
import { everyoneInOrder } from './sequential.ts';
import { blindValue } from './solver.ts';

export type Bounds = [low: number, high: number];

/** The grid is made finer until the bounds are this close, as a share of the lower one. */
const CLOSE_ENOUGH = 5e-4;
const GRID = { coarsest: 24, finest: 3072 };
/** The bounds are widened by the precision of the exact solver, which is far more than rounding can add up to. */
const SAFETY = 1e-9;
const CELLS_PER_POSITION = 100;

/**
 * Three numbers for each count of tests left, at one best mean left behind: an upper bound on the payoff, the payoff of
 * some strategy, and that strategy's chance of hiring the one left behind.
 */
type Row = Float64Array;
const HIGH = 0;
const LOW = 1;
const SLOPE = 2;
const STRIDE = 3;

/** Proven bounds on the sequential optimum of a scenario that `suitsRoutes`, as close as the budget allows. */
export function sequentialRange(scenario: Scenario, meter: Meter): Bounds {
  let [low, high] = new GridBounds(scenario, GRID.coarsest, meter).solve();
  for (let points = 2 * GRID.coarsest; high - low > CLOSE_ENOUGH * low && points <= GRID.finest; points *= 2) {
    const finer = withinBudget(() => new GridBounds(scenario, points, meter).solve());
    if (!finer) break;
    [low, high] = [Math.max(low, finer[0]), Math.min(high, finer[1])];
  }
  return [low * (1 - SAFETY), high * (1 + SAFETY)];
}

/**
 * The sequential program on a grid of the best mean left behind. The payoff is convex in that mean, so between two
 * grid points it lies under their chord. One strategy's payoff is a straight line in it, so it lies above those lines.
 */
class GridBounds {
  private readonly grid: number[];
  private readonly tests: number;
  /** A belief whose chance times its spread is below this is not split further. */
  private readonly tolerance: number;
  /** For each grid point: the row on reaching the next candidate, and the row being worked out for this one. */
  private after: Row[];
  private now: Row[];
  private readonly unused: Row[] = [];

  constructor(
    private readonly scenario: Scenario,
    points: number,
    private readonly meter: Meter,
  ) {
    const blind = blindValue(scenario);
    const floor = scenario.candidates.reduce((most, { prior }) => Math.max(most, prior.min), 0);
    const top = scenario.candidates.reduce((most, { prior }) => Math.max(most, prior.max), 0);
    const start = Math.max(floor, blind / 2);
    // Most points have equal ratios, because the error is judged as a share and values may span many scales.
    const even = Array.from({ length: points / 8 }, (_, i) => floor + ((start - floor) * i) / (points / 8));
    const rising = Array.from({ length: points }, (_, i) => start * (top / start) ** (i / points));
    this.grid = [...new Set([floor, ...[...even, ...rising].filter((point) => point > floor && point < top), top])];
    this.tests = everyoneInOrder(scenario).tests;
    this.tolerance = (0.1 * blind) / points ** 2;
    this.after = this.grid.map((best) => this.newRow().map((_, cell) => (cell % STRIDE === SLOPE ? 1 : best)));
    this.now = this.grid.map(() => this.newRow());
  }

  solve(): Bounds {
    const { grid, meter, tests } = this;
    const { candidates } = this.scenario;
    const before = meter.positions;
    for (const [done, { prior }] of candidates.toReversed().entries()) {
      if (prior.max <= grid[0]) continue;
      const alone = this.interview(prior, tests);
      for (const point of grid.keys()) this.now[point].set(this.rowOf(prior, alone, point));
      this.unused.push(alone);
      [this.after, this.now] = [this.now, this.after];
      if (done === 20) meter.foresee(((meter.positions - before) * (candidates.length - done)) / done / 2);
    }
    // Some candidate is sure to reach the lowest grid point, so having it from the start adds nothing.
    return [this.after[0][STRIDE * tests + LOW], this.after[0][STRIDE * tests + HIGH]];
  }

  /** Gives the row for a best mean under all the belief's values, and fills `now` for the grid points among them. */
  private interview(belief: Belief, tests: number): Row {
    const { min, max, mean } = belief;
    const stop = this.leaving(mean, tests);
    if (min === max || max <= this.grid[0]) return stop;
    const isSplit = tests > 0 && belief.testable && (belief.hi - belief.lo) * (max - min) > this.tolerance;
    // Where it is not split, the upper bound lets one test tell the lowest value from the highest, which no test beats.
    const [passed, failed] = isSplit ? [belief.after(true), belief.after(false)] : [];
    const pass = passed ? this.interview(passed, tests - 1) : this.leaving(max, tests);
    const fail = failed ? this.interview(failed, tests - 1) : this.leaving(min, tests);
    const chance = isSplit ? this.scenario.passShare : (mean - min) / (max - min);
    const { grid, after, now } = this;
    for (let point = this.pointAbove(min); grid[point] < max; point++) {
      const afterPass = passed ? this.rowOf(passed, pass, point) : pass;
      const afterFail = failed ? this.rowOf(failed, fail, point) : after[point];
      this.choose(now[point], grid[point] < mean ? stop : after[point], afterPass, afterFail, chance, tests, isSplit);
    }
    this.choose(stop, stop, pass, fail, chance, tests, isSplit);
    this.unused.push(pass, fail);
    return stop;
  }

  /** The row of a belief that has just been worked out, at any grid point. */
  private rowOf({ min, max }: Belief, alone: Row, point: number): Row {
    const best = this.grid[point];
    return best >= max ? this.after[point] : best <= min ? alone : this.now[point];
  }

  /** Takes the better of stopping and testing. It works down from the most tests, so `out` may be one of its inputs. */
  private choose(out: Row, stop: Row, pass: Row, fail: Row, chance: number, tests: number, isReal: boolean): void {
    this.meter.spend(0.1 + tests / CELLS_PER_POSITION);
    const { testCost } = this.scenario;
    for (let at = STRIDE * tests; at > 0; at -= STRIDE) {
      const fewer = at - STRIDE;
      const high = fail[fewer + HIGH] + chance * (pass[fewer + HIGH] - fail[fewer + HIGH]) - testCost;
      const low = fail[fewer + LOW] + chance * (pass[fewer + LOW] - fail[fewer + LOW]) - testCost;
      out[at + HIGH] = Math.max(high, stop[at + HIGH]);
      const testing = isReal && low > stop[at + LOW];
      out[at + LOW] = testing ? low : stop[at + LOW];
      out[at + SLOPE] = testing
        ? fail[fewer + SLOPE] + chance * (pass[fewer + SLOPE] - fail[fewer + SLOPE])
        : stop[at + SLOPE];
    }
    for (let cell = 0; cell < STRIDE; cell++) out[cell] = stop[cell];
  }

  /** The row for moving on with a new best mean, which may lie between grid points. Whoever led before is given up. */
  private leaving(mean: number, tests: number): Row {
    this.meter.spend(0.5 + tests / CELLS_PER_POSITION);
    const { grid, after } = this;
    const best = Math.max(mean, grid[0]);
    const above = Math.min(this.pointAbove(best), grid.length - 1);
    const below = Math.max(0, above - 1);
    const [left, right] = [after[below], after[above]];
    const [fromLeft, fromRight] = [best - grid[below], best - grid[above]];
    const share = above === below ? 0 : fromLeft / (grid[above] - grid[below]);
    const row = this.unused.pop() ?? this.newRow();
    for (let at = 0; at <= STRIDE * tests; at += STRIDE) {
      row[at + HIGH] = left[at + HIGH] + share * (right[at + HIGH] - left[at + HIGH]);
      row[at + LOW] = Math.max(
        left[at + LOW] + left[at + SLOPE] * fromLeft,
        right[at + LOW] + right[at + SLOPE] * fromRight,
      );
      row[at + SLOPE] = 0;
    }
    return row;
  }

  private pointAbove(value: number): number {
    let [low, high] = [0, this.grid.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.grid[middle] > value) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  private newRow(): Row {
    this.meter.hold(8 * STRIDE * (this.tests + 1));
    return new Float64Array(STRIDE * (this.tests + 1));
  }
}
