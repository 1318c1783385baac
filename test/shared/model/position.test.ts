import { expect, test } from 'vitest';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { Round, replay } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';

const scenario = (rules) => buildScenario({ tests: 3, candidates: [{ count: 3, values: [0, 1, 2] }], ...rules });
const refused = (code) => expect.objectContaining({ code });

test('the sequential order allows skipping ahead, and no going back', () => {
  const position = new Position(scenario({ order: 'sequential' }), [{ candidate: 1, passed: true }]);
  expect([0, 1, 2].map((i) => position.canTest(i))).toEqual([false, true, true]);
  expect(() => position.learn(0, true)).toThrow(refused('out_of_order'));
  expect(position.testsLeft).toBe(2);
});

test('the budget is kept', () => {
  expect(() => new Position(scenario({ tests: 0 })).learn(0, true)).toThrow(refused('no_tests_left'));
});

test.each([-1, 3, 0.5, Number.NaN])('there is no candidate %s', (candidate) => {
  expect(() => new Position(scenario()).learn(candidate, true)).toThrow(refused('invalid'));
});

test('the 41st halving is refused and costs nothing', () => {
  const position = new Position(scenario({ tests: 50 }), Array(40).fill({ candidate: 0, passed: false }));
  expect(() => position.learn(0, true)).toThrow(refused('too_precise'));
  expect(position.testsLeft).toBe(10);
});

test('means that differ only by rounding tie, and the lower index leads', () => {
  const candidates = [{ values: [0.3] }, { values: [0.1 + 0.2] }];
  expect(new Position(scenario({ candidates })).leader()).toBe(0);
});

test('in a market, firms take turns, keep their answers and lose hired candidates', () => {
  const market = new Round(scenario(), 3);
  market.apply(0, { kind: 'test', candidate: 2, passed: true });
  expect(() => market.apply(0, { kind: 'hire', candidate: 2, passed: null })).toThrow(refused('not_your_turn'));
  expect(market.viewOf(1).beliefs[2].tests).toBe(0);
  market.apply(1, { kind: 'hire', candidate: 2, passed: null });
  expect(() => market.apply(2, { kind: 'test', candidate: 2, passed: true })).toThrow(refused('already_hired'));
  market.apply(2, { kind: 'test', candidate: 0, passed: false });
  expect(market.viewOf(0).leader()).toBe(0);
  market.apply(0, { kind: 'hire', candidate: 0, passed: null });
  expect(market.toMove).toBe(2);
  market.apply(2, { kind: 'hire', candidate: 1, passed: null });
  expect(market.toMove).toBeNull();

  const lines = [
    { answers: [{ candidate: 2, passed: true }], hired: 0 },
    { answers: [], hired: 2 },
    { answers: [{ candidate: 0, passed: false }], hired: 1 },
  ];
  expect(replay(scenario(), lines.map(movesOf)).turns).toEqual(market.turns);
  expect(() => new Round(scenario(), 4)).toThrow('needs 4 candidates');
});
