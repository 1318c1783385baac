import type { Scenario } from '../../shared/model/scenario.ts';
import { rules as t } from '../messages/rules.ts';
import { present } from './presentation.ts';

/** A sentence or two for each of the scenario's wider rules. */
export function explainRules(scenario: Scenario): string[] {
  const { hires, testCost, bar, order } = scenario;
  const { words, amount } = present(scenario);
  return [
    hires > 1 && t.teamGoal(hires, words),
    testCost > 0 && t.priceGoal(amount(testCost), words),
    bar === 'chosen' && t.barGoal,
    order === 'no-return' && t.noReturnGoal,
  ].filter((text) => text !== false);
}

export { summaryOf } from '../messages/summary.ts';
