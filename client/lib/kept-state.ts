import { useLayoutEffect, useState } from 'preact/hooks';

/** State that belongs to the current entry of the browser's history, so that Back and a reload return to it. */
export function useKeptState<Value>(key: string | undefined, initial: Value): [Value, (value: Value) => void] {
  const [value, setValue] = useState<Value>(() => (key === undefined ? undefined : history.state?.[key]) ?? initial);
  const keep = (next: Value): void => {
    try {
      if (key !== undefined) history.replaceState({ ...history.state, [key]: next }, '');
    } catch {
      // Safari refuses more than 100 changes in a short time. The page goes on, and only a reload would notice.
    }
  };
  // The first value may have been drawn at random, so it is kept too. A later effect could overwrite an early press.
  useLayoutEffect(() => keep(value), []);
  return [
    value,
    (next) => {
      keep(next);
      setValue(next);
    },
  ];
}
