import { isLoopbackHost } from '../../shared/loopback.ts';
import type { HostView } from '../../shared/protocol/views.ts';

export function isLoopback(url: string): boolean {
  return isLoopbackHost(new URL(url).hostname);
}

/** Whether an address works only within one network: a private IP address, or a name that no public DNS knows. */
export function isOnLocalNetwork(url: string): boolean {
  const { hostname } = new URL(url);
  const privateAddress =
    /^(10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.[\d.]+$/;
  return privateAddress.test(hostname) || /^\[f[cde]|^[^.:]+$|\.(local|lan|internal|home\.arpa)$/.test(hostname);
}

/** The base address of this server behind the tunnel that a person typed, or null if the text names no other machine. */
export function tunnelBase(typed: string, own: string): string | null {
  const text = typed.trim();
  try {
    const { protocol, hostname, origin } = new URL(text.includes('://') ? text : `https://${text}`);
    const isName = /^[a-z\d-]+(\.[a-z\d-]+)+$|^\[/.test(hostname);
    return /^https?:$/.test(protocol) && isName && !isLoopback(origin) ? `${origin}${new URL(own).pathname}` : null;
  } catch {
    return null;
  }
}

/**
 * The base addresses at which other devices may reach this server, the likeliest first.
 * It is a loopback address only if there is no other. `own` is the base address of this page.
 */
export function reachableBases(
  { publicUrl, networkUrls }: Pick<HostView, 'publicUrl' | 'networkUrls'>,
  own: string,
): string[] {
  const named = [publicUrl ?? own, own].find((url) => !isLoopback(url));
  if (named) return [named];
  return networkUrls.length > 0 ? networkUrls : [own];
}
