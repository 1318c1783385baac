import { type Rules, widerRulesOf } from '../../shared/model/rules.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { common } from '../messages/common.ts';
import { number } from '../messages/format.ts';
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

/** A scenario's size and rules in a few words, as in "4 candidates · 3 tests · team of 2". */
export function summaryOf(candidates: number, rules: Partial<Rules> & { tests: number }): string {
  const { hires, testCost, bar } = widerRulesOf(rules);
  return [
    common.size(candidates, rules.tests) + (testCost > 0 ? `, ${t.priceEach(number(testCost))}` : ''),
    hires > 1 && t.teamOf(hires),
    bar === 'chosen' && t.chosenBar,
    rules.order === 'sequential' && common.inOrder,
    rules.order === 'no-return' && t.noReturn,
  ]
    .filter(Boolean)
    .join(' · ');
}
