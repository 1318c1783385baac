import { isLoopbackHost } from '../../../shared/loopback.ts';
import type { ConnectionReport } from '../../../shared/protocol/connection.ts';
import { type Check, failed, passed } from './check.ts';
import type { Site } from './page.ts';
import { visit } from './visit.ts';

/** An address that is reserved for examples. It is only ever written into a header. */
const MADE_UP_ADDRESS = '203.0.113.77';

async function reportOf({ base }: Site, headers: Record<string, string> = {}): Promise<ConnectionReport | null> {
  try {
    const report: ConnectionReport = JSON.parse((await visit(new URL('api/connection', base), headers)).text);
    return typeof report.address === 'string' && URL.canParse(report.base) ? report : null;
  } catch {
    return null;
  }
}

function publicAddress({ base }: Site, report: ConnectionReport): Check {
  const name = 'public-address';
  if (new URL(report.base).href !== base.href) {
    const advice = report.publicUrl
      ? `Change --public-url to ${base.href} or, if that other address is the one for students, check it instead.`
      : `Start the server with --public-url ${base.href} or with --trust-proxy behind a proxy that sends X-Forwarded-Host and X-Forwarded-Proto.`;
    return failed(name, `The server takes its address to be ${report.base}`, advice);
  }
  const advice = 'Only this machine can open that address. Run the check on the address that students will use.';
  return passed(name, `The server knows its address, ${base.href}`, isLoopbackHost(base.hostname) ? advice : null);
}

/** `claimed` is the report on a request that named a made-up address as its sender's. */
function clientAddress({ page }: Site, report: ConnectionReport, claimed: ConnectionReport | null): Check {
  const name = 'client-address';
  const { address, forwardedAddresses, trustedProxies } = report;
  const addHeader = 'Let the proxy add X-Forwarded-For';
  if (claimed?.address === MADE_UP_ADDRESS) {
    const advice =
      forwardedAddresses > 0
        ? `Start the server with --trust-proxy ${forwardedAddresses}.`
        : `${addHeader}. If there is no proxy, start the server without --trust-proxy.`;
    return failed(name, 'The server believes any address that a client claims, so its limits can be avoided.', advice);
  }
  const shared = `The server sees the proxy’s address, ${address}, so all visitors share one set of limits.`;
  if (forwardedAddresses > trustedProxies)
    return failed(name, shared, `Start the server with --trust-proxy ${forwardedAddresses}.`);
  // Shortlist does not speak https, and nobody reaches it from loopback by way of another machine. Either shows a proxy.
  const hasProxy = page.certificate !== null || (isLoopbackHost(address) && !isLoopbackHost(page.serverAddress));
  if (forwardedAddresses === 0 && hasProxy)
    return failed(name, shared, `${addHeader}, and start the server with --trust-proxy.`);
  return passed(name, `The server sees this machine as ${address}.`);
}

export async function checkAddresses(site: Site): Promise<Check[]> {
  const report = await reportOf(site);
  if (report) {
    const claimed = await reportOf(site, { 'X-Forwarded-For': MADE_UP_ADDRESS });
    return [publicAddress(site, report), clientAddress(site, report, claimed)];
  }
  const advice = `Upgrade the server to this release, and let the proxy pass on ${site.base.pathname}api/.`;
  const names = ['public-address', 'client-address'] as const;
  return names.map((name) => failed(name, 'The server does not say what it sees.', advice));
}
