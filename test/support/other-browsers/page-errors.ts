// WebDriver cannot read WebKit's console or run a script before a page's own. So the proxy adds one to every page.

export const WATCHER_PATH = '/watch-for-errors.js';

/** Runs in the page. The errors are kept in the tab's storage, so that a reload loses none. */
function watch() {
  const note = (error) => {
    sessionStorage.pageErrors = JSON.stringify([...JSON.parse(sessionStorage.pageErrors ?? '[]'), String(error)]);
  };
  addEventListener('error', ({ message }) => note(message));
  addEventListener('unhandledrejection', ({ reason }) => note(reason));
  addEventListener('securitypolicyviolation', (event) => note(`${event.violatedDirective}: ${event.blockedURI}`));
  console.error = (...parts) => note(parts.join(' '));
}

export const WATCHER = `(${watch})();`;

export const withWatcher = (html) => html.replace('<head>', `<head><script src="${WATCHER_PATH}"></script>`);

/** Runs in the page, and gives the errors since it last ran. */
export function takeErrors() {
  const errors = JSON.parse(sessionStorage.pageErrors ?? '[]');
  sessionStorage.removeItem('pageErrors');
  return errors;
}
