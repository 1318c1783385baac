/**
 * The oldest browsers that the pages support, under MDN's names. The build lowers its syntax to them,
 * test/client/browsers.test.ts checks what the built files use, and docs/playing.md tells the players.
 */
export const OLDEST_BROWSERS = { chrome: '105', edge: '105', firefox: '121', safari: '15.4', safari_ios: '15.4' };

export const BUILD_TARGETS = Object.entries(OLDEST_BROWSERS).map(
  ([name, version]) => `${name.replace('safari_', '')}${version}`,
);
