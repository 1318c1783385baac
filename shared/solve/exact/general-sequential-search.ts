import type { Belief } from '../../model/belief.ts';
import type { Scenario } from '../../model/scenario.ts';
import { type Meter, OverBudgetError } from '../budget.ts';
import { BeliefGraph, type BeliefNode, GRAPH_RULES, replaced, sumOfMeans } from './belief-graph.ts';
import { PositionTable, scatter } from './position-table.ts';
import type { SupportedRules } from './supported-rules.ts';

/** Each candidate and each test is a level of the call stack. */
const DEEPEST_CALL = 2000;
const BYTES_PER_QUEUE = 300;

/** A candidate still to come, and those after them. Equal queues are one object, so they share their positions. */
interface Queue {
  readonly first: BeliefNode;
  readonly rest: Queue | null;
  /** The highest value that anyone in it can have. */
  readonly max: number;
  readonly id: number;
}

/**
 * The search for the sequential optimum under the wider rules. Of those left behind only the best means matter, one
 * for each open place, which are `kept` in falling order. So for one hire the number of positions is polynomial.
 */
export class GeneralSequentialSearch {
  static readonly supported: SupportedRules = {
    ...GRAPH_RULES,
    tests: 'any',
    order: ['sequential'],
    hires: 'any',
    testCost: 'any',
  };

  private readonly graph: BeliefGraph;
  private readonly table: PositionTable;
  private readonly queues = new Map<Queue | null, Map<BeliefNode, Queue>>();
  private queueCount = 0;
  /** Fills a place in `kept` that nobody has. No value is negative, so anyone is at least as good. */
  private readonly vacancy: BeliefNode;

  constructor(
    private readonly scenario: Scenario,
    private readonly meter: Meter,
  ) {
    this.graph = new BeliefGraph(scenario, meter);
    this.table = new PositionTable(meter);
    this.vacancy = this.graph.nodeOfValue(0);
  }

  /** The first `behind` of the beliefs can no longer be tested. */
  value(beliefs: readonly Belief[], tests: number, places: number, behind: number): number {
    if (beliefs.length - behind + tests > DEEPEST_CALL) {
      throw new OverBudgetError(`It would have to plan more than ${DEEPEST_CALL} candidates and tests.`);
    }
    this.meter.spend(beliefs.length / 4);
    let kept = new Array<BeliefNode>(places).fill(this.vacancy);
    for (let i = 0; i < behind; i++) kept = this.keeping(kept, beliefs[i].mean);
    let queue: Queue | null = null;
    for (let i = beliefs.length - 1; i >= behind; i--) queue = this.queueOf(this.graph.nodeOf(beliefs[i]), queue);
    return this.arrive(queue, kept, tests);
  }

  private arrive(queue: Queue | null, kept: BeliefNode[], tests: number): number {
    const weakest = kept[kept.length - 1].mean;
    if (queue === null || queue.max <= weakest) return sumOfMeans(kept, kept.length);
    return this.interview(queue.first, queue.rest, kept, tests);
  }

  private interview(node: BeliefNode, rest: Queue | null, given: BeliefNode[], tests: number): number {
    this.meter.spend(0.2 + given.length / 30);
    const last = given.length - 1;
    // Someone who is sure to displace the weakest of those kept makes that mean irrelevant, so positions can be shared.
    const kept = node.min >= given[last].mean && given[last] !== this.vacancy ? given.with(last, this.vacancy) : given;
    const matters = node.max > kept[last].mean;
    const current = matters ? node : this.vacancy;
    let high = scatter(current.low + scatter((rest?.id ?? 0) + scatter(tests)));
    let low = scatter(current.high + scatter(tests + scatter((rest?.id ?? 0) + 0x632be5ab)));
    for (const other of kept) {
      high = (high + other.high) | 0;
      low = (low + other.low) | 0;
    }
    let best = this.table.get(high, low);
    if (best > 0) return best;
    this.meter.spend(0.5);
    best = this.arrive(rest, this.keeping(kept, node.mean), tests);
    if (tests > 0 && matters && node.belief && this.boundOnTesting(node, rest, kept, tests) > best) {
      for (const split of this.graph.splitsOf(node)) {
        // Values up to the weakest mean kept are all equally useless, so a bar among them is never the best one.
        if (this.scenario.bar === 'chosen' && split.pass.min <= kept[last].mean) continue;
        const pass = this.interview(split.pass, rest, kept, tests - 1);
        const fail = this.interview(split.fail, rest, kept, tests - 1);
        best = Math.max(best, fail + split.chance * (pass - fail) - this.scenario.testCost);
      }
    }
    if (best > 0) this.table.set(high, low, best);
    return best;
  }

  /** An upper bound on what testing is worth. The payoff is convex in the value, so it lies below this chord. */
  private boundOnTesting(
    { min, mean, max }: BeliefNode,
    rest: Queue | null,
    kept: BeliefNode[],
    tests: number,
  ): number {
    const low = this.arrive(rest, this.keeping(kept, min), tests - 1);
    const high = this.arrive(rest, this.keeping(kept, max), tests - 1);
    return low + ((mean - min) / (max - min)) * (high - low) - this.scenario.testCost;
  }

  private keeping(kept: BeliefNode[], mean: number): BeliefNode[] {
    const last = kept.length - 1;
    return mean > kept[last].mean ? replaced(kept, last, this.graph.nodeOfValue(mean)) : kept;
  }

  private queueOf(first: BeliefNode, rest: Queue | null): Queue {
    const known = this.queues.get(rest) ?? new Map<BeliefNode, Queue>();
    this.queues.set(rest, known);
    let queue = known.get(first);
    if (!queue) {
      this.meter.hold(BYTES_PER_QUEUE);
      queue = { first, rest, max: Math.max(first.max, rest?.max ?? 0), id: ++this.queueCount };
      known.set(first, queue);
    }
    return queue;
  }
}
