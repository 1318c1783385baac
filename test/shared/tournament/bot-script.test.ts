import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runTournament } from '../../../server/index.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';

const scenario = builtInScenario('interview-day');
const run = (moves, options = {}) =>
  runTournament(scenario, { bots: moves.map((move) => (move.call ? { move } : move)), rounds: 5, seed: 1, ...options });

test('the view holds what the rules make public, and follows the answers', async () => {
  const views = [];
  await run([(view) => (views.push(view) === 1 ? { test: 3 } : { hire: 0 })], { rounds: 1 });
  expect(Object.keys(views[0])).toEqual(['testsLeft', 'hiresLeft', 'candidates', 'scenario', 'market', 'random']);
  expect(views[0].candidates[3]).toEqual({
    mean: 50,
    min: 20,
    max: 80,
    lo: 0,
    hi: 1,
    tests: 0,
    passes: 0,
    canTest: true,
    canHire: true,
    gone: false,
  });
  expect(views[0].scenario.candidates[3]).toEqual({
    name: 'One o’clock',
    values: [20, 40, 60, 80],
    weights: [0.25, 0.25, 0.25, 0.25],
  });
  const { mean, passes, tests } = views[1].candidates[3];
  expect([views[1].testsLeft, tests, mean]).toEqual([5, 1, passes ? 70 : 30]);
  expect(views[1].candidates.map(({ canTest }) => canTest)).toEqual([false, false, false, true, true, true]);
});

test.each(['solo', 'market'])('changing every part of the view gains nothing in %s mode', async (mode) => {
  const honest = ({ candidates }) => {
    const open = candidates.findIndex(({ canTest }) => canTest);
    return open >= 0 ? { test: open } : { hire: candidates.findIndex(({ gone }) => !gone) };
  };
  const spoil = (part) => {
    for (const [key, value] of Object.entries(part)) {
      if (value instanceof Object) spoil(value);
      Reflect.set(part, key, 99);
    }
  };
  const meddler = (view) => {
    const move = honest(view);
    spoil(view);
    return move;
  };
  const options = { mode, rounds: 200 };
  const fair = await run([honest, 'sequential'], options);
  expect(fair.bots[0]).toMatchObject({ forfeits: 0, meanTests: expect.toSatisfy((tests) => tests > 1) });
  expect(await run([meddler, 'sequential'], options)).toEqual(fair);
});

test.each([
  [() => undefined, 'It returned undefined, and a move is'],
  [() => ({ hire: '0' }), 'It returned {"hire":"0"}'],
  [() => ({ hire: Number.NaN }), 'It returned {"hire":NaN}'],
  [() => ({ test: 0, hire: 0 }), 'It returned {"test":0,"hire":0}'],
  [() => ({ hire: 6 }), 'There is no candidate 6'],
  [() => ({ test: -1 }), 'There is no candidate -1'],
  [() => ({ test: 0 }), 'No tests are left'],
  [(view) => ({ test: view.testsLeft === 6 ? 2 : 1 }), 'Candidate 1 comes before candidate 2'],
  [async () => Promise.reject(new Error('late')), 'move must not be async'],
  [(view) => view.nothing.here, 'It threw TypeError'],
  [
    function again() {
      return again() + 1;
    },
    'It threw RangeError',
  ],
  [
    () => {
      throw Object.create(null);
    },
    'cannot be shown as text',
  ],
])('a bad move forfeits with its reason (%#)', async (move, reason) => {
  const { bots } = await run([move, 'blind']);
  expect(bots[0]).toMatchObject({ mean: 0, forfeits: 5, hiredBest: 0, retired: null });
  expect(bots[0].firstForfeits).toEqual([1, 2, 3].map((round) => ({ round, reason: expect.stringContaining(reason) })));
  expect(bots[1].mean).toBeGreaterThan(0);
});

test('whatever a bot returns, the tournament goes on', async () => {
  const answer = fc.oneof(
    fc.anything({ withBigInt: true }),
    fc.record({ test: fc.anything() }),
    fc.record({ hire: fc.anything() }),
  );
  await fc.assert(
    fc.asyncProperty(answer, async (move) => {
      const { bots } = await run([() => move, 'blind'], { mode: 'market', rounds: 2 });
      expect(bots[0].firstForfeits).toHaveLength(bots[0].forfeits);
      expect(bots[1].mean).toBeGreaterThan(0);
      expect(bots[1].forfeits).toBe(0);
    }),
  );
});

test('in a market a bot sees the turns, and forfeits the table where it hires someone who is gone', async () => {
  const seen = [];
  const wantsTheBestCv = ({ market }) => seen.push(market) && { hire: 2 };
  const { bots } = await run([wantsTheBestCv, 'blind'], { mode: 'market', rounds: 1 });
  expect(seen).toContainEqual({ firm: 1, firms: 2, turns: [{ firm: 0, kind: 'hire', candidate: 2 }] });
  expect(bots[0].firstForfeits).toEqual([{ round: 1, reason: 'Candidate 2 has been hired.' }]);
});
