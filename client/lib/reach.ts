import type { HostView } from '../../shared/protocol/views.ts';

export function isLoopback(url: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f\w\w:\w+\])$/.test(new URL(url).hostname);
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
