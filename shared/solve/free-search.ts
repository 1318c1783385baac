import type { Belief } from '../model/belief.ts';
import { BeliefTree } from './belief-tree.ts';
import type { Meter } from './budget.ts';
import { PositionTable, scatter } from './position-table.ts';

const asDouble = new Float64Array(1);
const asWords = new Int32Array(asDouble.buffer);

const highKey = (id: number): number => scatter(2 * id + 0x3c6ef372);
const lowKey = (id: number): number => scatter(2 * id + 0x3c6ef373);

/**
 * The search for the free optimum. A position is the tests left, the beliefs still worth a test (sorted by falling mean,
 * in a stretch of `stack`) and the `fallback`: the best mean among the rest. Its key is a sum over those parts.
 */
export class FreeSearch {
  private readonly tree: BeliefTree;
  /** One for each number of tests left. */
  private readonly tables: PositionTable[] = [];
  private stack = new Int32Array(256);
  private floors = new Float64Array(0);

  constructor(
    private readonly passShare: number,
    private readonly meter: Meter,
  ) {
    this.tree = new BeliefTree(meter);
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
    asDouble[0] = fallback;
    high = (high + scatter(asWords[0] ^ scatter(asWords[1]))) | 0;
    low = (low + scatter(asWords[1] + scatter(asWords[0] + 1))) | 0;

    const table = this.tables[tests];
    let best = table.get(high, low);
    if (best > 0) return best;
    this.meter.spend(1);
    best = Math.max(fallback, mean[stack[from]]);
    this.reserve(2 * to - from);
    for (let i = from, previous = -1; i < to; i++) {
      const id = this.stack[i];
      if (id === previous) continue;
      previous = id;
      const pass = this.after(from, to, i, tree.pass(id), fallback, tests - 1);
      const fail = this.after(from, to, i, tree.fail(id), fallback, tests - 1);
      best = Math.max(best, fail + this.passShare * (pass - fail));
    }
    table.set(high, low, best);
    return best;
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

  private lastTest(from: number, end: number, fallback: number): number {
    const { tree, stack, passShare } = this;
    const { mean } = tree;
    this.meter.spend((end - from) / 80);
    const leader = stack[from];
    const second = end > from + 1 ? Math.max(fallback, mean[stack[from + 1]]) : fallback;
    const top = Math.max(fallback, mean[leader]);
    let highest = top;
    for (let i = from + 1; i < end; i++) highest = Math.max(highest, mean[tree.pass(stack[i])]);
    const fail = Math.max(second, mean[tree.fail(leader)]);
    const pass = Math.max(second, mean[tree.pass(leader)]);
    return Math.max(top + passShare * (highest - top), fail + passShare * (pass - fail));
  }

  private reserve(length: number): void {
    if (length <= this.stack.length) return;
    this.meter.hold(4 * (2 * length - this.stack.length));
    const stack = new Int32Array(2 * length);
    stack.set(this.stack);
    this.stack = stack;
  }
}
