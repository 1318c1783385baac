/** Bounds an `LRUCache` to this many entries. Its own option `max` would set memory aside for all of them at once. */
export function upTo(entries: number): { maxSize: number; sizeCalculation(): number } {
  return { maxSize: entries, sizeCalculation: () => 1 };
}
