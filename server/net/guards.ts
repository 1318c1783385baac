import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { ShortlistError } from '../../shared/errors.ts';
import { hashToken } from '../secrets.ts';
import { Allowance } from './allowance.ts';

export interface GuardOptions {
  createKey?: string;
  publicUrl?: string;
  /** How many proxies a request passes on its way here. With none, forwarded headers are ignored. */
  trustProxy: number;
}

/** A whole lecture hall may share one address, so the limits per address leave room for thousands. */
export const SOCKETS_PER_ADDRESS = 24_000;
export const REQUESTS_IN_FLIGHT = 100;

/** The server's rate limits, and its checks of origins and of the create key. Each server of a cluster counts on its own. */
export class Guards {
  /** Counted by seat, or by socket before it has a seat. Accepted moves and starts do not count, as the rules limit them. */
  readonly requests = new Allowance(300, 10, 'requests');
  readonly socketMisses = new Allowance(10, 30, 'wrong codes or ids');
  /** The window is short, because a student who guesses codes shares an address with classmates and blocks their joins. */
  readonly addressMisses = new Allowance(4_000, 60, 'wrong codes or ids from this network');
  readonly socketRooms = new Allowance(100, 60, 'new rooms');
  readonly addressRooms = new Allowance(5_000, 600, 'new rooms from this network');
  readonly addressFetches = new Allowance(60_000, 60, 'requests from this network');
  readonly addressUploads = new Allowance(3_000, 60, 'uploads from this network');
  readonly roomReports = new Allowance(120, 60, 'downloads for this room');

  constructor(private readonly options: GuardOptions) {}

  get createKeyRequired(): boolean {
    return this.options.createKey !== undefined;
  }

  checkCreateKey(key: string | undefined): void {
    const { createKey } = this.options;
    if (createKey === undefined) return;
    if (key !== undefined && timingSafeEqual(Buffer.from(hashToken(key)), Buffer.from(hashToken(createKey)))) return;
    throw new ShortlistError(
      'key_required',
      key === undefined ? 'This server needs its key for that.' : 'That is not this server’s key.',
    );
  }

  /** Each trusted proxy appends the address that it saw. Anything to the left of those is the client's own claim. */
  addressOf(request: IncomingMessage): string {
    return proxyAddress(request, (_address, hop) => hop < this.options.trustProxy) ?? '';
  }

  /** Accepts a request from one of our own pages, and one without an `Origin` header, as programs send it. */
  isOwnOrigin(request: IncomingMessage): boolean {
    const { origin, host } = request.headers;
    if (origin === undefined) return true;
    const { publicUrl } = this.options;
    const ours = [host, ...this.forwardedHosts(request), publicUrl && new URL(publicUrl).host];
    return URL.canParse(origin) && ours.some((name) => name?.toLowerCase() === new URL(origin).host);
  }

  private forwardedHosts(request: IncomingMessage): string[] {
    const value = this.options.trustProxy > 0 ? request.headers['x-forwarded-host'] : undefined;
    return value ? String(value).split(/\s*,\s*/) : [];
  }
}

/** Whether the request named a wrong code, id or key. Such requests are limited, so that nobody can guess their way in. */
export function isMiss(error: unknown): boolean {
  return (
    error instanceof ShortlistError &&
    ['not_found', 'unknown_id', 'already_claimed', 'key_required'].includes(error.code)
  );
}
