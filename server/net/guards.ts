import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { ShortlistError } from '../../shared/errors.ts';
import { hashToken } from '../secrets.ts';

export interface GuardOptions {
  createKey?: string;
  publicUrl?: string;
  /** How many proxies a request passes on its way here. With none, forwarded headers are ignored. */
  trustProxy: number;
}

/** A whole lecture hall may share one address, so this leaves room for thousands. */
export const SOCKETS_PER_ADDRESS = 24_000;
export const REQUESTS_IN_FLIGHT = 100;

/** The server's checks of who is asking: their address, their page's origin and the create key. */
export class Guards {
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
    const address = proxyAddress(request, (_address, hop) => hop < this.options.trustProxy) ?? '';
    // Some proxies add the client's port, which differs for each connection.
    return /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? address.replace(/^([^:]+):\d+$/, '$1');
  }

  /** Accepts a request from one of our own pages, and one without an `Origin` header, as programs send it. */
  isOwnOrigin(request: IncomingMessage): boolean {
    const { origin, host } = request.headers;
    if (origin === undefined) return true;
    const { publicUrl } = this.options;
    const ours = [host, ...this.forwardedHosts(request), publicUrl && new URL(publicUrl).host];
    return URL.canParse(origin) && ours.some((name) => name?.toLowerCase() === new URL(origin).host);
  }

  /** The server's address as this request's sender sees it, without a path. */
  originOf(request: IncomingMessage): string {
    const forwarded = this.options.trustProxy > 0 ? String(request.headers['x-forwarded-proto']).split(',')[0] : '';
    return `${forwarded === 'https' ? 'https' : 'http'}://${this.forwardedHosts(request)[0] ?? request.headers.host}`;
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
