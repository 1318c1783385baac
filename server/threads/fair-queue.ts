import { LRUCache } from 'lru-cache';
import { upTo } from '../cache-size.ts';

/** The time that an owner has used is forgotten after this long without more. */
const FORGET_MS = 60_000;

/**
 * Work that waits for a shared thread. Whoever has used the thread least goes first, so an owner with much or costly work
 * delays the others by one piece of it at most. Each owner's own work keeps its order.
 */
export class FairQueue<Work> {
  private readonly waiting = new Map<string, Work[]>();
  private readonly usedMs = new LRUCache<string, number>({ ...upTo(100_000), ttl: FORGET_MS });
  size = 0;

  add(owner: string, work: Work): void {
    this.listOf(owner).push(work);
    this.size++;
  }

  /** Returns work that was taken and not done, to the front of its owner's. */
  putBack(owner: string, work: Work): void {
    this.listOf(owner).unshift(work);
    this.size++;
  }

  waitingOf(owner: string): number {
    return this.waiting.get(owner)?.length ?? 0;
  }

  charge(owner: string, ms: number): void {
    this.usedMs.set(owner, (this.usedMs.get(owner) ?? 0) + ms);
  }

  /** Takes work in fair order, one piece from each owner in turn, for as long as `fits` agrees. The first is always taken. */
  take(fits: (work: Work) => boolean = () => false, isReady: (owner: string) => boolean = () => true): Work[] {
    const used = [...this.waiting.keys()].filter(isReady).map((owner) => ({ owner, ms: this.usedMs.get(owner) ?? 0 }));
    let owners = used.sort((a, b) => a.ms - b.ms).map(({ owner }) => owner);
    const taken: Work[] = [];
    for (; owners.length > 0; owners = owners.filter((owner) => this.waiting.has(owner))) {
      for (const owner of owners) {
        const list = this.listOf(owner);
        if (!fits(list[0]) && taken.length > 0) return taken;
        taken.push(list.shift() as Work);
        this.size--;
        if (list.length === 0) this.waiting.delete(owner);
      }
    }
    return taken;
  }

  private listOf(owner: string): Work[] {
    const list = this.waiting.get(owner) ?? [];
    this.waiting.set(owner, list);
    return list;
  }
}
