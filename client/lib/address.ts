const NAVIGATED = 'shortlist:navigated';

/** What a page is told of its address. */
export interface PageProps {
  /** The path's segments after the page's name. */
  params: string[];
  /** What follows the `#`. */
  hash: string;
}

/** The path below the base, in segments: `['room', 'ABCD']`. */
export function pathSegments(): string[] {
  return location.pathname.slice(new URL(document.baseURI).pathname.length).split('/').filter(Boolean);
}

/** The whole address of a path below the base, fit to share. */
export function absoluteUrl(path: string): string {
  return new URL(path, document.baseURI).href;
}

/** Opens another page without a reload. */
export function navigate(path: string, { replace = false } = {}): void {
  history[replace ? 'replaceState' : 'pushState'](null, '', absoluteUrl(path));
  dispatchEvent(new Event(NAVIGATED));
}

/** Changes the address bar and leaves the page as it is. */
export function rewriteAddress(path: string): void {
  history.replaceState(history.state, '', absoluteUrl(path));
}

/** Calls back on every change of page, and makes plain links within the site such changes. */
export function watchAddress(onChange: () => void): void {
  addEventListener('popstate', onChange);
  addEventListener(NAVIGATED, onChange);
  document.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a');
    if (!link || link.target || link.hasAttribute('download') || event.defaultPrevented) return;
    if (event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    if (!link.href.startsWith(document.baseURI) || link.href.startsWith(absoluteUrl('api/'))) return;
    event.preventDefault();
    navigate(link.href);
  });
}
