import type { z } from 'zod';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { checkedUrl } from './platforms.ts';

const LIMIT_MS = 10_000;
const MOST_BYTES = 8_000_000;
const MOST_REDIRECTS = 3;

/** A call to a platform that failed. Its message is fit for a teacher, and holds no token. */
export class PlatformError extends ShortlistError {
  constructor(
    message: string,
    /** The status of the platform's answer, or null if there was none. */
    readonly status: number | null = null,
  ) {
    super('unavailable', message);
  }
}

export interface Answer {
  text: string;
  headers: Headers;
}

/** Calls a platform, with limits on time and size. It follows a redirect only within the same origin. */
export async function platformFetch(address: string, init: RequestInit = {}): Promise<Answer> {
  const signal = AbortSignal.timeout(LIMIT_MS);
  let url = checkedUrl(address, 'The platform’s service');
  try {
    for (let redirects = 0; ; redirects++) {
      const headers = { 'User-Agent': 'Shortlist', ...init.headers };
      const response = await fetch(url, { ...init, headers, signal, redirect: 'manual' });
      const text = await textOf(response);
      if (response.ok) return { text, headers: response.headers };
      const location = response.headers.get('Location');
      const next = location === null ? null : new URL(location, url);
      if (next?.origin !== url.origin || redirects >= MOST_REDIRECTS) {
        // Moodle appends the refused request to its reason.
        const reason = response.statusText.split('{')[0].slice(0, 100);
        const meaning = next ? 'a redirect that Shortlist does not follow' : reason;
        throw new PlatformError(
          `${url.host} answered ${response.status}${meaning && ` (${meaning})`}.`,
          response.status,
        );
      }
      url = next;
    }
  } catch (error) {
    if (error instanceof PlatformError) throw error;
    const cause = signal.aborted ? `no answer in ${LIMIT_MS / 1000} s` : messageOf((error as Error).cause ?? error);
    throw new PlatformError(`${url.host} cannot be reached (${cause}).`);
  }
}

async function textOf({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    bytes += chunk.length;
    if (bytes > MOST_BYTES) throw new PlatformError(`The platform’s answer is larger than ${MOST_BYTES / 1e6} MB.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** `what` names the answer in the refusal. */
export function readAnswer<Schema extends z.ZodType>({ text }: Answer, schema: Schema, what: string): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new PlatformError(`The platform’s ${what} cannot be read.`);
  }
}
