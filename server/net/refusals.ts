import type { Logger } from 'pino';
import { ShortlistError } from '../../shared/errors.ts';
import type { Refusal } from '../../shared/protocol/replies.ts';

/** Any error but a refusal is our own fault: it is logged, and its text stays on the server. */
export function refusalOf(error: unknown, request: string, log: Logger): Refusal {
  if (error instanceof ShortlistError) {
    const { code, message, suggestion } = error;
    return { ok: false, error: { code, message, suggestion } };
  }
  log.error({ err: error, request }, 'a request failed');
  return { ok: false, error: { code: 'unavailable', message: 'The server could not do that. Try again shortly.' } };
}
