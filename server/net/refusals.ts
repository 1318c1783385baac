import type { Logger } from 'pino';
import { dataOfRefusal, type ErrorCode, ShortlistError } from '../../shared/errors.ts';
import type { Refusal } from '../../shared/protocol/replies.ts';
import { tooManyBytes } from '../files/limits.ts';

/** Any error but a refusal is our own fault: it is logged, and its text stays on the server. */
export function refusalOf(error: unknown, request: string, log: Logger): Refusal {
  if (error instanceof ShortlistError) return { ok: false, error: dataOfRefusal(error) };
  log.error({ err: error, request }, 'a request failed');
  return { ok: false, error: { code: 'unavailable', message: 'The server could not do that. Try again shortly.' } };
}

const STATUS: Partial<Record<ErrorCode, number>> = {
  not_found: 404,
  forbidden: 403,
  removed: 403,
  key_required: 403,
  too_large: 413,
  rate_limited: 429,
  unavailable: 503,
};

export function statusOf({ error }: Refusal): number {
  return STATUS[error.code] ?? 400;
}

/** Express and its body parsers mark the client's mistakes with a 4xx status. */
export function asRefusal(error: unknown): unknown {
  const { status, message, limit } = Object(error);
  if (!(status >= 400 && status < 500)) return error;
  if (status === 413 && limit) return tooManyBytes(limit, 'The request is larger than');
  return new ShortlistError(status === 413 ? 'too_large' : 'invalid', `The request cannot be read: ${message}`);
}
