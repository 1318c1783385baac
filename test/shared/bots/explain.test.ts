import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, play, solve } from '../../../server/index.ts';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { botRandom } from '../../../shared/bots/play.ts';
import { explainRound } from '../../../shared/explain/explain-round.ts';
import { reasonsBehind } from '../../../shared/explain/reasons.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario, SCENARIO_IDS } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';

const smallScenarios = fc
  .record({
    tests: fc.integer({ min: 0, max: 6 }),
    passShare: fc.constantFrom(0.5, 0.3),
    candidates: fc.array(fc.record({ values: fc.array(fc.nat(40), { minLength: 1, maxLength: 4 }) }), {
      minLength: 1,
      maxLength: 5,
    }),
  })
  .map(buildScenario);

/** The expected payoff from a position on, over every line of answers. */
function byEnumeration(scenario, choose, answers) {
  const position = new Position(scenario, answers);
  const { kind, candidate } = choose(position);
  if (kind === 'hire') return position.beliefs[candidate].mean;
  const after = (passed) => byEnumeration(scenario, choose, [...answers, { candidate, passed }]);
  return scenario.passShare * after(true) + (1 - scenario.passShare) * after(false);
}

describe.each(BOT_IDS)('%s', (bot) => {
  test('explains the very round that it plays, under any rules', () => {
    for (const id of SCENARIO_IDS) {
      const scenario = builtInScenario(id);
      if (scenario.candidates.length > 8 && !bot.startsWith('alg')) continue;
      const { answers, hires, value } = play(scenario, bot, id);
      const { steps, ...told } = explain(scenario, bot, id);
      const tests = steps.filter(({ move }) => 'test' in move);
      expect(tests.map(({ move, passed }) => [move.test, move.atLeast, passed])).toEqual(
        answers.map(({ candidate, atLeast, passed }) => [candidate, atLeast, passed]),
      );
      expect([steps.flatMap(({ move }) => move.hire ?? []), told.value]).toEqual([hires, value]);
      for (const { move, says } of steps) expect(says).toContain(scenario.candidates[move.test ?? move.hire].name);
    }
  });
});

test.each(['alg-iid', 'alg-gen-eager', 'sequential', 'optimal', 'lookahead'])(
  'the worth of each test of %s is what playing on earns over all answers',
  (bot) => {
    fc.assert(
      fc.property(smallScenarios, fc.nat(), (scenario, seed) => {
        const strategy = BOTS[bot].prepare(scenario, DEFAULT_BUDGET);
        const lots = scenario.candidates.map((_, i, all) => (i + 0.5) / all.length);
        const answers = [];
        for (const { move, passed, worth } of explain(scenario, bot, seed).steps.slice(0, -1)) {
          const values = lots.map((lot) =>
            byEnumeration(
              scenario,
              strategy(() => lot),
              answers,
            ),
          );
          expect(worth).toBeCloseTo(values.reduce((a, b) => a + b) / lots.length, 7);
          answers.push({ candidate: move.test, passed });
        }
      }),
      { numRuns: 60 },
    );
  },
);

test('the sequential optimum tests only where its figures favour that, and moves on only where they do not', () => {
  fc.assert(
    fc.property(smallScenarios, fc.nat(), (scenario, seed) => {
      const position = new Position(scenario);
      for (const { move, reason } of explainRound(scenario, 'sequential', `${seed}`, DEFAULT_BUDGET).steps) {
        const { left, tested } = reason;
        if (left) expect(left.testing).toBeLessThanOrEqual(left.movingOn + 1e-7);
        expect(tested === null).toBe(move.kind === 'hire');
        if (tested) {
          expect(tested.testing).toBeGreaterThan(tested.movingOn);
          const behind = position.beliefs.slice(0, move.candidate).map(({ mean }) => mean);
          expect(tested.best).toBe(behind.length > 0 ? Math.max(...behind) : null);
        }
        position.apply(move);
      }
    }),
  );
});

test('ALG_gen’s plan holds its pool, its subset, and the passes that follow from each chance', () => {
  const scenario = builtInScenario('long-shots');
  const { plan, steps } = explain(scenario, 'alg-gen', 3);
  expect([new Set(plan.pool).size, plan.subset.length]).toEqual([81, 8]);
  expect(plan.subset).toEqual(plan.pool.filter((member) => plan.subset.includes(member)).sort((a, b) => a - b));
  expect(plan.chances.reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(plan.passes).toEqual(plan.chances.map((chance) => Math.ceil(Math.log2(4 / Math.max(chance, 1 / 8)))));
  const choose = BOTS['alg-gen'].prepare(scenario, DEFAULT_BUDGET)(botRandom('3', 'alg-gen'));
  const last = steps.findLastIndex(({ move }) => move.test === plan.subset[5]);
  const answers = steps.slice(0, last).map(({ move, passed }) => ({ candidate: move.test, passed }));
  expect(steps[last].worth).toBeCloseTo(byEnumeration(scenario, choose, answers), 7);
  expect(explain(builtInScenario('far-tail'), 'alg-gen', 1).plan).toMatchObject({ pool: [], subset: [], passes: [] });
});

test.each([
  ['far-tail', { blind: 22.9, 'alg-iid': 129.8, sequential: 158.9, revealBound: 268.3 }],
  ['long-shots', { blind: 25, 'alg-iid': 53.5, 'alg-gen': 114.2, sequential: 285.4 }],
])('%s has the values that make it an algorithm’s own ground', (id, expected) => {
  const { values, standardErrors } = solve(builtInScenario(id), { only: Object.keys(expected) });
  for (const [key, value] of Object.entries(expected)) {
    expect(Math.abs(values[key] - value), key).toBeLessThan(0.051 + 4 * (standardErrors[key] ?? 0));
  }
});

test('a stored move that the bot would not make gets no reason', () => {
  const plays = [movesOf({ answers: [{ candidate: 0, passed: true }], hired: 5 })];
  const played = { bot: 'alg-iid', plays, player: 0 };
  expect(reasonsBehind(builtInScenario('far-tail'), played, () => 0, DEFAULT_BUDGET)).toEqual([
    { kind: 'run-goes-on', passes: 0, needed: 4, share: 0.5 },
    null,
  ]);
});
