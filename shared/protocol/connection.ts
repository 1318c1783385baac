import type { HostView } from './views.ts';

/** What `GET api/connection` answers: how the server sees the request, and where it believes that it can be reached. */
export interface ConnectionReport extends Pick<HostView, 'publicUrl' | 'networkUrls'> {
  /** The sender's address, which rate limits are charged to. */
  address: string;
  /** The address that the server would put into a link for this sender. */
  base: string;
  /** How many addresses arrived in `X-Forwarded-For`. Each proxy on the way should add one. */
  forwardedAddresses: number;
  /** The value of `--trust-proxy`. */
  trustedProxies: number;
}
