import { setImmediate } from 'node:timers/promises';

/** The longest that work which grows with a room keeps the main thread before other rooms are served. */
export const SLICE_MS = 10;

/** Collects the items, and lets other rooms be served whenever making them has taken a while. */
export async function inSlices<Item>(items: Iterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  let stopAt = performance.now() + SLICE_MS;
  for (const item of items) {
    if (all.push(item) % 16 > 0 || performance.now() < stopAt) continue;
    await setImmediate();
    stopAt = performance.now() + SLICE_MS;
  }
  return all;
}
