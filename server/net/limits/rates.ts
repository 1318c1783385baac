/**
 * To whom a rate is charged. The `sender` is a seat over all of its connections, a room's host or projector, or a socket
 * that has no role yet. A whole lecture hall may share one `address`, so those rates leave room for thousands.
 */
export type Account = 'sender' | 'connection' | 'room' | 'address';

interface Rate {
  points: number;
  seconds: number;
  per: Account;
  /** Completes the refusal "Too many …". */
  what: string;
  /** A request costs one point for each this many bytes of its body, in place of one point. */
  bytesPerPoint?: number;
}

/** Each server of a cluster counts on its own. */
export const RATES = {
  requests: { points: 300, seconds: 10, per: 'sender', what: 'requests' },
  /** A socket that joins becomes another sender each time, so its joins are counted apart. */
  joins: { points: 300, seconds: 10, per: 'connection', what: 'joins' },
  fetches: { points: 300, seconds: 10, per: 'sender', what: 'requests' },
  downloads: { points: 120, seconds: 60, per: 'room', what: 'downloads for this room' },
  largeBodies: { points: 400, seconds: 60, per: 'sender', what: 'large requests', bytesPerPoint: 100_000 },
  socketRooms: { points: 100, seconds: 60, per: 'connection', what: 'new rooms' },
  addressRooms: { points: 5_000, seconds: 600, per: 'address', what: 'new rooms from this network' },
  addressBodies: {
    points: 4_000,
    seconds: 60,
    per: 'address',
    what: 'large requests from this network',
    bytesPerPoint: 100_000,
  },
  addressFetches: { points: 60_000, seconds: 60, per: 'address', what: 'requests from this network' },
  addressUploads: { points: 3_000, seconds: 60, per: 'address', what: 'uploads from this network' },
  addressLaunches: { points: 30_000, seconds: 60, per: 'address', what: 'launches from this network' },
  misses: { points: 10, seconds: 30, per: 'connection', what: 'wrong codes or ids' },
  /** The window is short, because a student who guesses codes shares an address with classmates and blocks their joins. */
  addressMisses: { points: 4_000, seconds: 60, per: 'address', what: 'wrong codes or ids from this network' },
} satisfies Record<string, Rate>;

export type RateName = keyof typeof RATES;

export function rateOf(name: RateName): Rate {
  return RATES[name];
}
