import type { Belief } from '../model/belief.ts';
import type { Distribution } from '../model/distribution.ts';
import type { Meter } from './budget.ts';

const BYTES_PER_BELIEF = 350;
const VALUES_PER_POSITION = 200;
const UNKNOWN = -1;

/** Numbers the beliefs that a solver meets, so that equal ones have one id and their figures lie in flat arrays. */
export class BeliefTree {
  readonly mean: number[] = [];
  readonly min: number[] = [];
  readonly max: number[] = [];
  private readonly beliefs: Belief[] = [];
  /** At `2·id` the belief after a fail, and next to it the one after a pass. */
  private readonly children: number[] = [];
  /** No two intervals of one distribution have the same cut. */
  private readonly idsByCut = new Map<Distribution, Map<number, number>>();

  constructor(private readonly meter: Meter) {}

  idOf(belief: Belief): number {
    let ids = this.idsByCut.get(belief.distribution);
    if (!ids) {
      ids = new Map();
      this.idsByCut.set(belief.distribution, ids);
    }
    const known = ids.get(belief.cut);
    if (known !== undefined) return known;
    this.meter.spend(1 + (belief.last - belief.first) / VALUES_PER_POSITION);
    this.meter.hold(BYTES_PER_BELIEF);
    const id = this.beliefs.push(belief) - 1;
    const open = isOpen(belief);
    ids.set(belief.cut, id);
    this.mean.push(belief.mean);
    this.min.push(open ? belief.min : belief.mean);
    this.max.push(open ? belief.max : belief.mean);
    this.children.push(open ? UNKNOWN : id, open ? UNKNOWN : id);
    return id;
  }

  /** A belief that no test can change is its own child, and has its mean as `min` and `max`. */
  pass(id: number): number {
    const child = this.children[2 * id + 1];
    return child === UNKNOWN ? this.grow(id, true) : child;
  }

  fail(id: number): number {
    const child = this.children[2 * id];
    return child === UNKNOWN ? this.grow(id, false) : child;
  }

  private grow(id: number, passed: boolean): number {
    const child = this.idOf(this.beliefs[id].after(passed));
    this.children[2 * id + Number(passed)] = child;
    return child;
  }
}

/** Whether a test can still tell something about the value. */
export function isOpen(belief: Belief): boolean {
  return belief.testable && belief.min < belief.max;
}
