import { percent } from './format.ts';

/** A share in percent. It reads as 0% or 100% only if it is exactly that, since those two say "none" and "all". */
export function share(value: number): string {
  const end = Math.round(value);
  const gap = value - end;
  if ((end !== 0 && end !== 1) || Math.abs(gap) < 1e-9 || Math.abs(gap) > 0.005)
    return percent(Math.abs(gap) < 1e-9 ? end : value);
  return percent(end + Math.sign(gap) * Math.max(0.001, Math.abs(gap)), 1);
}
