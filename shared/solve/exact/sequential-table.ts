import type { Meter } from '../budget.ts';
import { BeliefTree } from './belief-tree.ts';

/** Expected payoffs for 0, 1, 2… tests left, in `cells` from `at` on. */
interface Row {
  readonly cells: Float64Array;
  readonly at: number;
  readonly tests: number;
}

/** The candidates still to come. Equal queues are one object, so plans that end alike share their rows. */
export class Queue {
  /** The queue after the first candidate, after all like them who follow directly, and from the next who can go higher. */
  rest: Queue = this;
  afterRun: Queue = this;
  higher: Queue = this;
  /** The most tests with which this queue has been reached. */
  reach = 0;
  /** By the best belief left behind. */
  readonly arrivals = new Map<number, Row>();
  /** By the belief interviewed just before this queue, where nobody left behind can matter. */
  readonly interviews = new Map<number, Row>();
  readonly longer = new Map<number, Queue>();

  constructor(
    readonly first: number,
    readonly max: number,
    /** The id of a value that the payoff reaches whatever the answers. */
    readonly floor: number,
  ) {}
}

/** Unwinds the call stack, so that a row far down a long queue is worked out first. */
class Detour {
  constructor(readonly work: () => unknown) {}
}

const DEEPEST_CALL = 400;
export const BYTES_PER_QUEUE = 700;
const BYTES_PER_ROW = 110;
const CELLS_PER_POSITION = 150;
const LARGEST_CHUNK = 1 << 19;

/**
 * The dynamic program for the sequential order. A row covers every number of tests at once, and is made only for a best
 * mean that some worthwhile test leaves behind. Each cell depends on nothing but its own position.
 */
export class SequentialTable {
  readonly tree: BeliefTree;
  readonly nobody: Queue;
  private readonly scratch: Row;
  private chunk = new Float64Array(0);
  private used = 0;
  private depth = 0;

  constructor(
    private readonly passShare: number,
    private readonly testCost: number,
    tests: number,
    private readonly negligible: number,
    /** Whether a gain counts as negligible once it is so when weighed by the chance of its position. */
    private readonly weighed: boolean,
    private readonly meter: Meter,
  ) {
    this.tree = new BeliefTree(meter);
    this.nobody = new Queue(-1, Number.POSITIVE_INFINITY, this.tree.idOfValue(0));
    this.scratch = { cells: new Float64Array(tests + 1), at: 0, tests };
  }

  queue(first: number, rest: Queue): Queue {
    const known = rest.longer.get(first);
    if (known) return known;
    const { tree, meter } = this;
    meter.spend(1);
    meter.hold(BYTES_PER_QUEUE);
    const queue = new Queue(first, tree.mean[tree.highest[first]], tree.better(rest.floor, tree.lowest[first]));
    queue.rest = rest;
    queue.afterRun = rest.first === first ? rest.afterRun : rest;
    queue.higher = rest;
    while (queue.higher.max <= queue.max) queue.higher = queue.higher.higher;
    rest.longer.set(first, queue);
    return queue;
  }

  /** The expected payoff on reaching a queue, with `best` the belief of highest mean left behind. */
  arriving(queue: Queue, best: number, tests: number): number {
    const row = this.withDetours(() => this.arrive(queue, best, tests));
    return row.cells[row.at + tests];
  }

  /** The expected payoff with one more candidate, of any belief, in front of the queue. */
  interviewing(belief: number, rest: Queue, best: number, tests: number): number {
    const row = this.withDetours(() => this.interview(belief, rest, this.tree.better(rest.floor, best), tests));
    return row.cells[row.at + tests];
  }

  private withDetours(work: () => Row): Row {
    const pending: Detour[] = [];
    for (;;) {
      this.depth = 0;
      try {
        if (pending.length === 0) return work();
        pending[pending.length - 1].work();
        pending.pop();
      } catch (error) {
        if (!(error instanceof Detour)) throw error;
        pending.push(error);
      }
    }
  }

  private arrive(start: Queue, behind: number, tests: number): Row {
    const best = this.tree.better(start.floor, behind);
    const level = this.tree.mean[best];
    let queue = start;
    while (queue.max <= level) queue = queue.higher;
    const known = queue.arrivals.get(best);
    return known && known.tests >= tests ? known : this.addArrival(queue, best, tests, known !== undefined);
  }

  private addArrival(queue: Queue, best: number, asked: number, again: boolean): Row {
    if (this.depth > DEEPEST_CALL) throw new Detour(() => this.arrive(queue, best, asked));
    const { first, rest, afterRun } = queue;
    queue.reach = Math.max(queue.reach, asked);
    // A row that proved too short would be outgrown again and again, and so would those within a run.
    const tests = again || rest !== afterRun ? queue.reach : asked;
    let row = this.scratch;
    if (queue === this.nobody) row.cells.fill(this.tree.mean[best], 0, tests + 1);
    else {
      this.depth++;
      if (rest !== afterRun) rest.reach = Math.max(rest.reach, tests - 1);
      // Among equal candidates it never helps to skip one and test the next: skip them all, or test the first.
      const skip = this.arrive(afterRun, this.tree.better(best, first), tests);
      row = this.testOrStop(first, rest, best, tests, skip);
      this.depth--;
    }
    row = this.keep(row, tests);
    queue.arrivals.set(best, row);
    return row;
  }

  /** The result may be the scratch row, which the next call overwrites. It is not when `best` lies outside the belief. */
  private interview(belief: number, rest: Queue, best: number, tests: number): Row {
    const { tree } = this;
    const { mean, lowest, highest } = tree;
    if (mean[highest[belief]] <= mean[best] || highest[belief] === belief) {
      return this.arrive(rest, tree.better(best, belief), tests);
    }
    if (mean[lowest[belief]] < mean[best]) {
      return this.testOrStop(belief, rest, best, tests, this.arrive(rest, tree.better(best, belief), tests));
    }
    const known = rest.interviews.get(belief);
    if (known && known.tests >= tests) return known;
    const most = known ? Math.max(tests, rest.reach) : tests;
    const row = this.keep(this.testOrStop(belief, rest, lowest[belief], most, this.arrive(rest, belief, most)), most);
    rest.interviews.set(belief, row);
    return row;
  }

  private testOrStop(belief: number, rest: Queue, best: number, tests: number, stop: Row): Row {
    if (tests === 0) return stop;
    const { tree, passShare, testCost } = this;
    const { mean, lowest, highest, chance } = tree;
    this.meter.spend(0.25 + tests / CELLS_PER_POSITION);
    this.depth++;
    // A row is worked out more finely than the test that leads to it is judged, or its own error would pass for a gain.
    const tolerance = this.weighed ? this.negligible / (chance[belief] * Math.sqrt(chance[best])) : this.negligible;
    // Testing is worth no more than learning the exact value with one test, and by convexity no more than this chord.
    const { cells: low, at: lowAt } = this.arrive(rest, tree.better(best, lowest[belief]), tests - 1);
    const { cells: high, at: highAt } = this.arrive(rest, highest[belief], tests - 1);
    const { cells: stops, at: stopAt } = stop;
    const share = (mean[belief] - mean[lowest[belief]]) / (mean[highest[belief]] - mean[lowest[belief]]);
    let top = tests - 1;
    while (
      top >= 0 &&
      mix(share, high[highAt + top], low[lowAt + top]) - testCost <= stops[stopAt + top + 1] + tolerance
    )
      top--;
    if (top < 0) {
      this.depth--;
      return stop;
    }
    // At most one child straddles `best` and lands in the scratch row, so that one goes last.
    const passed = tree.pass(belief);
    const early = mean[lowest[passed]] >= mean[best] ? this.interview(passed, rest, best, top) : null;
    const { cells: fail, at: failAt } = this.interview(tree.fail(belief), rest, best, top);
    const { cells: pass, at: passAt } = early ?? this.interview(passed, rest, best, top);
    const out = this.scratch.cells;
    for (let left = tests; left > top + 1; left--) out[left] = stops[stopAt + left];
    for (let left = top; left >= 0; left--) {
      const stopping = stops[stopAt + left + 1];
      const testing = mix(passShare, pass[passAt + left], fail[failAt + left]) - testCost;
      const bound = mix(share, high[highAt + left], low[lowAt + left]) - testCost;
      out[left + 1] = testing > stopping + tolerance && bound > stopping + tolerance ? testing : stopping;
    }
    out[0] = stops[stopAt];
    this.depth--;
    return this.scratch;
  }

  private keep(row: Row, tests: number): Row {
    this.meter.hold(BYTES_PER_ROW);
    // Shared cells may go on for more tests, but only this many are known to hold here too.
    if (row !== this.scratch) return { cells: row.cells, at: row.at, tests };
    if (this.used + tests >= this.chunk.length) {
      const length = Math.max(16 * (tests + 1), Math.min(2 * this.chunk.length, LARGEST_CHUNK));
      this.meter.hold(8 * length);
      this.chunk = new Float64Array(length);
      this.used = 0;
    }
    const { chunk: cells, used: at } = this;
    for (let left = 0; left <= tests; left++) cells[at + left] = row.cells[left];
    this.used += tests + 1;
    return { cells, at, tests };
  }
}

function mix(share: number, high: number, low: number): number {
  return low + share * (high - low);
}
