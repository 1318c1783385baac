import { useEffect, useState } from 'preact/hooks';
import { navigate } from '../lib/address.ts';
import type { Connection } from '../lib/connection.ts';
import type { Progress } from './progress.ts';
import { playAlone, unfinishedMatch } from './start-match.ts';

/** The date on this device's calendar, as YYYY-MM-DD. */
export function today(now = new Date()): string {
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
}

const DATE_CHECK_MS = 30_000;

/** Today's date, also on a page that is left open overnight. Timers sleep with a phone, so waking up checks too. */
export function useToday(): string {
  const [date, setDate] = useState(() => today());
  useEffect(() => {
    const check = (): void => setDate(today());
    const timer = setInterval(check, DATE_CHECK_MS);
    document.addEventListener('visibilitychange', check);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', check);
    };
  }, []);
  return date;
}

function dayBefore(date: string): string {
  return new Date(Date.parse(date) - 86_400_000).toISOString().slice(0, 10);
}

/** The days in a row, up to this date, on which the daily was played. A date that is still to be played breaks no streak. */
export function streakOn(date: string, { dailies }: Pick<Progress, 'dailies'>): number {
  let days = 0;
  for (let day = dailies[date] ? date : dayBefore(date); dailies[day]; day = dayBefore(day)) days++;
  return days;
}

export async function playDaily(connection: Connection, date: string): Promise<void> {
  const unfinished = unfinishedMatch((purpose) => purpose.kind === 'daily' && purpose.date === date);
  if (unfinished) navigate(`room/${unfinished}`);
  else await playAlone(connection, { daily: date }, { kind: 'daily', date });
}
