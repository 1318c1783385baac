import type { StoreLimit } from '../../rooms/state/stored-sizes.ts';
import type { RateName } from './rates.ts';

/** Whoever has a room's console is its `host`. A `teacher` is a host who is no assistant. */
export type Role = 'host' | 'teacher' | 'projector' | 'seat';

/** What must be said of every route and socket request before the server takes it. `Gate` enforces it. */
export interface Declaration {
  /** Who may send it. */
  who: 'anyone' | readonly Role[];
  /** Its largest body, in bytes. */
  bodyBytes: number;
  /** The rates that it counts against. Each says to whom it is charged. */
  rates: readonly RateName[];
  /** The game itself bounds how many of these can succeed, so only a refused one counts against its rates. */
  freeIfAccepted?: true;
  /** The most that a room stores for requests of this kind. */
  stores: StoreLimit;
}

/** Enough for any request that carries no scenario, list or file. */
export const SMALL_BODY = 16_000;

export const STORES_NOTHING: StoreLimit = { times: 0, bytes: 0 };

/** Small facts, which a room stores at most this often, and for a fact about one seat that often for each seat. */
export function storesTimes(times: number): StoreLimit {
  return { times, bytes: 1_000 * times };
}

/** The rules and the plan bound how many rounds and moves there are. The limit on a whole room still holds. */
export const STORES_PLAY: StoreLimit = { times: Number.POSITIVE_INFINITY, bytes: Number.POSITIVE_INFINITY };
