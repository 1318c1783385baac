import { expect, test } from 'vitest';
import { Sandbox } from '../../../shared/tournament/sandbox.ts';

const VIEW = { scenario: {}, random: () => 0 };

async function sandboxed(body, before = '') {
  const printed = [];
  const sandbox = await Sandbox.create((line) => printed.push(line));
  const { move } = sandbox.load(`${before} export default { move(view) { ${body} } };`, 'bot');
  return { printed, move: () => move(VIEW) };
}

test.each([
  ['an array of 10,000 numbers', 'new Array(10_000).fill(0)', 1_500, ''],
  ['an array of 8 MB', 'new Float64Array(1e6)', 60, ''],
  ['an array beside a large table that is kept', 'new Float64Array(1e5)', 200, 'const kept = new Uint8Array(4e7);'],
])('%s that an inner recursive function uses is freed between moves', async (_, array, moves, before) => {
  const body = `const memo = ${array}; function f(n) { return n === 0 ? memo[0] : f(n - 1); } return { hire: f(3) };`;
  const { move } = await sandboxed(body, before);
  for (let made = 0; made < moves; made++) expect(move()).toEqual({ hire: 0 });
});

test('structuredClone copies cycles, maps, sets and typed arrays, and refuses a function', async () => {
  const { move } = await sandboxed(`
    const a = { list: [1, [2]], map: new Map([[1, new Set([2])]]), bytes: Float64Array.of(1.5), at: new Date(5) };
    a.self = a;
    const b = structuredClone(a);
    a.list[1][0] = a.bytes[0] = 9;
    a.map.get(1).clear();
    return [b.self === b, b.list, [...b.map.get(1)], b.bytes[0], b.at.getTime()];`);
  expect(move()).toEqual([true, [1, [2]], [2], 1.5, 5]);
  expect((await sandboxed('structuredClone(view);')).move).toThrow('A function could not be cloned');
});

test('a bot that thinks for a set time does the same in every move, and can print tables and assertions', async () => {
  const { move, printed } = await sandboxed(`
    let turns = 0;
    for (const start = performance.now(); performance.now() - start < 50; ) turns++;
    console.assert(true, 'never');
    console.assert(false, 'so');
    console.table([{ a: 1 }]);
    return turns;`);
  expect([move(), move()]).toEqual([49, 49]);
  expect(printed.slice(0, 2)).toEqual(['Assertion failed: so', '0 {"a":1}']);
});

test('an error names the limit of the sandbox behind it, and the documented depth holds', async () => {
  const nested = (depth) => sandboxed(`const f = (n) => (n === 0 ? 0 : 1 + f(n - 1)); return f(${depth});`);
  expect((await nested(650)).move()).toBe(650);
  expect((await nested(1000)).move).toThrow('about 650 calls');
  expect((await sandboxed('setTimeout();')).move).toThrow('The sandbox has no setTimeout');
  expect((await sandboxed('mistyped();')).move).toThrow(/is not defined \(line 1\)$/);
});
