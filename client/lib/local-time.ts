/** A time as the value of a `datetime-local` input, in this device's time zone. */
export function localTime(time: number): string {
  return new Date(time - 60_000 * new Date(time).getTimezoneOffset()).toISOString().slice(0, 16);
}
