import { ruleValue } from '../../shared/deals/depth.ts';
import { RULE_IDS, RULES_OF_THUMB } from '../../shared/deals/rules-of-thumb.ts';
import { DEFAULT_BUDGET } from '../../shared/solve/budget.ts';
import { solverFor } from '../../shared/solve/exact/optimum.ts';
import { blindValue, startOf } from '../../shared/solve/exact/solver.ts';

/** Rates each rule of thumb on a deal by the real solver: 0 is no better than hiring untested, and 1 is perfect. */
export function depthOf(scenario) {
  const blind = blindValue(scenario);
  const optimal = solverFor(scenario, DEFAULT_BUDGET).value(startOf(scenario));
  const ratings = RULE_IDS.map((id) => [id, (ruleValue(RULES_OF_THUMB[id], scenario) - blind) / (optimal - blind)]);
  return { blind, optimal, gain: optimal / blind - 1, ratings: Object.fromEntries(ratings) };
}
