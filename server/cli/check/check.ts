export type CheckName =
  'page' | 'files' | 'certificate' | 'websocket' | 'polling' | 'public-address' | 'client-address';

/** One thing that a phone needs from a server, and whether it got it. */
export interface Check {
  name: CheckName;
  ok: boolean;
  /** What was seen. */
  found: string;
  /** What to change. Every failure has advice, and a check that passes has some if there is a risk to know of. */
  advice: string | null;
}

export function passed(name: CheckName, found: string, advice: string | null = null): Check {
  return { name, ok: true, found, advice };
}

export function failed(name: CheckName, found: string, advice: string): Check {
  return { name, ok: false, found, advice };
}

/** How long a check waits for each answer. */
export const WAIT_MS = 10_000;
