import type { Meter } from '../budget.ts';
import type { Queue, SequentialTable } from './sequential-table.ts';

const LEVELS = 24;
const FLAT = 5e-10;
/** The table is filled in this many parts, and its growth is judged after each. */
const PARTS = 12;

/**
 * In a big search most of the table is about low outcomes that good play all but never meets. So this class grants the
 * player an outside option, a sure payoff to fall back on, and lowers it one level at a time until it no longer
 * adds to the payoff. The payoff is convex in the fallback, so its slope on the last step bounds what all lower levels
 * could change.
 */
export class OutsideOption {
  private readonly bottom: number;
  private readonly step: number;
  private settled: number | null = null;

  constructor(
    private readonly table: SequentialTable,
    private readonly queues: readonly Queue[],
    private readonly tests: number,
    private readonly meter: Meter,
  ) {
    this.bottom = table.tree.mean[queues[0].floor];
    const top = queues.slice(0, -1).reduce((highest, { max }) => Math.max(highest, max), 0);
    this.step = (top - this.bottom) / LEVELS;
  }

  /** The best belief left behind, or the fallback that makes no difference at the start if that is higher. */
  raise(best: number): number {
    return this.table.tree.better(best, this.fallbackAt(this.startLevel()));
  }

  /** The payoff with `best` left behind, from no lower a level than it takes. */
  payoff(best: number, payoffWith: (best: number) => number): number {
    const { tree } = this.table;
    for (let level = this.startLevel(); tree.better(best, this.fallbackAt(level)) !== best && level > 0; level--) {
      const payoff = payoffWith(this.fallbackAt(level));
      if (this.doubt(level, payoffWith(this.fallbackAt(level + 1)), payoff) <= FLAT) return payoff;
    }
    return payoffWith(best);
  }

  private fallbackAt(level: number): number {
    return this.table.tree.idOfValue(level === 0 ? 0 : this.bottom + level * this.step);
  }

  /** The most, as a share, by which the payoff can fall below this level. Under the lowest it is flat. */
  private doubt(level: number, above: number, payoff: number): number {
    return ((above - payoff) * level) / payoff;
  }

  private startLevel(): number {
    if (this.settled !== null) return this.settled;
    let level = this.step > 0 ? LEVELS : 0;
    let above = this.bottom + LEVELS * this.step;
    for (let doubt = 1; level > 0 && doubt > FLAT; ) {
      const fallback = this.fallbackAt(--level);
      this.fill(fallback, Math.min(level + 1, doubt > 1e-4 ? 3 : doubt > 1e-7 ? 2 : 1));
      const payoff = this.table.arriving(this.queues[0], fallback, this.tests);
      doubt = this.doubt(level, above, payoff);
      above = payoff;
    }
    this.settled = level;
    return level;
  }

  /** Fills a level from the end of the queue, and gives up once the memory that `levels` of its size need is too much. */
  private fill(fallback: number, levels: number): void {
    const { table, meter } = this;
    const contenders: Queue[] = [];
    for (let queue = this.queues[0]; queue !== table.nobody; queue = queue.afterRun) {
      if (queue.max > table.tree.mean[fallback]) contenders.push(queue);
    }
    if (contenders.length < 2 * PARTS) return;
    const before = meter.bytes;
    for (let part = 1; part < PARTS; part++) {
      table.arriving(contenders[Math.floor(contenders.length * (1 - part / PARTS))], fallback, this.tests);
      // Rows near the end of the queue cost more than the rest, so this counts half of what they suggest.
      meter.foreseeBytes(((meter.bytes - before) * (levels * PARTS - part)) / part / 2);
    }
  }
}
