/** Every reason for which a request, a move or a file is refused. */
export const ERROR_CODES = [
  'invalid',
  'not_found',
  'forbidden',
  'name_taken',
  'stale_move',
  'no_tests_left',
  'out_of_order',
  'too_precise',
  'round_over',
  'round_running',
  'rate_limited',
  'not_your_turn',
  'already_hired',
  'paused',
  'locked',
  'closed',
  'removed',
  'room_full',
  'id_required',
  'unknown_id',
  'already_claimed',
  'key_required',
  'too_large',
  'unavailable',
] as const;

export type ErrorCode = (typeof ERROR_CODES)[number];

/** A refusal whose message is fit to show to the person who caused it. Any other error is a fault of ours. */
export class ShortlistError extends Error {
  override readonly name: string = 'ShortlistError';

  constructor(
    readonly code: ErrorCode,
    message: string,
    /** An input that would be accepted in place of the refused one. */
    readonly suggestion?: string,
  ) {
    super(message);
  }
}

/** A refusal as plain data. An error loses its class on the way to a client or out of a thread, so it travels in this form. */
export type RefusalData = Pick<ShortlistError, 'code' | 'message' | 'suggestion'>;

export function dataOfRefusal({ code, message, suggestion }: ShortlistError): RefusalData {
  return { code, message, suggestion };
}

export function refusalFromData({ code, message, suggestion }: RefusalData): ShortlistError {
  return new ShortlistError(code, message, suggestion);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
