import type { Belief } from '../../model/belief.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { BeliefGraph, type BeliefNode, GRAPH_RULES, replaced, sumOfMeans } from './belief-graph.ts';
import { PositionTable, scatter } from './position-table.ts';
import type { SupportedRules } from './supported-rules.ts';

/**
 * The search for the free optimum under the wider rules. Someone who plays alone loses nothing by hiring last, so a
 * position is the beliefs (sorted by falling mean), the tests left and the open places, and its only moves are tests.
 */
export class GeneralFreeSearch {
  static readonly supported: SupportedRules = {
    ...GRAPH_RULES,
    tests: 'any',
    order: ['free'],
    hires: 'any',
    testCost: 'any',
  };

  private readonly graph: BeliefGraph;
  private readonly table: PositionTable;

  constructor(
    private readonly scenario: Scenario,
    private readonly meter: Meter,
  ) {
    this.graph = new BeliefGraph(scenario, meter);
    this.table = new PositionTable(meter);
  }

  value(beliefs: readonly Belief[], tests: number, places = this.scenario.hires): number {
    this.meter.spend(beliefs.length / 4);
    const nodes = beliefs.map((belief) => this.graph.nodeOf(belief)).sort((a, b) => b.mean - a.mean);
    return this.search(nodes, tests, Math.min(places, nodes.length));
  }

  private search(all: readonly BeliefNode[], tests: number, places: number): number {
    if (tests === 0 || places === all.length) return sumOfMeans(all, places);
    if (tests === 1) return this.lastTest(all, places);
    this.meter.spend(0.25 + all.length / 30);

    // Whoever cannot rise above the lowest value of any current leader is left out, as are more copies of one belief
    // than can be tested or hired.
    let floor = Number.POSITIVE_INFINITY;
    for (let i = 0; i < places; i++) floor = Math.min(floor, all[i].min);
    const nodes: BeliefNode[] = [];
    let high = scatter(tests * 0x10001 + scatter(places));
    let low = scatter(places * 0x10003 + scatter(tests + 1));
    for (let i = 0; i < all.length; i++) {
      const node = all[i];
      const copy = nodes.length - tests - places;
      if (i >= places && (node.max <= floor || (copy >= 0 && nodes[copy] === node))) continue;
      nodes.push(node);
      high = (high + node.high) | 0;
      low = (low + node.low) | 0;
    }
    if (nodes.length === places) return sumOfMeans(nodes, places);

    let best = this.table.get(high, low);
    if (best > 0) return best;
    this.meter.spend(1);
    best = sumOfMeans(nodes, places);
    let ceiling = 0;
    for (let i = places; i < nodes.length; i++) ceiling = Math.max(ceiling, nodes[i].max);
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      // A leader whom no outsider can overtake is hired whatever the answers.
      if ((i > 0 && node === nodes[i - 1]) || (i < places && node.min >= ceiling)) continue;
      for (const split of this.graph.splitsOf(node)) {
        const pass = this.search(replaced(nodes, i, split.pass), tests - 1, places);
        const fail = this.search(replaced(nodes, i, split.fail), tests - 1, places);
        best = Math.max(best, fail + split.chance * (pass - fail) - this.scenario.testCost);
      }
    }
    if (best > 0) this.table.set(high, low, best);
    return best;
  }

  /** The last test gains only by carrying a leader below the first outsider, or an outsider above the last leader. */
  private lastTest(nodes: readonly BeliefNode[], places: number): number {
    let gain = 0;
    let steps = nodes.length;
    for (let i = 0; i < nodes.length; i++) {
      const node = nodes[i];
      const leads = i < places;
      const rival = nodes[leads ? places : places - 1].mean;
      if (node.max <= rival || node.min >= rival || (i > 0 && i !== places && node === nodes[i - 1])) continue;
      const splits = this.graph.splitsOf(node);
      steps += splits.length;
      for (const { chance, pass, fail } of splits) {
        gain = Math.max(gain, leads ? (1 - chance) * (rival - fail.mean) : chance * (pass.mean - rival));
      }
    }
    this.meter.spend(0.1 + steps / 60);
    return sumOfMeans(nodes, places) + Math.max(0, gain - this.scenario.testCost);
  }
}
