import type { Belief } from '../../model/belief.ts';
import type { Meter } from '../budget.ts';
import { BeliefTree } from './belief-tree.ts';
import { LastTests } from './last-tests.ts';
import { PositionTable, scatter } from './position-table.ts';

/** A test is passed over only if its upper bound falls short of the best value by more than rounding could explain. */
const ROUNDING = 1e-12;

const asDouble = new Float64Array(1);
const asWords = new Int32Array(asDouble.buffer);

const highKey = (id: number): number => scatter(2 * id + 0x3c6ef372);
const lowKey = (id: number): number => scatter(2 * id + 0x3c6ef373);

/**
 * Both methods find the same values. `exhaustive` is slower, but what it costs never changes between releases, so a bot
 * whose play depends on that cost keeps its seeded results.
 */
export type SearchMethod = 'bounded' | 'exhaustive';

/**
 * The search for the free optimum. A position is the tests left, the beliefs still worth a test (sorted by falling mean,
 * in a stretch of `stack`) and the `fallback`: the best mean among the rest. Its key is a sum over those parts.
 */
export class FreeSearch {
  private readonly tree: BeliefTree;
  private readonly lastTests: LastTests;
  /** One for each number of tests left. */
  private readonly tables: PositionTable[] = [];
  private stack = new Int32Array(256);
  private floors = new Float64Array(0);

  constructor(
    private readonly passShare: number,
    private readonly meter: Meter,
    private readonly method: SearchMethod = 'bounded',
  ) {
    this.tree = new BeliefTree(meter);
    this.lastTests = new LastTests(this.tree, passShare);
  }

  value(beliefs: readonly Belief[], tests: number): number {
    const { tree } = this;
    const ids = beliefs.map((belief) => tree.idOf(belief)).sort((a, b) => tree.mean[b] - tree.mean[a] || a - b);
    if (tests === 0) return tree.mean[ids[0]];
    this.meter.spend(ids.length / 4);
    while (this.tables.length <= tests) this.tables.push(new PositionTable(this.meter));
    if (this.floors.length <= tests) this.floors = new Float64Array(tests + 1);
    this.reserve(ids.length);
    this.stack.set(ids);
    return tests === 1 ? this.lastTest(0, ids.length, 0) : this.search(0, ids.length, 0, tests);
  }

  private search(from: number, end: number, given: number, tests: number): number {
    const { tree, stack, floors } = this;
    const { mean, highest } = tree;
    this.meter.spend(0.25 + ((end - from + tests / 2) * tests) / 400);
    this.fillFloors(from, end, given, tests);

    // A test of someone helps only if a run of passes can lift them above what the other tests can bring the rest down to.
    let fallback = given;
    let to = from;
    let high = 0;
    let low = 0;
    for (let i = from; i < end; i++) {
      const id = stack[i];
      let contends = false;
      if (highest[id] !== id && (to - from < tests || stack[to - tests] !== id)) {
        const ceiling = mean[highest[id]];
        for (let left = tests - 1, risen = id; left >= 0 && !contends && ceiling > floors[left]; left--) {
          risen = tree.pass(risen);
          contends = mean[risen] > floors[left];
        }
      }
      if (contends) {
        stack[to++] = id;
        high = (high + highKey(id)) | 0;
        low = (low + lowKey(id)) | 0;
      } else if (mean[id] > fallback) fallback = mean[id];
    }
    if (to === from) return fallback;
    if (fallback < floors[tests]) fallback = 0;
    if (to === from + 1 && fallback === 0) return mean[stack[from]];
    if (tests === 2 && this.method === 'bounded') {
      this.meter.spend((to - from) / 40);
      return this.lastTests.two(stack, from, to, fallback);
    }
    asDouble[0] = fallback;
    high = (high + scatter(asWords[0] ^ scatter(asWords[1]))) | 0;
    low = (low + scatter(asWords[1] + scatter(asWords[0] + 1))) | 0;

    const table = this.tables[tests];
    let best = table.get(high, low);
    if (best > 0) return best;
    this.meter.spend(1);
    best =
      this.method === 'bounded'
        ? this.bestTest(from, to, fallback, tests)
        : this.tryEveryTest(from, to, fallback, tests);
    table.set(high, low, best);
    return best;
  }

  private tryEveryTest(from: number, to: number, fallback: number, tests: number): number {
    const { tree, passShare } = this;
    let best = Math.max(fallback, tree.mean[this.stack[from]]);
    this.reserve(2 * to - from);
    for (let i = from; i < to; i++) {
      const id = this.stack[i];
      if (i > from && id === this.stack[i - 1]) continue;
      const pass = this.after(from, to, i, tree.pass(id), fallback, tests - 1);
      const fail = this.after(from, to, i, tree.fail(id), fallback, tests - 1);
      best = Math.max(best, fail + passShare * (pass - fail));
    }
    return best;
  }

  /**
   * The value of the best test, or of hiring. Most tests are ruled out by two upper bounds, which both start from `idle`:
   * the value of this position with one test fewer.
   *
   * 1. A fail makes a candidate worse, so the position after it is worth at most `idle`.
   * 2. The position after a pass is worth no more than learning that candidate's value for free. A known value adds nothing
   *    up to `floor`, and at `top` it is hired for certain. The position's value is convex in between, so it stays below the
   *    straight line that joins those two points.
   */
  private bestTest(from: number, to: number, fallback: number, tests: number): number {
    const { tree, passShare } = this;
    const { mean } = tree;
    const count = to - from;
    this.reserve(to + 2 * count);
    const floor = Math.max(fallback, this.floors[tests - 1]);
    let top = fallback;
    // The bounds rule out more once a good test is known, so whoever would be highest after two passes is tried first.
    let guess = from;
    let guessLevel = -1;
    for (let i = from; i < to; i++) {
      const id = this.stack[i];
      this.stack[i + count] = id;
      top = Math.max(top, mean[tree.highest[id]]);
      const level = mean[tree.pass(tree.pass(id))];
      if (level > guessLevel) {
        guessLevel = level;
        guess = i;
      }
    }
    const idle = this.search(to, to + count, fallback, tests - 1);
    const slope = top > floor ? Math.max(0, top - idle) / (top - floor) : 0;

    let best = Math.max(fallback, mean[this.stack[from]]);
    for (let step = 0; step < count; step++) {
      const i = step === 0 ? guess : from + step - (from + step <= guess ? 1 : 0);
      const id = this.stack[i];
      if (i > from && id === this.stack[i - 1]) continue;
      const passed = tree.pass(id);
      const toBeat = best * (1 - ROUNDING);
      if (idle + passShare * slope * this.mostExcess(passed, floor) < toBeat) continue;
      const pass = this.after(from, to, i, passed, fallback, tests - 1);
      if (idle + passShare * (pass - idle) < toBeat) continue;
      const fail = this.after(from, to, i, tree.fail(id), fallback, tests - 1);
      best = Math.max(best, fail + passShare * (pass - fail));
    }
    return best;
  }

  /** The most by which a value can exceed `level` on average, given its belief's mean, lowest and highest value. */
  private mostExcess(id: number, level: number): number {
    const { mean, lowest, highest } = this.tree;
    const low = mean[lowest[id]];
    const high = mean[highest[id]];
    if (high <= level) return 0;
    if (low >= level) return mean[id] - level;
    return ((mean[id] - low) / (high - low)) * (high - level);
  }

  /** The value once the belief at `changed` has become `id`. */
  private after(from: number, to: number, changed: number, id: number, fallback: number, tests: number): number {
    const { stack } = this;
    const { mean } = this.tree;
    const level = mean[id];
    let end = to;
    let placed = false;
    for (let i = from; i < to; i++) {
      if (i === changed) continue;
      const other = stack[i];
      if (!placed && (mean[other] < level || (mean[other] === level && other >= id))) {
        stack[end++] = id;
        placed = true;
      }
      stack[end++] = other;
    }
    if (!placed) stack[end++] = id;
    return tests === 1 ? this.lastTest(to, end, fallback) : this.search(to, end, fallback, tests);
  }

  private lastTest(from: number, end: number, fallback: number): number {
    this.meter.spend((end - from) / 80);
    return this.lastTests.one(this.stack, from, end, fallback);
  }

  /** `floors[s]` becomes the lowest that `s` tests can bring the highest mean: each time, the leader fails. */
  private fillFloors(from: number, end: number, fallback: number, tests: number): void {
    const { tree, stack, floors } = this;
    const { mean } = tree;
    for (let s = 0; s <= tests; s++) floors[s] = fallback;
    for (let i = from; i < end && mean[stack[i]] > floors[tests]; i++) {
      for (let id = stack[i]; mean[id] > floors[tests]; id = tree.fail(id)) {
        const level = mean[id];
        let s = tests;
        for (; s > 0 && floors[s - 1] < level; s--) floors[s] = floors[s - 1];
        floors[s] = level;
      }
    }
  }

  private reserve(length: number): void {
    if (length <= this.stack.length) return;
    this.meter.hold(4 * (2 * length - this.stack.length));
    const stack = new Int32Array(2 * length);
    stack.set(this.stack);
    this.stack = stack;
  }
}
