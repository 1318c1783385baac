import { SCENARIO_LIMITS as LIMITS, SERVER_LIMITS } from '../limits.ts';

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

export type RuleName = keyof Rules;
export type RuleValue = Rules[RuleName];

/** The numbers that a rule may take. `mostInRoom` is a lower limit that holds on a server. */
interface NumberRange {
  whole: boolean;
  min: number;
  max: number;
  mostInRoom?: number;
}

export interface Rule<Value = RuleValue> {
  values: NumberRange | { choices: readonly string[] };
  /** What holds where a scenario does not state the rule. For a wider rule, that is how the paper has it. */
  usual?: Value;
  /** The `format_version` of the CSV files in which the rule first has a column. */
  since: number;
  /** What the rule sets, for a flag's help and the scenario file's schema. */
  sets: string;
  /** What stands for the value in a flag's help. */
  argument: string;
  /** The help of a tournament's flag, which takes a list. Only the order has none, since it is not swept. */
  listHelp?: string;
  /** How a report names a value. */
  phrase(value: Value): string;
}

/**
 * Every rule of a scenario. Whatever only carries rules (schemas, flags, sweeps, forms, exports, reports) loops over this
 * table, in its order. A rule's flag and column are its key in lower case, as in `--test-cost` and `test_cost`.
 */
const TABLE: { [Name in RuleName]: Rule<Rules[Name]> } = {
  tests: {
    values: { whole: true, min: 0, max: LIMITS.tests, mostInRoom: SERVER_LIMITS.tests },
    since: 1,
    sets: 'the number of tests',
    argument: 'k',
    listHelp: 'numbers of tests, as 4 or 2,4,8 or 1..10',
    phrase: (tests) => `${tests.toLocaleString('en')} test${tests === 1 ? '' : 's'}`,
  },
  order: {
    values: { choices: ORDERS },
    usual: 'free',
    since: 1,
    sets: 'the order',
    argument: 'order',
    phrase: (order) => `${order} order`,
  },
  passShare: {
    values: { whole: false, min: 0.05, max: 0.95 },
    usual: 0.5,
    since: 1,
    sets: 'the share of tests that pass',
    argument: 'share',
    listHelp: 'pass shares, as 0.25,0.5',
    phrase: (share) => `pass share ${share}`,
  },
  hires: {
    values: { whole: true, min: 1, max: LIMITS.hires, mostInRoom: SERVER_LIMITS.hires },
    usual: 1,
    since: 2,
    sets: 'the number of hires',
    argument: 'n',
    listHelp: 'numbers of hires, as 2 or 1..3',
    phrase: (hires) => `${hires} hires`,
  },
  testCost: {
    values: { whole: false, min: 0, max: LIMITS.largestNumber },
    usual: 0,
    since: 2,
    sets: 'the price of a test',
    argument: 'price',
    listHelp: 'prices of a test, as 0,2.5,5',
    phrase: (price) => `test cost ${price}`,
  },
  bar: {
    values: { choices: BAR_RULES },
    usual: 'fixed',
    since: 2,
    sets: 'who chooses a test’s bar',
    argument: 'bar',
    listHelp: 'fixed, chosen, or fixed,chosen',
    phrase: (bar) => `${bar} bar`,
  },
};

export const RULES: Record<RuleName, Rule> = TABLE;
export const RULE_NAMES = Object.keys(RULES) as RuleName[];
export const WIDER_RULE_NAMES = RULE_NAMES.filter(isWider);

export function isWider(name: RuleName): name is keyof WiderRules {
  return RULES[name].since > 1;
}

/** A rule's key as words in lower case, with this between them. */
export function spelled(name: string, separator: string): string {
  return name.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
}

/** Takes each named rule from the first of the sources that sets it. A rule that none sets is left out. */
export function mergeRules<Name extends RuleName>(
  names: readonly Name[],
  ...sources: Partial<Pick<Rules, NoInfer<Name>>>[]
): Partial<Pick<Rules, Name>> {
  const merged: Partial<Pick<Rules, Name>> = {};
  for (const name of names) {
    const source = sources.find((rules) => rules[name] !== undefined);
    if (source) merged[name] = source[name];
  }
  return merged;
}

const USUAL: Partial<Rules> = Object.fromEntries(RULE_NAMES.map((name) => [name, RULES[name].usual]));

/** The wider rules with the paper's in place of any that are left out. */
export function widerRulesOf(rules: Partial<WiderRules>): WiderRules {
  return mergeRules(WIDER_RULE_NAMES, rules, USUAL) as WiderRules;
}

/** Every rule of a scenario, with the usual value in place of any that is left out. */
export function rulesIn(scenario: Partial<Rules> & Pick<Rules, 'tests'>): Rules {
  return mergeRules(RULE_NAMES, scenario, USUAL) as Rules;
}

function differs(rules: Partial<Rules>, name: RuleName): boolean {
  return rules[name] !== undefined && rules[name] !== USUAL[name];
}

/** Only those that differ from the paper's, so that a scenario under the paper's rules is written as it always was. */
export function statedRules(rules: Partial<WiderRules>): Partial<WiderRules> {
  const stated = WIDER_RULE_NAMES.filter((name) => differs(rules, name));
  return mergeRules(stated, rules);
}

/** The lowest `format_version` whose columns hold these rules. */
export function versionFor(rules: Partial<Rules>): number {
  return Math.max(1, ...RULE_NAMES.map((name) => (differs(rules, name) ? RULES[name].since : 1)));
}

/** Whether a scenario or its spec states no wider rule, and has an order that dismisses nobody. */
export function hasPaperRules(rules: Partial<Rules>): boolean {
  return rules.order !== 'no-return' && versionFor(rules) === 1;
}

/** The rules as a report lists them. A wider rule is named only where it differs from the paper's. */
export function rulePhrases(scenario: Partial<Rules> & Pick<Rules, 'tests'>): string[] {
  const rules = rulesIn(scenario);
  const named = RULE_NAMES.filter((name) => !isWider(name) || differs(rules, name));
  return named.map((name) => RULES[name].phrase(rules[name]));
}
