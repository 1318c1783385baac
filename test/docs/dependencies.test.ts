import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';

const read = (name) => JSON.parse(readFileSync(packagePath(name), 'utf8'));

test('seedrandom is pinned, because stored rounds are drawn again from their seeds', () => {
  expect(read('package.json').dependencies.seedrandom).toBe('3.0.5');
});

test('only optional packages have an install script, and none is deprecated', () => {
  const packages = Object.entries(read('package-lock.json').packages).filter(([path]) => path !== '');
  const unwanted = packages.filter(([, each]) => each.deprecated || (each.hasInstallScript && !each.optional));
  expect(unwanted.map(([path]) => path)).toEqual([]);
});
