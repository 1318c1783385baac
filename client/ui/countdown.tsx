import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { common } from '../messages/common.ts';
import { clock } from '../messages/format.ts';
import { Icon } from './icon.tsx';

const URGENT_MS = 10_000;

interface CountdownProps {
  /** The message that told the time left. Counting starts again from each new object. */
  from: { remainingMs: number | null };
  paused?: boolean;
}

const arrivals = new WeakMap<object, number>();

/** Counts on the monotonic clock, so the device's time of day does not matter. */
export function Countdown({ from, paused = false }: CountdownProps): JSX.Element | null {
  const arrived = useMemo(() => arrivals.get(from) ?? performance.now(), [from]);
  arrivals.set(from, arrived);
  const [, setTick] = useState(0);
  const left = Math.max(0, (from.remainingMs ?? 0) - (paused ? 0 : performance.now() - arrived));
  useEffect(() => {
    const timer = left > 0 && !paused ? setTimeout(() => setTick((tick) => tick + 1), (left % 1000) + 5) : undefined;
    return () => clearTimeout(timer);
  });
  if (from.remainingMs === null) return null;
  return (
    <span class={left <= URGENT_MS ? 'countdown urgent' : 'countdown'} role="timer">
      <Icon name={paused ? 'pause' : 'clock'} /> <span class="visually-hidden">{common.timeLeft} </span>
      {clock(left)}
    </span>
  );
}
