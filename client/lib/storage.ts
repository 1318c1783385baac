const PREFIX = 'shortlist:';

/** Where the browser refuses storage, values last as long as the page. */
const unsaved = new Map<string, unknown>();

/** The event that tells the page that something could not be stored. */
export const STORAGE_REFUSED = 'shortlist:storage-refused';

/** Asks the browser not to clear the storage by itself. Many decide without asking, and plain http cannot ask at all. */
export function askToKeepStorage(): void {
  navigator.storage?.persist?.().catch(() => {});
}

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
    globalThis.dispatchEvent?.(new Event(STORAGE_REFUSED));
  }
}

/** A draft as this tab left it. A new tab starts from the one that was edited last on this device. */
export function recallDraft<Value>(key: string): Value | undefined {
  try {
    const own = sessionStorage.getItem(PREFIX + key);
    if (own !== null) return JSON.parse(own);
    const latest = recall<Value>(key);
    if (latest !== undefined) sessionStorage.setItem(PREFIX + key, JSON.stringify(latest));
    return latest;
  } catch {
    return recall(key);
  }
}

/** Keeps a draft for this tab, where no other tab can overwrite it, and as the device's latest. */
export function rememberDraft(key: string, value: unknown): void {
  remember(key, value);
  try {
    sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // An older copy must not outlive this one. Where the browser refuses all storage, there is none to remove.
    try {
      sessionStorage.removeItem(PREFIX + key);
    } catch {}
  }
}
