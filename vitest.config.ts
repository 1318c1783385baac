import { defineConfig } from 'vitest/config';

const PATIENT = { testTimeout: 120_000, hookTimeout: 120_000, expect: { poll: { timeout: 20_000 } } };

export default defineConfig({
  test: {
    maxWorkers: 2,
    globalSetup: ['test/support/build-if-stale.ts'],
    projects: [
      {
        test: {
          ...PATIENT,
          name: 'unit',
          include: ['test/{shared,server,client,docs}/**/*.test.ts'],
          setupFiles: ['test/support/seed-properties.ts'],
        },
      },
      {
        test: {
          ...PATIENT,
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: ['test/support/install-browser.ts'],
        },
      },
      {
        test: {
          ...PATIENT,
          name: 'cluster',
          include: ['test/cluster/**/*.test.ts'],
          globalSetup: ['test/support/install-browser.ts'],
        },
      },
      { test: { ...PATIENT, name: 'crashes', include: ['test/server/faults/crash.test.ts'], env: { CRASHES: '100' } } },
      { test: { name: 'package', include: ['test/package/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 300_000 } },
      { test: { ...PATIENT, name: 'cluster-cost', include: ['test/bench/network/cluster-cost.ts'] } },
    ],
  },
});
