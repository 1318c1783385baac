import { solve, type ValueId } from '../../../shared/bots/expected-values.ts';
import { ruleValue } from '../../../shared/deals/depth.ts';
import { LEVELS } from '../../../shared/deals/levels.ts';
import type { Rule } from '../../../shared/deals/rules-of-thumb.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { afterTest, blindValue, type Situation, startOf } from '../../../shared/solve/exact/solver.ts';
import { dealAt } from '../dealing.ts';

/** Gives a strategy's exact expected payoff on a deal. */
export type Valuer = (scenario: Scenario) => number;

/** `solve` samples the random bot. A deal is small enough to follow all of its lines. */
function randomValue(from: Situation): number {
  const { beliefs, testsLeft } = from;
  if (testsLeft === 0) return Math.max(...beliefs.map(({ mean }) => mean));
  let sum = 0;
  for (const candidate of beliefs.keys()) {
    sum += randomValue(afterTest(from, candidate, true)) + randomValue(afterTest(from, candidate, false));
  }
  return sum / (2 * beliefs.length);
}

export function botValuer(id: ValueId): Valuer {
  if (id === 'random') return (scenario) => randomValue(startOf(scenario));
  return (scenario) => solve(scenario, { only: [id] }).values[id] as number;
}

export function ruleValuer(rule: Rule): Valuer {
  return (scenario) => ruleValue(rule, scenario);
}

/** Each strategy's mean rating over all of a level's deals, with their candidates in the order that one fixed seed gives. */
export function meanRatings(level: number, valuers: Record<string, Valuer>): Record<string, number> {
  const { deals } = LEVELS[level - 1];
  const means = Object.fromEntries(Object.keys(valuers).map((name) => [name, 0]));
  for (let index = 0; index < deals; index++) {
    const scenario = buildScenario(dealAt(level, 'ratings', index));
    const blind = blindValue(scenario);
    const gain = solverFor(scenario, DEFAULT_BUDGET).value(startOf(scenario)) - blind;
    for (const [name, value] of Object.entries(valuers)) means[name] += (value(scenario) - blind) / gain / deals;
  }
  return means;
}
