import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { room as t } from '../../messages/room.ts';
import { RequestButton, type SeatProps } from './parts.tsx';

/** The host has this long to take the next step, before friends are offered it. */
const PATIENCE_MS = 30_000;

/** Lets a friend take the host's next step, so that a match does not hang on a host who has left. */
export function WithoutHost({
  seat,
  view,
  label,
}: Omit<SeatProps, 'scenario'> & { label: string }): JSX.Element | null {
  const [waited, setWaited] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setWaited(true), PATIENCE_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!waited || seat.isHost || !view.room.sharedControl) return null;
  const next = Math.max(view.round + 1, view.room.firstRound);
  return (
    <div class="row">
      <span class="small">{t.hostGone}</span>
      <RequestButton minor label={label} send={() => seat.begin(next)} />
    </div>
  );
}
