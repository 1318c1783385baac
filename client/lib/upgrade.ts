import { api } from './api.ts';

const RELOAD_PAUSE_MS = 30_000;

/** Reloads a page that is older than the server. Rooms live on the server, so a reload loses nothing. */
export function reloadIfOlderThan(build: string): void {
  const own = document.querySelector<HTMLMetaElement>('meta[name="build"]')?.content;
  // Under `npm run dev` the page has no build of its own, and Vite does the reloading.
  if (own === build || import.meta.hot) return;
  // Servers of two versions behind one address, or a cache that keeps the old page, must not cause a loop.
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (visit?.type !== 'reload' || performance.now() > RELOAD_PAUSE_MS) location.reload();
}

/** For when a part of the page fails to load: an upgrade takes the old parts away. */
export async function reloadIfUpgraded(): Promise<void> {
  const info = await api<{ build: string }>('info').catch(() => null);
  if (info) reloadIfOlderThan(info.build);
}
