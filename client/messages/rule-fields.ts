import type { RuleName, Rules } from '../../shared/model/rules.ts';
import { percent } from './format.ts';

export interface RuleField<Value = Rules[RuleName]> {
  label: string;
  /** For the class form, where there is less room. */
  shortLabel?: string;
  hint(value: Value): string;
  /** The number is shown and typed as a percentage. */
  percent?: true;
  /** The number cannot be above the number of candidates. */
  upToCandidates?: true;
  choices?: Record<Value & string, string>;
}

const FIELDS: { [Name in RuleName]: RuleField<Rules[Name]> } = {
  tests: { label: 'Tests', hint: () => 'For each player in each round.' },
  passShare: {
    label: 'Pass share (%)',
    hint: (share) => `A test passes the top ${percent(share, 1)} of what is left.`,
    percent: true,
  },
  order: {
    label: 'Order',
    hint: (order) =>
      ({
        free: 'Test anyone at any time.',
        sequential: 'No going back to test an earlier candidate.',
        'no-return': 'Whoever is passed over is gone for good.',
      })[order],
    choices: { free: 'Free', sequential: 'Sequential', 'no-return': 'No return' },
  },
  hires: { label: 'Hires', hint: () => 'The score is the sum of their values.', upToCandidates: true },
  testCost: { label: 'Price of a test', hint: () => 'Each test takes this off the score.' },
  bar: {
    label: 'Bar of a test',
    shortLabel: 'Bar',
    hint: (bar) => (bar === 'fixed' ? 'The pass share sets it.' : 'The player picks the value to ask about.'),
    choices: { fixed: 'Fixed', chosen: 'Chosen' },
  },
};

/** Each rule's field, in the order in which the editor shows them. The class form has those of the wider rules. */
export const ruleFields = FIELDS as Record<RuleName, RuleField>;
