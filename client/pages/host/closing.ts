import { daysLater } from '../../lib/local-time.ts';

export type Span = { hours: number } | { days: number };

/** The seconds that `room:extend` must add to put homework's closing off by this span. If it has closed, they count from now. */
export function secondsToPutOff({ closesAt, closed }: { closesAt: number; closed: boolean }, span: Span): number {
  const from = closed ? Date.now() : closesAt;
  return 'hours' in span ? 3600 * span.hours : (daysLater(from, span.days) - from) / 1000;
}
