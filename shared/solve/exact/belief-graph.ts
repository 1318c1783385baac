import type { Belief } from '../../model/belief.ts';
import type { Distribution } from '../../model/distribution.ts';
import type { Scenario } from '../../model/scenario.ts';
import type { Meter } from '../budget.ts';
import { isOpen } from './belief-tree.ts';
import { scatter } from './position-table.ts';
import type { SupportedRules } from './supported-rules.ts';

/** The rules that only change how one candidate can be tested. The graph follows them, so a search over it need not. */
export const GRAPH_RULES: SupportedRules = { passShare: 'any', bar: ['fixed', 'chosen'] };

const BYTES_PER_NODE = 400;
const BYTES_PER_SPLIT = 70;
const VALUES_PER_POSITION = 100;

/** One test of a belief, and the beliefs after its two answers. */
export interface Split {
  readonly chance: number;
  readonly pass: BeliefNode;
  readonly fail: BeliefNode;
}

/** A belief as a search sees it. One that no test can change is just a value: its `belief` is null. */
export interface BeliefNode {
  readonly belief: Belief | null;
  readonly mean: number;
  readonly min: number;
  readonly max: number;
  /** The two halves of a 64-bit key. A position's key is the sum of its beliefs' keys. */
  readonly high: number;
  readonly low: number;
  splits: Split[] | null;
}

/** Gives equal beliefs one node. Under a chosen bar many lines of answers lead to one belief, so it is not a tree. */
export class BeliefGraph {
  private readonly values = new Map<number, BeliefNode>();
  private readonly intervals = new Map<Distribution, Map<number, BeliefNode>>();
  private size = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly meter: Meter,
  ) {}

  nodeOf(belief: Belief): BeliefNode {
    if (!isOpen(belief)) return this.nodeOfValue(belief.mean);
    const key = this.scenario.bar === 'chosen' ? rangeKey(belief.first, belief.last) : belief.cut;
    const known = this.nodesOf(belief.distribution);
    const node = known.get(key) ?? this.add(belief, belief.mean);
    known.set(key, node);
    return node;
  }

  nodeOfValue(value: number): BeliefNode {
    let node = this.values.get(value);
    if (!node) {
      node = this.add(null, value);
      this.values.set(value, node);
    }
    return node;
  }

  splitsOf(node: BeliefNode): Split[] {
    node.splits ??= node.belief ? this.split(node.belief) : [];
    return node.splits;
  }

  private split(belief: Belief): Split[] {
    const { distribution, first, last, lo, hi } = belief;
    const child = (passed: boolean, atLeast?: number): BeliefNode => {
      this.meter.spend((last - first) / VALUES_PER_POSITION);
      return this.nodeOf(belief.after(passed, atLeast));
    };
    if (this.scenario.bar === 'fixed') return [{ chance: belief.passChance(), pass: child(true), fail: child(false) }];
    this.meter.hold(BYTES_PER_SPLIT * (last - first));
    const known = this.nodesOf(distribution);
    return belief.bars.map((atLeast, i) => {
      const firstPassing = first + 1 + i;
      return {
        chance: (hi - distribution.below(firstPassing)) / (hi - lo),
        pass: known.get(rangeKey(firstPassing, last)) ?? child(true, atLeast),
        fail: known.get(rangeKey(first, firstPassing - 1)) ?? child(false, atLeast),
      };
    });
  }

  private nodesOf(distribution: Distribution): Map<number, BeliefNode> {
    const known = this.intervals.get(distribution) ?? new Map();
    this.intervals.set(distribution, known);
    return known;
  }

  private add(belief: Belief | null, mean: number): BeliefNode {
    this.meter.spend(1);
    this.meter.hold(BYTES_PER_NODE);
    const id = this.size++;
    const [high, low] = [scatter(2 * id + 0x3c6ef372), scatter(2 * id + 0x3c6ef373)];
    return { belief, mean, min: belief?.min ?? mean, max: belief?.max ?? mean, high, low, splits: null };
  }
}

/** Numbers each range of a distribution's values differently. */
function rangeKey(first: number, last: number): number {
  return (last * (last + 1)) / 2 + first;
}

/** A copy of a list that is sorted by falling mean, without the entry at `removed` and with `added` in its place by mean. */
export function replaced(nodes: readonly BeliefNode[], removed: number, added: BeliefNode): BeliefNode[] {
  const result = nodes.slice();
  let place = removed;
  for (; place > 0 && result[place - 1].mean < added.mean; place--) result[place] = result[place - 1];
  for (; place < result.length - 1 && result[place + 1].mean > added.mean; place++) result[place] = result[place + 1];
  result[place] = added;
  return result;
}

export function sumOfMeans(nodes: readonly BeliefNode[], count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += nodes[i].mean;
  return sum;
}
