import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BOTS } from '../../../shared/bots/index.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario, changeRules } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';
import { alike } from '../../bench/solver-cases.mjs';
import { bruteValue, everyLine, smallScenarios } from '../../support/brute-force.ts';
import { expectClose } from '../../support/golden.ts';

/** Wastes its first test on the safest candidate, stops early after a fail, and hires whom it tested last. */
function flawed({ beliefs, lastTested, testsLeft }) {
  if (lastTested < 0) return { kind: 'test', candidate: 0 };
  if (testsLeft === 0 || (lastTested > 0 && beliefs[lastTested].passes === 0))
    return { kind: 'hire', candidate: lastTested };
  return { kind: 'test', candidate: Math.min(lastTested + 2, beliefs.length - 1) };
}

test.each(['free', 'sequential'])('mean skill equals mean hired value for a flawed strategy, in %s order', (order) => {
  const scenario = buildScenario(changeRules(builtInScenario('safe-or-long-shot').spec, { order }));
  const scorer = createScorer(scenario);
  const lines = everyLine(scenario, flawed);
  const average = (figure) => lines.reduce((sum, one) => sum + one.chance * figure(one), 0);
  const value = average(({ mean }) => mean);
  const skill = ({ line }) => scorer.score(movesOf(line)).skill;
  expectClose(average(skill), value);
  expect(value).toBeLessThan(0.8 * bruteValue(scenario, order));
  expect(lines.some((one) => Math.abs(skill(one) - one.mean) > 1)).toBe(true);
});

test('skill is unbiased for any way of playing, and never above the optimum', () => {
  fc.assert(
    fc.property(smallScenarios, fc.func(fc.nat(59)), (file, whim) => {
      const scenario = buildScenario(file);
      const scorer = createScorer(scenario);
      const lines = everyLine(scenario, (position) => {
        const pick = whim(position.beliefs.map(({ cut }) => cut).join());
        const candidate = pick % position.beliefs.length;
        return { kind: pick < 55 && position.canTest(candidate) ? 'test' : 'hire', candidate };
      });
      const skills = lines.map(({ line }) => scorer.score(movesOf(line)).skill);
      const bias = lines.reduce((sum, { chance, mean }, i) => sum + chance * (skills[i] - mean), 0);
      expect(Math.abs(bias)).toBeLessThan(1e-6);
      expect(Math.max(...skills)).toBeLessThanOrEqual(bruteValue(scenario, scenario.order) * (1 + 1e-9));
    }),
  );
});

test.each(['safe-or-long-shot', 'interview-day'])('on %s perfect play rates 1 and hiring blind 0', (id) => {
  const scenario = builtInScenario(id);
  const scorer = createScorer(scenario);
  const ratings = (bot) => {
    const strategy = BOTS[bot].prepare(scenario, DEFAULT_BUDGET);
    return everyLine(scenario, strategy(Math.random)).map(({ line }) => scorer.score(movesOf(line)).rating);
  };
  expect(new Set(ratings('optimal'))).toEqual(new Set([1]));
  expect(ratings('blind')[0]).toBeCloseTo(0, 12);
});

test('there is no rating where testing gains nothing', () => {
  const scenario = buildScenario({ tests: 3, candidates: [{ values: [10, 20] }, { values: [0, 5] }] });
  expect(createScorer(scenario).score(movesOf({ answers: [], hired: 1 }))).toEqual({
    skill: 2.5,
    basis: 'exact',
    rating: null,
  });
});

test('out of reach, skill is the mean at hiring and the rating compares with the sequential optimum', () => {
  const line = { answers: [{ candidate: 3, passed: true }], hired: 3 };
  const scorer = createScorer(builtInScenario('big-search'));
  const score = scorer.score(movesOf(line));
  expect(score).toMatchObject({ skill: expect.closeTo(75.5, 9), basis: 'mean' });
  expectClose(score.rating, 25 / (98.54707186602013 - 50.5));
  expect(scorer.bytes).toBe(0);
  const starved = createScorer(builtInScenario('big-search'), { positions: 100, bytes: 1e6 });
  expect(starved.score(movesOf(line))).toMatchObject({ basis: 'mean', rating: null });
});

test.each(['free', 'sequential'])('a scorer that is stopped again and again still finishes, in %s order', (order) => {
  const scenario = buildScenario({ ...alike(16, order === 'free' ? 16 : 40), order });
  const line = { answers: [{ candidate: 2, passed: false }], hired: 5 };
  const onProgress = () => {
    throw new Error('stop');
  };
  const scorer = createScorer(scenario, { ...DEFAULT_BUDGET, onProgress });
  let stops = 0;
  let score = null;
  while (!score && stops < 5000) {
    try {
      score = scorer.score(movesOf(line));
    } catch (error) {
      expect(error.message).toBe('stop');
      stops++;
    }
  }
  expect(stops).toBeGreaterThan(1);
  expect(score.basis).toBe('exact');
  expectClose(score.skill, createScorer(scenario).score(movesOf(line)).skill);
  expect(scorer.bytes).toBeGreaterThan(0);
});

test('an illegal line is refused', () => {
  const scorer = createScorer(builtInScenario('interview-day'));
  const backwards = [2, 1].map((candidate) => ({ candidate, passed: true }));
  expect(() => scorer.score(movesOf({ answers: backwards, hired: 0 }))).toThrow('comes before');
  expect(() => scorer.score(movesOf({ answers: [], hired: 6 }))).toThrow('no candidate 6');
});

test('a play gets the same score whoever was scored before it, even where the start barely fits the budget', () => {
  const scenario = buildScenario({ ...alike(20, 20), order: 'sequential' });
  const blind = { answers: [], hired: 0 };
  const sizing = createScorer(scenario);
  sizing.score(movesOf(blind));
  const budget = { ...DEFAULT_BUDGET, bytes: 1.05 * sizing.bytes };
  const steps = fc.array(fc.record({ movesOn: fc.boolean(), passed: fc.boolean() }), { maxLength: 19, size: 'max' });
  const lineAlong = (taken) => {
    let candidate = 0;
    const answers = taken.map(({ movesOn, passed }) => {
      if (movesOn) candidate++;
      return { candidate, passed };
    });
    return { answers, hired: 0 };
  };
  const shared = createScorer(scenario, budget);
  fc.assert(
    fc.property(steps.map(lineAlong), (line) => {
      const score = shared.score(movesOf(line));
      expect(score).toEqual(createScorer(scenario, budget).score(movesOf(line)));
      expect(score.basis).toBe('exact');
    }),
    { numRuns: 30 },
  );
});
