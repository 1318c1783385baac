const PREFIX = 'shortlist:';

/** Where the browser refuses storage, values last as long as the page. */
const unsaved = new Map<string, unknown>();

export function recall<Value>(key: string): Value | undefined {
  if (unsaved.has(key)) return unsaved.get(key) as Value | undefined;
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a JSON value on this device. `undefined` forgets it. */
export function remember(key: string, value: unknown): void {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
