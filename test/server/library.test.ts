import { expect, test } from 'vitest';
import { loadScenario, parseScenario, ShortlistError, solve } from '../../server/index.ts';

const scenario = await loadScenario('two-candidates');

test.each([
  ['order', () => loadScenario('eight-alike', { order: 'seq' })],
  ['tests', () => loadScenario('eight-alike', { tests: 2.5 })],
  ['passShare', () => loadScenario('eight-alike', { passShare: 2 })],
  ['id or path', () => loadScenario({ tests: 1 })],
  ['only', () => solve(scenario, { only: ['best'] })],
  ['budget', () => solve(scenario, { budget: { positions: -1 } })],
  ['loadScenario', () => solve('two-candidates')],
  ['at least 1e-100', () => parseScenario({ tests: 1, candidates: [{ values: [0, 1e-200] }] })],
])('a wrong argument is refused, naming %s', async (cause, call) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ShortlistError);
  expect(error.message).toContain(cause);
});

test('half a budget keeps the default for the other half', () => {
  const valueWithin = (positions) => solve(scenario, { only: ['optimal'], budget: { positions } }).values.optimal;
  expect([valueWithin(1), valueWithin(1000)]).toEqual([null, expect.closeTo(17 / 24, 12)]);
});
