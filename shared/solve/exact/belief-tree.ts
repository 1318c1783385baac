import type { Belief } from '../../model/belief.ts';
import type { Distribution } from '../../model/distribution.ts';
import type { Meter } from '../budget.ts';

const BYTES_PER_BELIEF = 350;
const VALUES_PER_POSITION = 200;
const UNKNOWN = -1;

/**
 * Numbers the beliefs that a solver meets, so that equal ones have one id and their figures lie in flat arrays.
 * A belief that no test can change is just a value: it is its own child, its own `lowest` and its own `highest`.
 */
export class BeliefTree {
  readonly mean: number[] = [];
  /** The ids of the lowest and the highest value still possible. */
  readonly lowest: number[] = [];
  readonly highest: number[] = [];
  /** The chance of the answers that lead to this belief. Many lead to a plain value, so it has 1. */
  readonly chance: number[] = [];
  private readonly beliefs: (Belief | null)[] = [];
  /** At `2·id` the belief after a fail, and next to it the one after a pass. */
  private readonly children: number[] = [];
  private readonly idsByValue = new Map<number, number>();
  /** No two intervals of one distribution have the same cut. */
  private readonly idsByCut = new Map<Distribution, Map<number, number>>();

  constructor(private readonly meter: Meter) {}

  idOf(belief: Belief): number {
    if (!isOpen(belief)) return this.idOfValue(belief.mean);
    let ids = this.idsByCut.get(belief.distribution);
    if (!ids) {
      ids = new Map();
      this.idsByCut.set(belief.distribution, ids);
    }
    const known = ids.get(belief.cut);
    if (known !== undefined) return known;
    this.meter.spend((belief.last - belief.first) / VALUES_PER_POSITION);
    const id = this.add(belief, belief.mean, this.idOfValue(belief.min), this.idOfValue(belief.max));
    ids.set(belief.cut, id);
    return id;
  }

  idOfValue(value: number): number {
    const known = this.idsByValue.get(value);
    if (known !== undefined) return known;
    const id = this.add(null, value, this.mean.length, this.mean.length);
    this.idsByValue.set(value, id);
    return id;
  }

  /** The one with the higher mean; the first if they are equal. */
  better(first: number, second: number): number {
    return this.mean[second] > this.mean[first] ? second : first;
  }

  pass(id: number): number {
    const child = this.children[2 * id + 1];
    return child === UNKNOWN ? this.grow(id, true) : child;
  }

  fail(id: number): number {
    const child = this.children[2 * id];
    return child === UNKNOWN ? this.grow(id, false) : child;
  }

  private add(belief: Belief | null, mean: number, lowest: number, highest: number): number {
    this.meter.spend(1);
    this.meter.hold(BYTES_PER_BELIEF);
    const id = this.beliefs.push(belief) - 1;
    this.mean.push(mean);
    this.lowest.push(lowest);
    this.highest.push(highest);
    this.chance.push(belief ? belief.hi - belief.lo : 1);
    this.children.push(belief ? UNKNOWN : id, belief ? UNKNOWN : id);
    return id;
  }

  private grow(id: number, passed: boolean): number {
    const child = this.idOf((this.beliefs[id] as Belief).after(passed));
    this.children[2 * id + Number(passed)] = child;
    return child;
  }
}

/** Whether a test can still tell something about the value. */
export function isOpen(belief: Belief): boolean {
  return belief.testable && belief.min < belief.max;
}
