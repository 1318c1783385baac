import { expect, test } from 'vitest';
import { solve } from '../../../shared/bots/expected-values.ts';
import { RULE_NAMES } from '../../../shared/model/rules.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { optimumByTests } from '../../../shared/solve/exact/optimum-by-tests.ts';
import { supports } from '../../../shared/solve/exact/supported-rules.ts';
import { boundedReview } from '../../../shared/solve/review/bounded-review.ts';
import { createScorer } from '../../../shared/solve/review/score.ts';

const under = (rules) => buildScenario({ tests: 2, candidates: [{ count: 3, values: [0, 10, 20] }], ...rules });

test.each([
  [{}, 'FreeSolver'],
  [{ order: 'sequential' }, 'SequentialSolver'],
  [{ order: 'sequential', testCost: 1 }, 'SequentialSolver'],
  [{ order: 'no-return', hires: 2, bar: 'chosen' }, 'NoReturnSolver'],
  [{ testCost: 1 }, 'GeneralSolver'],
  [{ order: 'sequential', bar: 'chosen' }, 'GeneralSolver'],
])('%j is solved by the %s', (rules, name) => {
  expect(solverFor(under(rules), DEFAULT_BUDGET).constructor.name).toBe(name);
});

test.each(RULE_NAMES)('a solver that does not name the rule %s supports only its usual value', (name) => {
  const others = RULE_NAMES.filter((other) => other !== name);
  const solver = { supported: { tests: [2], ...Object.fromEntries(others.map((other) => [other, 'any'])) } };
  expect(supports(solver, under({}))).toBe(true);
  expect(supports(solver, { ...under({}), [name]: 7 })).toBe(false);
});

test.each(['free', 'sequential', 'no-return'])('a rule that no solver supports is out of reach, order %s', (order) => {
  // This choice stands for one that is added to the table, and that no solver has been taught.
  const scenario = under({ order, bar: 'secret' });
  const { values, outOfReach } = solve(scenario, { only: ['optimal', 'sequential'] });
  expect(values).toEqual({ optimal: null, sequential: null });
  expect(outOfReach.optimal).toMatch(/^No solver supports these rules: .*secret bar\.$/);
  expect(optimumByTests(scenario)).toEqual([null, null, null]);
  const blind = [{ kind: 'hire', candidate: 0, passed: null }];
  expect(createScorer(scenario).score(blind)).toEqual({ skill: 10, basis: 'mean', rating: null });
  expect(boundedReview(scenario, blind, DEFAULT_BUDGET)).toMatchObject([{ value: { low: 10 }, better: null }]);
});
