import fc from 'fast-check';
import { expect, test } from 'vitest';
import { turningOf, walkthroughOf } from '../../shared/explain/walkthrough.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import { speak } from '../support/languages.ts';

const scenarios = fc
  .record({
    tests: fc.oneof(fc.nat(6), fc.constant(60)),
    passShare: fc.constantFrom(0.5, 0.3, 0.8),
    order: fc.constantFrom('free', 'sequential'),
    candidates: fc.array(
      fc.record({ count: fc.constantFrom(1, 1, 9), values: fc.array(fc.nat(40), { minLength: 1, maxLength: 3 }) }),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(buildScenario);

test.each(['en', 'de', 'es'])(
  'in %s every step has its line and words, and every question a right answer',
  async (language) => {
    await speak(language);
    await (await import('../../client/messages/language.ts')).loadLaterMessages();
    const { framesOf } = await import('../../client/algorithms/frames.ts');
    const { questionsOf } = await import('../../client/algorithms/questions.ts');
    const { algorithms } = await import('../../client/messages/algorithms.ts');
    fc.assert(
      fc.property(
        scenarios,
        fc.constantFrom(...Object.keys(algorithms.code)),
        fc.nat(),
        (scenario, algorithm, seed) => {
          const demonstration = {
            ...walkthroughOf(scenario, algorithm, `${seed}`, DEFAULT_BUDGET),
            algorithm,
            scenario,
          };
          const [, ...frames] = framesOf(demonstration);
          expect(frames.at(-1).made).toBe(demonstration.steps.length);
          for (const { line, text } of frames) {
            expect(algorithms.code[algorithm]).toHaveProperty(line);
            expect(text).not.toMatch(/undefined|NaN|null/);
          }
          for (const { options } of questionsOf(demonstration)) {
            expect(new Set(options.map(({ right }) => right))).toEqual(new Set([true, false]));
          }
        },
      ),
      { numRuns: 150 },
    );
  },
);

test('a test’s gain turns with the best so far as it does by hand', () => {
  // The one test tells 0 from 100. It gains half of the distance from the best so far to the nearer of those.
  const scenario = buildScenario({ tests: 1, candidates: [{ values: [30] }, { values: [0, 100] }] });
  const { steps } = walkthroughOf(scenario, 'sequential', '1', DEFAULT_BUDGET);
  const { bests, gains } = turningOf(scenario, steps, DEFAULT_BUDGET);
  expect(gains[0][1]).toEqual(bests.map((best) => expect.closeTo(Math.min(best, 100 - best) / 2, 9)));
});

test('a resized scenario keeps its mix', async () => {
  const { resized } = await import('../../client/algorithms/yardsticks.ts');
  const spec = { candidates: [{ count: 20 }, { count: 70 }] };
  const counts = (wanted) => resized(spec, wanted).candidates.map(({ count }) => count);
  expect([counts(1), counts(9), counts(128)]).toEqual([[1], [2, 7], [28, 100]]);
});
