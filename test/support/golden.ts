import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { packagePath } from '../../server/paths.ts';

/** The entries of one golden file: `values`, `reviews`, `plans` or `depth`. */
export const golden = (name) => JSON.parse(readFileSync(packagePath(`test/fixtures/golden/${name}.json`), 'utf8'));

/** Equal to a relative 1e-9. */
export function expectClose(actual, expected, label = '') {
  expect(actual, label).toBeTypeOf('number');
  expect(Math.abs(actual - expected), `${label}: ${actual} against ${expected}`).toBeLessThanOrEqual(
    1e-9 * Math.abs(expected) + 1e-12,
  );
}
