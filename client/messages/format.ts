import { LOCALES } from './locales.ts';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, options: Intl.NumberFormatOptions): string {
  const key = JSON.stringify([LOCALES[0], options]);
  const known = formats.get(key) ?? new Intl.NumberFormat(LOCALES, options);
  formats.set(key, known);
  const text = known.format(value);
  if (!(value < 0 || Object.is(value, -0))) return text;
  // A negative number that rounds to zero loses its sign.
  return text.replace(/[-−]/, text === known.format(-0) ? '' : '−');
}

function precision(value: number, decimals?: number): Intl.NumberFormatOptions {
  if (decimals !== undefined) return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return Math.abs(value) >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 };
}

/** In the local form, with exactly `decimals` decimals or else with about three digits. */
export function number(value: number, decimals?: number): string {
  return format(value, precision(value, decimals));
}

/** With at most `decimals` decimals. */
export function rounded(value: number, decimals: number): string {
  return format(value, { maximumFractionDigits: decimals });
}

/** For an axis that covers `span`: no more digits than tell its ticks apart, and millions abbreviated. */
export function brief(value: number, span: number): string {
  const digits = Math.min(15, 3 + Math.max(0, Math.floor(Math.log10(value / span))));
  if (value >= 1e6) return format(value, { notation: 'compact', maximumSignificantDigits: digits });
  return Number.isInteger(value) ? rounded(value, 0) : format(value, { maximumSignificantDigits: digits });
}

export function signed(value: number, decimals?: number): string {
  return format(value, { ...precision(value, decimals), signDisplay: 'exceptZero' });
}

/** 0.25 is "25%". */
export function percent(share: number, decimals = 0): string {
  return format(share, { style: 'percent', maximumFractionDigits: decimals });
}

/** "1 test", "3 tests". English, German and Spanish all keep the singular for exactly one. */
export function plural(count: number, one: string, other: string): string {
  return `${number(count)} ${count === 1 ? one : other}`;
}

/** "A, B and C", in the page's language. */
export function list(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(document.documentElement.lang, { type }).format(items);
}

/** In this device's time zone, which it names, because teacher and student may be in different ones. */
export function dateTime(time: number): string {
  const date = { year: 'numeric', month: 'short', day: 'numeric' } as const;
  return new Intl.DateTimeFormat(LOCALES, {
    ...date,
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  }).format(time);
}

/** A date given as YYYY-MM-DD, with its weekday and month in words. */
export function day(date: string): string {
  const options = { weekday: 'long', day: 'numeric', month: 'long', timeZone: 'UTC' } as const;
  return new Intl.DateTimeFormat(document.documentElement.lang, options).format(Date.parse(date));
}

/** "1:05", or "2:01:05" from an hour on. */
export function clock(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1000);
  const pad = (part: number): string => String(part % 60).padStart(2, '0');
  const minutes = Math.floor(seconds / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${pad(minutes)}`}:${pad(seconds)}`;
}
