/** A time as the value of a `datetime-local` input, in this device's time zone. */
export function localTime(time: number): string {
  return new Date(time - 60_000 * new Date(time).getTimezoneOffset()).toISOString().slice(0, 16);
}

/** The same time of day, so many days later. Across a change of the clocks, that is not a multiple of 24 hours. */
export function daysLater(time: number, days: number): number {
  const date = new Date(time);
  return date.setDate(date.getDate() + days);
}
