import type { Meter } from './budget.ts';
import type { Queue, SequentialTable } from './sequential-table.ts';

const RUNGS = 24;
const FLAT = 5e-10;
/** The table is filled in this many parts, and its growth is judged after each. */
const PARTS = 12;

/**
 * In a big search most of the table is about low outcomes that good play all but never meets. So the ladder grants the
 * player a free fallback, and lowers it rung by rung until it no longer adds to the payoff. The payoff is convex in the
 * fallback, so its slope on the last step bounds what all lower rungs could change.
 */
export class Ladder {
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
    this.step = (top - this.bottom) / RUNGS;
  }

  /** The best belief left behind, or the fallback that makes no difference at the start if that is higher. */
  raise(best: number): number {
    return this.table.tree.better(best, this.levelOf(this.startRung()));
  }

  /** The payoff with `best` left behind, from no lower a rung than it takes. */
  payoff(best: number, payoffWith: (best: number) => number): number {
    const { tree } = this.table;
    for (let rung = this.startRung(); tree.better(best, this.levelOf(rung)) !== best && rung > 0; rung--) {
      const payoff = payoffWith(this.levelOf(rung));
      if (this.doubt(rung, payoffWith(this.levelOf(rung + 1)), payoff) <= FLAT) return payoff;
    }
    return payoffWith(best);
  }

  private levelOf(rung: number): number {
    return this.table.tree.idOfValue(rung === 0 ? 0 : this.bottom + rung * this.step);
  }

  /** The most, as a share, by which the payoff can fall below this rung. Under the lowest it is flat. */
  private doubt(rung: number, above: number, payoff: number): number {
    return ((above - payoff) * rung) / payoff;
  }

  private startRung(): number {
    if (this.settled !== null) return this.settled;
    let rung = this.step > 0 ? RUNGS : 0;
    let above = this.bottom + RUNGS * this.step;
    for (let doubt = 1; rung > 0 && doubt > FLAT; ) {
      const level = this.levelOf(--rung);
      this.fill(level, Math.min(rung + 1, doubt > 1e-4 ? 3 : doubt > 1e-7 ? 2 : 1));
      const payoff = this.table.arriving(this.queues[0], level, this.tests);
      doubt = this.doubt(rung, above, payoff);
      above = payoff;
    }
    this.settled = rung;
    return rung;
  }

  /** Fills a rung from the end of the queue, and gives up once the memory that `rungs` of its size need is too much. */
  private fill(level: number, rungs: number): void {
    const { table, meter } = this;
    const contenders: Queue[] = [];
    for (let queue = this.queues[0]; queue !== table.nobody; queue = queue.afterRun) {
      if (queue.max > table.tree.mean[level]) contenders.push(queue);
    }
    if (contenders.length < 2 * PARTS) return;
    const before = meter.bytes;
    for (let part = 1; part < PARTS; part++) {
      table.arriving(contenders[Math.floor(contenders.length * (1 - part / PARTS))], level, this.tests);
      // Rows near the end of the queue cost more than the rest, so this counts half of what they suggest.
      meter.foreseeBytes(((meter.bytes - before) * (rungs * PARTS - part)) / part / 2);
    }
  }
}
