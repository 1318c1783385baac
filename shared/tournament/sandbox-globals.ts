/**
 * The text of a function that runs in the sandbox, and adds the harmless globals that bots expect from Node and browsers.
 * `performance.now` is no real clock: each call is a millisecond later than the last, so a bot that thinks for a set time
 * does the same on every machine.
 */
export const ADD_GLOBALS = `(print) => {
  const { stringify } = JSON;
  const show = (part) => (typeof part === 'object' && !(part instanceof Error) ? stringify(part) : String(part));
  const log = (...parts) => print(parts.map(show).join(' '));
  const ignore = () => {};
  const counts = new Map();
  globalThis.console = {
    log, info: log, warn: log, error: log, debug: log, dir: log, trace: log, group: log, groupCollapsed: log,
    groupEnd: ignore, time: ignore, timeLog: ignore, timeEnd: ignore, clear: ignore,
    assert: (holds, ...parts) => void (holds || log('Assertion failed' + (parts.length > 0 ? ':' : ''), ...parts)),
    table: (rows) => (Object(rows) === rows ? Object.entries(rows).forEach(([key, row]) => log(key, row)) : log(rows)),
    count: (label = 'default') => log(label + ':', counts.set(label, (counts.get(label) ?? 0) + 1).get(label)),
    countReset: (label = 'default') => void counts.delete(label),
  };

  let calls = 0;
  globalThis.performance = { now: () => ++calls };

  const clone = (value, copies) => {
    if (typeof value === 'function' || typeof value === 'symbol') {
      throw new TypeError('A ' + typeof value + ' could not be cloned');
    }
    if (typeof value !== 'object' || value === null) return value;
    if (copies.has(value)) return copies.get(value);
    const kept = (copy) => copies.set(value, copy).get(value);
    if (value instanceof Date || value instanceof RegExp) return kept(new value.constructor(value));
    if (value instanceof ArrayBuffer) return kept(value.slice(0));
    if (ArrayBuffer.isView(value)) {
      return kept(new value.constructor(clone(value.buffer, copies), value.byteOffset, value.length ?? value.byteLength));
    }
    if (value instanceof Map) {
      const copy = kept(new Map());
      for (const [key, item] of value) copy.set(clone(key, copies), clone(item, copies));
      return copy;
    }
    if (value instanceof Set) {
      const copy = kept(new Set());
      for (const item of value) copy.add(clone(item, copies));
      return copy;
    }
    const copy = kept(Array.isArray(value) ? new Array(value.length) : {});
    for (const key of Object.keys(value)) copy[key] = clone(value[key], copies);
    return copy;
  };
  globalThis.structuredClone = (value) => clone(value, new Map());
}`;
