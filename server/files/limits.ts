import { ShortlistError } from '../../shared/errors.ts';

/** What a file may hold. An upload is also held to `SERVER_LIMITS.fileBytes`. */
export const FILE_LIMITS = {
  bytes: 20_000_000,
  unpackedBytes: 40_000_000,
  packedParts: 1_000,
  rows: 250_000,
  /** A table's cells, or a JSON document's values. */
  cells: 2_000_000,
  nesting: 20,
} as const;

export function tooManyBytes(limit: number, what = 'is larger than'): ShortlistError {
  return new ShortlistError('too_large', `${what} the limit of ${limit / 1e6} MB`);
}

export function checkCount(count: number, limit: number, things: string): void {
  if (count > limit) throw new ShortlistError('too_large', `has more ${things} than the limit of ${limit}`);
}
