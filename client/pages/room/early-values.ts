import { useEffect, useState } from 'preact/hooks';
import type { SeatView } from '../../../shared/protocol/views.ts';
import type { Seat } from './seat.ts';

/** Most reveals arrive well within this time, and then nothing is asked. */
const PATIENCE_MS = 400;

/** The true values of a round that everyone has finished, while its reveal still waits for a solver. */
export function useEarlyValues(seat: Seat, { phase, round, progress, room }: SeatView): number[] | undefined {
  const [values, setValues] = useState<number[]>();
  const [tries, setTries] = useState(0);
  const due = !values && phase === 'waiting' && (room.homework !== null || progress.finished >= progress.playing);
  useEffect(() => {
    if (!due) return;
    const ask = async (): Promise<void> => {
      // The reveal brings the values in any case, so a request that fails is only tried again.
      const reply = await seat.connection.ask('round:values', { round }).catch(() => null);
      if (reply?.values) setValues(reply.values);
      else setTries(tries + 1);
    };
    const timer = setTimeout(ask, PATIENCE_MS * 2 ** tries);
    return () => clearTimeout(timer);
  }, [due, tries]);
  if (values) seat.valuesSeenIn = round;
  return phase === 'waiting' ? values : undefined;
}
