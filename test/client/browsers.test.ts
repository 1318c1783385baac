// Checks the built pages against MDN's compatibility data, for the oldest browsers that they claim to support.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseAst } from 'vite';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../client/build/browsers.ts';
import { packagePath } from '../../server/paths.ts';

const mdn = createRequire(import.meta.url)('@mdn/browser-compat-data');

const POLYFILLED = ['.toReversed()', '.toSorted()', '.toSpliced()', '.with()'];

/** Names in the built files that some supported browser lacks, by the reason why that does no harm. */
const HARMLESS = {
  'it is used only after a check that it exists': [
    '.captureStackTrace()',
    'Error.captureStackTrace',
    '.exitFullscreen()',
    '.requestFullscreen()',
    '.moveBefore()',
    '.toHex()',
    'Symbol.dispose',
    'Uint8Array.fromHex',
    'URL.canParse',
  ],
  'it is a method of the same name on an object of our own or of a library': [
    '.alpha()',
    '.dispose()',
    '.grow()',
    '.isValid()',
    '.toArray()',
  ],
  'socket.io is never asked for this transport': ['WebTransport'],
  'the build adds the prefixed form': ['user-select:'],
  'MDN’s entry is about block layout, and we use it in grids': ['align-content:end', 'align-content:start'],
  'the page works without it, and only looks a little different': [
    'grid-template-rows:subgrid',
    'overflow-x:clip',
    'text-wrap:',
    'text-wrap:balance',
  ],
};

/** What a phone lacks because it has no mouse, and what is written for one browser only. */
const NOT_FOR_EVERY_BROWSER = /^(cursor:|resize:|:-)/;

/** Methods are checked on the language's own objects and on these. Rarer interfaces share their names with ours. */
const COMMON_INTERFACES =
  /^(AbortSignal|Blob|Document|Element|Event|File|HTML\w*|Navigator|Node|Re(quest|sponse)|URL\w*)$/;

const read = (path) => readFileSync(packagePath(path), 'utf8');
const assets = (ending) =>
  readdirSync(packagePath('dist/client/assets'))
    .filter((name) => name.endsWith(ending))
    .map((name) => ({ name, text: read(`dist/client/assets/${name}`) }));

function isSupported({ __compat }) {
  const isAtMost = (added, oldest) => added.replace('≤', '').localeCompare(oldest, 'en', { numeric: true }) <= 0;
  return Object.entries(OLDEST_BROWSERS).every(([browser, oldest]) =>
    [__compat.support[browser]]
      .flat()
      .some(({ version_added: added, flags, prefix }) => added && !flags && !prefix && isAtMost(added, oldest)),
  );
}

const children = (node) => Object.entries(node).filter(([name, child]) => name !== '__compat' && child.__compat);

/** Whether each name is supported. A method's owner is unknown, so a method counts as supported if it is on any owner. */
const support = new Map();
const note = (name, feature) => support.set(name, support.get(name) || isSupported(feature));
for (const [owner, feature] of [mdn.javascript.builtins, mdn.javascript.builtins.Intl, mdn.api].flatMap(children)) {
  if (!(owner in mdn.javascript.builtins.Intl)) note(owner, feature);
  for (const [key, member] of children(feature)) {
    const name = key.replace(/_static$/, '');
    note(`${owner}.${name}`, member);
    const isCommon = !(owner in mdn.api) || COMMON_INTERFACES.test(owner);
    if (isSupported(member) || (isCommon && !key.endsWith('_static'))) note(`.${name}()`, member);
  }
}
for (const [property, feature] of children(mdn.css.properties)) {
  note(`${property}:`, feature);
  for (const [keyword, value] of children(feature)) note(`${property}:${keyword}`, value);
}
for (const [name, feature] of children(mdn.css.selectors)) note(`:${name}`, feature);
for (const [name, feature] of children(mdn.css['at-rules'])) note(`@${name}`, feature);
for (const [name, feature] of [mdn.css.types, mdn.css.types.color].flatMap(children)) note(`css ${name}()`, feature);
note('lookbehind', mdn.javascript.regular_expressions.lookbehind_assertion);
note('container units', mdn.css.types.length.container_query_length_units);

function namesInScript(text) {
  const names = new Set(/\(\?<[=!]/.test(text) ? ['lookbehind'] : []);
  const nodes = [parseAst(text)];
  for (const node of nodes) {
    const { type, callee, object, property, computed } = node;
    if (callee?.type === 'Identifier') names.add(callee.name);
    if (type === 'CallExpression' && callee.property && !callee.computed) names.add(`.${callee.property.name}()`);
    if (type === 'MemberExpression' && !computed && object.type === 'Identifier')
      names.add(`${object.name}.${property.name}`);
    for (const child of Object.values(node).flat()) if (child?.type) nodes.push(child);
  }
  return [...names];
}

function namesInStyles(text) {
  const all = (pattern, nameOf) => [...text.matchAll(pattern)].flatMap(nameOf);
  return [
    ...all(/[{;]([a-z][a-z-]*):([^;{}]*)(?=[;}])/g, ([, property, value]) => [`${property}:`, `${property}:${value}`]),
    ...all(/:([a-z-]+)(?=[^;{}]*\{)/g, ([, selector]) => `:${selector}`),
    ...all(/@[a-z-]+/g, ([rule]) => rule),
    ...all(/([a-z-]+)\(/g, ([, name]) => `css ${name}()`),
    ...all(/\dcq(?:[whib]|min|max)\b/g, () => 'container units'),
  ];
}

const unsupported = (names) => [...new Set(names)].filter((name) => support.get(name) === false).sort();

test('the check finds what Safari 15 lacks', () => {
  const script = 'a.toSorted(); Object.groupBy(a, f); AbortSignal.any([]); new CompressionStream(); /(?<=a)/; a.at(0)';
  expect(unsupported(namesInScript(script))).toEqual(
    expect.arrayContaining(['.toSorted()', 'AbortSignal.any', 'CompressionStream', 'Object.groupBy', 'lookbehind']),
  );
  expect(unsupported(namesInStyles('@container (x){a:user-invalid{color:color-mix(x);gap:1cqi}}'))).toEqual([
    ':user-invalid',
    '@container',
    'container units',
    'css color-mix()',
  ]);
});

test('the built pages use nothing that a supported browser lacks', () => {
  const used = [
    ...assets('.js').flatMap(({ text }) => namesInScript(text)),
    ...assets('.css').flatMap(({ text }) => namesInStyles(text)),
  ];
  const excused = [...POLYFILLED, ...Object.values(HARMLESS).flat()];
  expect(unsupported(used).filter((name) => !excused.includes(name) && !NOT_FOR_EVERY_BROWSER.test(name))).toEqual([]);
});

test('the script that tells an old browser so is in syntax that it can read', () => {
  const [, script] = /<script>(.*?)<\/script>/s.exec(read('dist/client/index.html'));
  expect(script.replace(/\/\/ .*/g, '')).not.toMatch(/=>|`|\?\.|\?\?|\b(const|let)\b/);
});

test('the page and every worker bring the array methods that Safari 15 lacks', () => {
  const entries = assets('.js').filter(({ name }) => /^index-|-worker-/.test(name));
  expect(entries.length).toBeGreaterThanOrEqual(3);
  expect(entries.filter(({ text }) => !text.includes('in Array.prototype')).map(({ name }) => name)).toEqual([]);
});

test.each(['client/index.html', 'docs/playing.md'])('%s states the supported versions', (path) => {
  for (const version of Object.values(OLDEST_BROWSERS)) expect(read(path)).toContain(` ${version}`);
});

test('the pages come with the licence notices of what they and their workers contain', () => {
  const notices = read('dist/client/licences.txt').split(/^=+\n/m);
  for (const name of ['preact', 'socket.io-client', 'zod', 'seedrandom', '@observablehq/plot', 'd3-array', 'qrcode'])
    expect(notices.find((notice) => notice.startsWith(`${name} `))).toMatch(/Copyright[\s\S]*Permission/);
});
