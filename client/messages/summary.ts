import { type Rules, widerRulesOf } from '../../shared/model/rules.ts';
import { common } from './common.ts';
import { number } from './format.ts';
import { rules as t } from './rules.ts';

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
