import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { BOTS } from '../../../shared/bots/index.ts';
import { reservationPolicy } from '../../../shared/bots/reservation.ts';
import { lineOf, movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { playOut } from '../../../shared/model/round.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { GeneralSolver } from '../../../shared/solve/exact/general.ts';
import { earnedAt } from '../../../shared/solve/exact/solver.ts';
import { couldChangeHire } from '../../../shared/solve/review/could-change-hire.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';
import { worthIn } from '../../../shared/solve/review/worths.ts';
import { expectClose, golden } from '../../support/golden.ts';
import {
  bruteHindsight,
  bruteValueUnderAnyRules,
  scenariosUnderAnyRules,
} from '../../support/wider-rules-brute-force.ts';

const near = (actual, expected) => expect(actual).toBeCloseTo(expected, 6);

function randomCandidates(count, values, seed) {
  const random = seedrandom.alea(seed);
  const some = (most) => Array.from({ length: values }, () => 1 + Math.floor(random() * most));
  return Array.from({ length: count }, () => ({ values: some(1000), weights: some(9) }));
}

/** The exact value of a way of choosing moves, over every line of answers. */
function exactValue(scenario, choose, moves = []) {
  const position = Position.after(scenario, moves);
  if (position.finished) return earnedAt(position);
  const move = choose(position);
  const after = (passed) => exactValue(scenario, choose, [...moves, { ...move, passed }]);
  if (move.kind === 'hire') return after(null);
  const chance = position.beliefs[move.candidate].passChance(move.atLeast);
  return chance * after(true) + (1 - chance) * after(false);
}

test.each(golden('rules'))('the golden values and first moves of $name', ({ scenario: file, values, firstMoves }) => {
  const scenario = buildScenario(file);
  const solution = solve(scenario, { only: Object.keys(values) });
  for (const [id, value] of Object.entries(values)) expectClose(solution.values[id], value, id);
  const worths = createReviewer(scenario).worths([]);
  expect(new Position(scenario).legalMoves()).toHaveLength(firstMoves.length);
  for (const { test: tested, hire, atLeast, worth } of firstMoves) {
    expectClose(
      worthIn(worths, { kind: hire === undefined ? 'test' : 'hire', candidate: hire ?? tested, atLeast }),
      worth,
    );
  }
});

test('the solvers, and the bots that use them, agree with brute force under every combination of rules', () => {
  fc.assert(
    fc.property(scenariosUnderAnyRules, (file) => {
      const scenario = buildScenario(file);
      const { values } = solve(scenario, { only: ['optimal', 'sequential', 'hindsight'] });
      near(values.optimal, bruteValueUnderAnyRules(scenario));
      near(
        values.sequential,
        bruteValueUnderAnyRules({ ...scenario, order: file.order === 'free' ? 'sequential' : file.order }),
      );
      near(values.hindsight, bruteHindsight(scenario));
      for (const [bot, id] of [
        ['optimal', 'optimal'],
        ['lookahead', 'optimal'],
        ['sequential', 'sequential'],
      ]) {
        const strategy = BOTS[bot].prepare(scenario, DEFAULT_BUDGET);
        near(
          exactValue(scenario, (position) => strategy(Math.random)(position)),
          values[id],
        );
      }
    }),
    { numRuns: 80 },
  );
});

test('along any line, the review has the values of brute force, its reasons add up, and the score agrees', () => {
  fc.assert(
    fc.property(scenariosUnderAnyRules, fc.string(), (file, seed) => {
      const scenario = buildScenario(file);
      const random = seedrandom.alea(seed);
      const anyMove = (position) => {
        const moves = position.legalMoves();
        return moves[Math.floor(random() ** 1.5 * moves.length)];
      };
      const round = playOut(scenario, [anyMove], scenario.candidates.map(random));
      const review = createReviewer(scenario).review(round.movesOf(0));
      review.steps.forEach(({ worths, worth, loss, better, reason }, made) => {
        const before = round.movesOf(0).slice(0, made);
        const position = Position.after(scenario, before);
        near(worths.value, bruteValueUnderAnyRules(scenario, before));
        const standing = position.leaders().reduce((sum, i) => sum + position.beliefs[i].mean, 0);
        if (file.order !== 'no-return' && !couldChangeHire(position)) near(worths.value, standing);
        if (loss === 0) return;
        near(worthIn(worths, better), worths.value);
        near(reason.better.worth, worths.value);
        near(reason.played.worth, worth);
      });
      near(
        review.steps.reduce((sum, { luck }) => sum + luck, review.skill),
        review.mean,
      );
      near(createScorer(scenario).score(round.movesOf(0)).skill, review.skill);
    }),
    { numRuns: 80 },
  );
});

test('every built-in bot, and the policy for large games, plays legally under every rule', () => {
  fc.assert(
    fc.property(scenariosUnderAnyRules, fc.integer({ min: 1, max: 3 }), fc.string(), (file, firms, seed) => {
      const scenario = buildScenario(file);
      const fits =
        file.bar === 'fixed' && file.order !== 'no-return' && firms * file.hires <= scenario.candidates.length;
      const players = fits ? firms : 1;
      const random = seedrandom.alea(seed);
      const strategies = Object.values(BOTS).map((bot) => bot.prepare(scenario, DEFAULT_BUDGET, players));
      for (const strategy of [...strategies, () => reservationPolicy(scenario)]) {
        for (let i = 0; i < 3; i++) {
          const choosers = Array.from({ length: players }, () => strategy(random));
          expect(playOut(scenario, choosers, scenario.candidates.map(random)).viewOf(0).hires).toHaveLength(file.hires);
        }
      }
    }),
    { numRuns: 150 },
  );
});

test('a paper’s bot hires someone who has only passed once no bar is left to ask about', () => {
  const scenario = buildScenario({ tests: 7, bar: 'chosen', candidates: [{ count: 8, values: [0, 10] }] });
  const quantiles = [0.1, 0.9, 0, 0, 0, 0, 0, 0];
  const round = playOut(scenario, [BOTS['alg-iid'].prepare(scenario, DEFAULT_BUDGET)(() => 0)], quantiles);
  expect(lineOf(round.movesOf(0))).toMatchObject({
    answers: [{ passed: false }, { passed: true, atLeast: 10 }],
    hired: 1,
  });
});

describe('reach', () => {
  const combinations = ['fixed', 'chosen'].flatMap((bar) =>
    [0, 5].flatMap((testCost) => [1, 3].map((hires) => ({ bar, testCost, hires }))),
  );

  test.each(combinations)('with a $bar bar, a price of $testCost and $hires hires', (rules) => {
    const large = { ...rules, order: 'no-return', tests: 200, candidates: randomCandidates(200, 10, 'large') };
    for (const file of [large, { ...rules, tests: 6, candidates: randomCandidates(6, 4, 'small') }]) {
      const { values } = solve(buildScenario(file), { only: ['blind', 'optimal', 'hindsight'] });
      expect(values.optimal).toBeGreaterThan(values.blind);
      expect(values.optimal).toBeLessThan(values.hindsight + 1e-9);
    }
  });

  test('in order, 100 candidates with a price and 20 with a chosen bar are in reach', () => {
    for (const [size, rules] of [
      [100, { testCost: 2 }],
      [20, { bar: 'chosen' }],
    ]) {
      const file = { ...rules, order: 'sequential', tests: size, candidates: randomCandidates(size, 5, 'ordered') };
      const [recalling, onTheSpot] = ['sequential', 'no-return'].map(
        (order) => solve(buildScenario({ ...file, order }), { only: ['optimal'] }).values.optimal,
      );
      expect(recalling).toBeGreaterThan(onTheSpot);
    }
  });

  test('with a price, the two searches for the sequential order agree on a game too large for brute force', () => {
    const scenario = buildScenario({
      order: 'sequential',
      testCost: 4,
      tests: 18,
      candidates: randomCandidates(18, 4, 'both'),
    });
    const plain = new GeneralSolver(scenario, DEFAULT_BUDGET).value(new Position(scenario));
    expectClose(solve(scenario, { only: ['optimal'] }).values.optimal, plain);
  });

  test('past its reach a solver says so, the reveal bound says why it is absent, and a score uses the means', () => {
    const scenario = buildScenario({ tests: 30, hires: 2, testCost: 1, candidates: randomCandidates(30, 6, 'far') });
    const budget = { ...DEFAULT_BUDGET, positions: 50_000 };
    const { values, outOfReach } = solve(scenario, { only: ['optimal', 'revealBound'], budget });
    expect(values).toEqual({ optimal: null, revealBound: null });
    expect(outOfReach).toEqual({
      optimal: expect.stringContaining('positions'),
      revealBound: expect.stringContaining('paper'),
    });
    const score = createScorer(scenario, budget).score(
      movesOf({
        answers: [{ candidate: 0, passed: true }],
        hired: 1,
        hires: [1, 2],
      }),
    );
    expect(score.basis).toBe('mean');
    near(score.skill, scenario.candidates[1].prior.mean + scenario.candidates[2].prior.mean - 1);
  });

  test.each(combinations)(
    'reservation values play well with a $bar bar, a price of $testCost and $hires hires',
    (rules) => {
      const ratings = ['a', 'b', 'c'].map((seed) => {
        const scenario = buildScenario({ ...rules, tests: 5, candidates: randomCandidates(7, 4, seed) });
        const { blind, optimal } = solve(scenario, { only: ['blind', 'optimal'] }).values;
        return (exactValue(scenario, reservationPolicy(scenario)) - blind) / (optimal - blind);
      });
      expect(ratings.reduce((sum, rating) => sum + rating) / ratings.length).toBeGreaterThan(0.85);
    },
  );
});

test.each([
  ['not-worth-the-price', { testCost: 30 }, { answers: [{ candidate: 1, passed: false }], hired: 0 }],
  ['move-the-bar', { bar: 'chosen' }, { answers: [{ candidate: 1, passed: false, atLeast: 10 }], hired: 0 }],
  ['gone-for-good', { order: 'no-return', tests: 0 }, { answers: [], hired: 1 }],
  ['hold-out', { order: 'no-return', candidates: [{ values: [5] }, { values: [9] }] }, { answers: [], hired: 0 }],
  ['last-place', { hires: 2 }, { answers: [{ candidate: 0, passed: true }], hired: 0, hires: [0, 1] }],
])('the idea %s', (idea, rules, line) => {
  const candidates = [{ values: [50, 60] }, { values: [0, 10, 100] }, { values: [20, 30] }];
  const review = createReviewer(buildScenario({ tests: 1, candidates, ...rules })).review(movesOf(line));
  expect(review.steps[0].reason.idea).toBe(idea);
});
