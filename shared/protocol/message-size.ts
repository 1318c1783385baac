import { ShortlistError } from '../errors.ts';
import { SERVER_LIMITS } from '../limits.ts';

/** Room for the packet's type and number, which socket.io puts in front of a request. */
const FRAMING_BYTES = 20;

/** A server answers an oversized message by closing the connection, so only the sender can say what was wrong. */
export function checkMessageSize(name: string, message: unknown): void {
  const bytes = FRAMING_BYTES + new TextEncoder().encode(JSON.stringify([name, message])).length;
  if (bytes <= SERVER_LIMITS.messageBytes) return;
  const size = `${Math.ceil(bytes / 1e5) / 10} MB, and the limit is ${SERVER_LIMITS.messageBytes / 1e6} MB`;
  throw new ShortlistError('too_large', `This is too much to send: it has ${size}. Use a smaller list or scenario.`);
}
