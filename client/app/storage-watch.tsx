import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { STORAGE_REFUSED } from '../lib/storage.ts';
import { lazy } from '../ui/lazy.tsx';

const StorageWarning = lazy(async () => (await import('../game/keep-progress.tsx')).StorageWarning);

/** Says, once for each visit, that the browser will not store anything, and offers the progress as a file. */
export function StorageWatch(): JSX.Element | null {
  const [shown, setShown] = useState(false);
  useLayoutEffect(() => addEventListener(STORAGE_REFUSED, () => setShown(true), { once: true }), []);
  // Only a course platform can frame the pages. Its class is kept on the server, and each launch finds the seat again.
  const isFramed = window.top !== window;
  return shown && !isFramed ? (
    <aside class="storage-warning">
      <StorageWarning onClose={() => setShown(false)} />
    </aside>
  ) : null;
}
