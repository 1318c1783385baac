import { recall, remember } from './storage.ts';

/** What the player has chosen on this device. */
export interface Preferences {
  version: 1;
  sound: boolean;
  /** A language's code, or null to follow the browser. */
  language: string | null;
}

export function preferences(): Preferences {
  return { version: 1, sound: false, language: null, ...recall<Partial<Preferences>>('preferences') };
}

export function prefer(changes: Partial<Preferences>): void {
  remember('preferences', { ...preferences(), ...changes });
}

export function prefersStillPages(): boolean {
  return matchMedia('(prefers-reduced-motion: reduce)').matches;
}
