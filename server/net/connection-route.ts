import type { IncomingMessage } from 'node:http';
import { isLoopbackHost } from '../../shared/loopback.ts';
import type { ConnectionReport } from '../../shared/protocol/connection.ts';
import type { Addresses } from '../rooms/views/overview.ts';
import type { RouteHandlers } from './api.ts';

interface Parts {
  addresses(): Addresses;
  baseOf(request: IncomingMessage): string;
  trustedProxies: number;
}

/** `shortlist check` and the Teach page use this route to find out whether students can reach the server. */
export function connectionRoute({ addresses, baseOf, trustedProxies }: Parts): RouteHandlers<'GET /connection'> {
  return {
    'GET /connection': ({ request, address }): ConnectionReport => {
      const { publicUrl, networkUrls } = addresses();
      const forwardedAddresses = (request.get('X-Forwarded-For') ?? '').split(',').filter((one) => one.trim()).length;
      // Only a browser on the server's own machine needs its addresses on the local network, so nobody else is told them.
      const isOwnMachine =
        forwardedAddresses === 0 && isLoopbackHost(address) && isLoopbackHost(request.hostname ?? '');
      return {
        address,
        base: baseOf(request),
        forwardedAddresses,
        trustedProxies,
        publicUrl,
        networkUrls: isOwnMachine ? networkUrls : [],
      };
    },
  };
}
