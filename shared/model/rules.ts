export const ORDERS = ['free', 'sequential', 'no-return'] as const;
export type Order = (typeof ORDERS)[number];

export const BAR_RULES = ['fixed', 'chosen'] as const;
export type BarRule = (typeof BAR_RULES)[number];

/** The rules that the paper does not vary. */
export interface WiderRules {
  /** How many candidates a player hires. The payoff is the sum of their values. */
  hires: number;
  /** What each test takes off the payoff. */
  testCost: number;
  bar: BarRule;
}

export interface Rules extends WiderRules {
  tests: number;
  order: Order;
  passShare: number;
}

/** The wider rules with the paper's in place of any that are left out. */
export function widerRulesOf({ hires = 1, testCost = 0, bar = 'fixed' }: Partial<WiderRules>): WiderRules {
  return { hires, testCost, bar };
}

/** Only those that differ from the paper's, so that a scenario under the paper's rules is written as it always was. */
export function statedRules(rules: Partial<WiderRules>): Partial<WiderRules> {
  const { hires, testCost, bar } = widerRulesOf(rules);
  return { ...(hires > 1 && { hires }), ...(testCost > 0 && { testCost }), ...(bar !== 'fixed' && { bar }) };
}

/** Whether a scenario or its spec has one hire, free tests, a fixed bar, and an order that dismisses nobody. */
export function hasPaperRules(rules: Partial<Rules>): boolean {
  return rules.order !== 'no-return' && Object.keys(statedRules(rules)).length === 0;
}
