import type { Belief } from '../../model/belief.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { BeliefTree } from './belief-tree.ts';

const CELLS_PER_POSITION = 150;

/** A belief that a test can change, with its payoffs for the number of tests that was filled in last. */
interface OpenBelief {
  readonly id: number;
  /** The levels from `from` up to `to` lie between its lowest and highest value. */
  readonly from: number;
  readonly to: number;
  /** For each of those levels, the payoff of interviewing it with that level left behind. */
  readonly payoffs: Float64Array;
}

/**
 * The sequential optimum among alike candidates, while more of them are to come than tests are left. Their number then
 * makes no difference, so one row for each number of tests serves them all. Somebody will stay untested, so the best
 * mean left behind counts as at least the prior mean. The means that it can take are called levels.
 */
export class AlikeTable {
  readonly tree: BeliefTree;
  readonly prior: number;
  private readonly levels: Float64Array;
  /** By a belief's id: the level of its mean, and its entry in `open` if it has one. */
  private readonly levelOf: number[];
  private readonly openById = new Map<number, OpenBelief>();
  /** Every belief comes before those that follow from it. */
  private readonly open: OpenBelief[] = [];
  private readonly work: number;
  /** By the tests left and the level: the payoff on reaching a new candidate. */
  private readonly arrivals: Float64Array[] = [];
  /** By the tests left and a belief's id: the payoff of interviewing it, where nobody left behind can matter. */
  private readonly interviews: Float64Array[] = [];

  /** Throws `OverBudgetError` before it fills a row, if the rows for all the scenario's tests would not fit. */
  constructor(
    private readonly scenario: Scenario,
    prior: Belief,
    private readonly meter: Meter,
  ) {
    const tree = new BeliefTree(meter);
    const { mean, lowest, highest } = tree;
    this.tree = tree;
    this.prior = tree.idOf(prior);
    const ids = [this.prior].filter((id) => highest[id] !== id);
    for (const id of ids) ids.push(...[tree.pass(id), tree.fail(id)].filter((child) => highest[child] !== child));
    this.levels = Float64Array.from(new Set(mean.filter((value) => value >= mean[this.prior]))).sort();
    const places = new Map(Array.from(this.levels, (value, level) => [value, level]));
    this.levelOf = mean.map((value) => places.get(value) ?? 0);
    const spans = ids.map((id) => ({ id, from: places.get(mean[lowest[id]]) ?? 0, to: this.levelOf[highest[id]] }));
    const cells = spans.reduce((sum, { from, to }) => sum + to - from, 0);
    this.work = (cells + 10 * mean.length) / CELLS_PER_POSITION;
    meter.foresee(this.work * scenario.tests);
    meter.hold(8 * (cells + (scenario.tests + 1) * (this.levels.length + mean.length)));
    for (const span of spans) {
      const entry = { ...span, payoffs: new Float64Array(span.to - span.from) };
      this.open.push(entry);
      this.openById.set(span.id, entry);
    }
  }

  /** The expected payoff on reaching a new candidate, with `best` the belief of highest mean left behind. */
  arriving(best: number, tests: number): number {
    while (this.arrivals.length <= tests) this.addRow();
    return this.arrivals[tests][this.levelOf[best]];
  }

  /** The expected payoff while a candidate of this belief can still be tested. */
  interviewing(belief: number, best: number, tests: number): number {
    const { tree } = this;
    const level = this.levels[this.levelOf[best]];
    const stopping = this.arriving(tree.better(best, belief), tests);
    if (tests === 0 || tree.mean[tree.highest[belief]] <= level) return stopping;
    if (tree.mean[tree.lowest[belief]] >= level) return this.interviews[tests][belief];
    return Math.max(stopping, this.testing(belief, best, tests));
  }

  /** The expected payoff of testing that candidate now. */
  testing(belief: number, best: number, tests: number): number {
    const { tree } = this;
    return this.afterTest(
      this.interviewing(tree.pass(belief), best, tests - 1),
      this.interviewing(tree.fail(belief), best, tests - 1),
    );
  }

  afterTest(pass: number, fail: number): number {
    return fail + this.scenario.passShare * (pass - fail) - this.scenario.testCost;
  }

  private addRow(): void {
    this.meter.spend(this.work);
    const { tree, levelOf, open } = this;
    const arrivals = this.levels.slice();
    const before = this.interviews.at(-1);
    if (open.length > 0 && before) {
      // Stopping at a new candidate is worth only the level, since skipping one alike candidate gains nothing.
      this.update(open[0], arrivals, before);
      arrivals.set(open[0].payoffs, open[0].from);
    }
    for (const entry of open.slice(before ? 1 : 0)) this.update(entry, arrivals, before);
    const interviews = new Float64Array(levelOf.length);
    for (let id = 0; id < levelOf.length; id++) interviews[id] = arrivals[levelOf[id]];
    for (const { id } of before ? open : []) {
      const [pass, fail] = [tree.pass(id), tree.fail(id)].map((child) => (before as Float64Array)[child]);
      interviews[id] = Math.max(interviews[id], this.afterTest(pass, fail));
    }
    this.arrivals.push(arrivals);
    this.interviews.push(interviews);
  }

  /** Brings a belief's payoffs to one more test. It reads those of its two children, which must not have it yet. */
  private update({ id, from, to, payoffs }: OpenBelief, arrivals: Float64Array, before?: Float64Array): void {
    const { tree, levelOf } = this;
    const own = levelOf[id];
    if (!before) {
      for (let level = from; level < to; level++) payoffs[level - from] = arrivals[Math.max(level, own)];
      return;
    }
    const earlier = this.arrivals[this.arrivals.length - 1];
    const [pass, fail] = [tree.pass(id), tree.fail(id)];
    const [passed, failed] = [this.openById.get(pass), this.openById.get(fail)];
    const [passTop, failTop] = [levelOf[tree.highest[pass]], levelOf[tree.highest[fail]]];
    for (let level = from; level < to; level++) {
      const afterPass = level >= passTop ? earlier[level] : payoffAt(passed, level, before[pass]);
      const afterFail = level >= failTop ? earlier[level] : payoffAt(failed, level, before[fail]);
      payoffs[level - from] = Math.max(arrivals[Math.max(level, own)], this.afterTest(afterPass, afterFail));
    }
  }
}

/** A belief's payoff for a level under its highest value. Under its lowest value too, the level makes no difference. */
function payoffAt(entry: OpenBelief | undefined, level: number, whateverTheLevel: number): number {
  return entry === undefined || level < entry.from ? whateverTheLevel : entry.payoffs[level - entry.from];
}
