import fc from 'fast-check';
import { expect, test } from 'vitest';
import { axisOf, columnsOf, place, thresholdOf } from '../../client/board/axis.ts';
import { buildScenario } from '../../shared/model/scenario.ts';

const scenarios = fc
  .record({
    scale: fc.constantFrom(1e-6, 0.1, 1, 1e9),
    offset: fc.constantFrom(0, 1e4),
    lists: fc.array(fc.array(fc.nat(500), { minLength: 1, maxLength: 80 }), { minLength: 1, maxLength: 4 }),
  })
  .map(({ scale, offset, lists }) =>
    buildScenario({
      tests: 3,
      candidates: lists.map((list) => ({ values: list.map((value) => (value + offset) * scale) })),
    }),
  );

test('columns hold all of the probability, in order, within the picture, under readable ticks', () => {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const axis = axisOf(scenario);
      expect(axis.ticks.length).toBeGreaterThan(0);
      expect(axis.ticks.length).toBeLessThanOrEqual(6);
      for (const { distribution } of scenario.candidates) {
        const columns = columnsOf(distribution, axis);
        expect(columns.length).toBeLessThanOrEqual(101);
        expect([...columns.map(({ from }) => from), 1]).toEqual([0, ...columns.map(({ to }) => to)]);
        for (const x of [...columns.map(({ centre }) => centre), ...axis.ticks]) {
          expect(place(axis, x)).toBeGreaterThan(0);
          expect(place(axis, x)).toBeLessThan(100);
        }
      }
    }),
  );
});

test('a card’s question names the lowest value that can pass, and says when that value can also fail', () => {
  fc.assert(
    fc.property(scenarios, fc.array(fc.boolean(), { maxLength: 6 }), (scenario, answers) => {
      const belief = answers.reduce((known, passed) => known.after(passed), scenario.candidates[0].prior);
      const value = belief.after(true).min;
      expect(thresholdOf(belief)).toEqual({ value, split: belief.after(false).max === value });
    }),
  );
});

test('evenly spread values give even columns', () => {
  const scenario = buildScenario({ tests: 1, candidates: [{ family: 'uniform', min: 1, max: 150 }] });
  const columns = columnsOf(scenario.candidates[0].distribution, axisOf(scenario));
  expect(columns.map(({ from, to }) => (to - from).toFixed(9))).toEqual(Array(50).fill('0.020000000'));
});
