import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';

/** Every import in the source as `[file, imported file]`: static, dynamic, re-exported, and of types alone. */
function sourceImports() {
  const files = ['shared', 'server', 'client'].flatMap((root) =>
    readdirSync(packagePath(root), { recursive: true })
      .map((name) => `${root}/${name.replaceAll('\\', '/')}`)
      .filter((path) => /\.tsx?$/.test(path)),
  );
  return files.flatMap((file) => {
    const text = readFileSync(packagePath(file), 'utf8');
    const { staticImports, staticExports, dynamicImports } = parseSync(file, text).module;
    const targets = [
      ...staticImports.map(({ moduleRequest }) => moduleRequest.value),
      ...staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest?.value ?? [])),
      ...dynamicImports.map(({ moduleRequest: { start, end } }) => text.slice(start + 1, end - 1)),
    ];
    return targets.filter((target) => target.startsWith('.')).map((target) => [file, posix.join(file, '..', target)]);
  });
}

/**
 * The cycles among the entries of any one folder, where an entry is a file or a whole subfolder. Any cycle between files
 * or between folders shows up as one of these, in the deepest folder that holds all of it.
 */
function cyclesIn(imports) {
  const edges = new Map();
  for (const pair of imports) {
    const [from, to] = pair.map((path) => path.split('/'));
    const depth = from.findIndex((part, i) => part !== to[i]) + 1;
    const [source, target] = [from, to].map((parts) => parts.slice(0, depth).join('/'));
    edges.set(source, (edges.get(source) ?? new Set()).add(target));
  }
  const cycles = [];
  const done = new Set();
  const follow = (entry, path) => {
    if (path.includes(entry)) cycles.push([...path.slice(path.indexOf(entry)), entry].join(' → '));
    if (path.includes(entry) || done.has(entry)) return;
    for (const target of edges.get(entry) ?? []) follow(target, [...path, entry]);
    done.add(entry);
  };
  for (const entry of edges.keys()) follow(entry, []);
  return cycles;
}

test('the check finds a cycle between files, and one between folders whose files form none', () => {
  const files = [
    ['a/x.ts', 'a/y.ts'],
    ['a/y.ts', 'a/x.ts'],
  ];
  const folders = [
    ['a/x.ts', 'b/x.ts'],
    ['b/y.ts', 'a/y.ts'],
  ];
  expect(cyclesIn(files)).toEqual(['a/x.ts → a/y.ts → a/x.ts']);
  expect(cyclesIn(folders)).toEqual(['a → b → a']);
});

test('the source has no import cycle between files or between folders, type imports included', () => {
  const imports = sourceImports();
  expect(imports).toContainEqual(['shared/model/position.ts', 'shared/model/belief.ts']);
  expect(imports).toContainEqual(['server/cli/commands/verify.ts', 'shared/protocol/verify-round.ts']);
  expect(cyclesIn(imports)).toEqual([]);
});
