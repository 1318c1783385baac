import { defineConfig } from 'vitest/config';

/** These limits only end a test that hangs. They are far above what a busy machine needs. */
const LONG_WAITS = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000 } } };
const IN_NODE = { ...LONG_WAITS, isolate: false, setupFiles: ['test/support/before-each-file.ts'] };
const WITH_BROWSER = { ...LONG_WAITS, globalSetup: ['test/support/install-browser.ts'] };
/** One browser test for each of the three uses: a match, a class and a tournament, from start to end. */
const WHOLE_USES = 'test/browser/whole-{match,class,tournament}.test.ts';
/** These tests start `shortlist` some hundreds of times, to check its commands and what the docs say that they print. */
const COMMANDS = ['test/docs/*.test.ts', 'test/server/{cli,tournament}/*.test.ts'];

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ['scripts/build-if-stale.mjs'],
    projects: [
      { test: { ...IN_NODE, name: 'unit', include: ['test/{shared,server,client}/**/*.test.ts'], exclude: COMMANDS } },
      { test: { ...IN_NODE, name: 'commands', include: COMMANDS } },
      // The simulation replaces some of Node's own modules, so it cannot share a process with other tests.
      { test: { ...IN_NODE, name: 'simulation', include: ['test/simulation/*.test.ts'], isolate: true } },
      { test: { ...WITH_BROWSER, name: 'uses', include: [WHOLE_USES] } },
      { test: { ...WITH_BROWSER, name: 'browser', include: ['test/browser/**/*.test.ts'], exclude: [WHOLE_USES] } },
      { test: { ...WITH_BROWSER, name: 'cluster', include: ['test/cluster/**/*.test.ts'] } },
      // Packing builds `dist` again, so these files must not run at the same time.
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          fileParallelism: false,
          testTimeout: 600_000,
          hookTimeout: 300_000,
        },
      },
      { test: { ...WITH_BROWSER, name: 'pictures', include: ['test/pictures/take.ts'] } },
      { test: { ...LONG_WAITS, name: 'cluster-cost', include: ['test/bench/network/cluster-cost.ts'] } },
    ],
  },
});
