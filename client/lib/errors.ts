import { type ErrorCode, ShortlistError } from '../../shared/errors.ts';
import { common } from '../messages/common.ts';

/** No answer came, so the request may or may not have taken effect. */
export class UnreachableError extends Error {
  override readonly name: string = 'UnreachableError';
}

/** Sent to the window whenever a lost connection is back. */
export const BACK_ONLINE = 'shortlist-online';

export function isRefusal(error: unknown, ...codes: ErrorCode[]): error is ShortlistError {
  return error instanceof ShortlistError && codes.includes(error.code);
}

/** A sentence for the person at the page, whatever was thrown. */
export function explain(error: unknown): string {
  if (error instanceof ShortlistError) return common.refusals[error.code] ?? error.message;
  return error instanceof UnreachableError ? common.unreachable : common.unexpected;
}
