import { ShortlistError } from '../../shared/errors.ts';

/** What a file may hold. An upload is also held to `SERVER_LIMITS.fileBytes`. */
export const FILE_LIMITS = {
  bytes: 20_000_000,
  unpackedBytes: 40_000_000,
  packedParts: 1_000,
  rows: 250_000,
  columns: 16_384,
  /** A table's rows times its columns, or a JSON document's values. */
  cells: 1_000_000,
  xmlTags: 4_000_000,
  nesting: 20,
} as const;

export function tooManyBytes(limit: number, what = 'is larger than'): ShortlistError {
  return new ShortlistError(
    'too_large',
    `${what} the limit of ${limit < 1e6 ? `${limit / 1e3} KB` : `${limit / 1e6} MB`}`,
  );
}

export function checkCount(count: number, limit: number, things: string): void {
  if (count > limit) throw new ShortlistError('too_large', `has more ${things} than the limit of ${limit}`);
}

/** Counts without splitting, so that a text is measured before memory is spent on it. */
export function occurrences(text: string, sought: string): number {
  let count = 0;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) count++;
  return count;
}
