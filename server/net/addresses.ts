import { networkInterfaces } from 'node:os';
import { isLoopbackHost } from '../../shared/loopback.ts';

const WILDCARDS = ['0.0.0.0', '::'];
/** The names of virtual network interfaces, which phones in the classroom usually cannot reach. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vboxnet|utun|tun|tap|vEthernet)/;

export function urlOf(host: string, port: number, basePath: string): string {
  const name = WILDCARDS.includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `http://${name}:${port}${basePath && `${basePath}/`}`;
}

/** The addresses at which other devices can reach a server that listens on `host`, the likeliest first. */
export function networkHosts(host: string, interfaces = networkInterfaces): string[] {
  if (!WILDCARDS.includes(host)) return isLoopbackHost(host) ? [] : [host];
  return Object.entries(interfaces())
    .sort(([a], [b]) => Number(VIRTUAL.test(a)) - Number(VIRTUAL.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'))
    .map(({ address }) => address);
}
