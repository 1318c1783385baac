import { RULE_NAMES, RULES, type RuleName, type Rules, rulePhrases } from '../../model/rules.ts';
import type { Scenario } from '../../model/scenario.ts';
import { OverBudgetError } from '../budget.ts';

/**
 * The values of each rule under which a solver is right. A rule that it does not name must have its usual value, so no
 * solver takes on a new rule, or a new choice of a rule, until it says so.
 */
export type SupportedRules = { readonly [Name in RuleName]?: Rules[Name] extends number ? 'any' : Rules[Name][] };

export function supports({ supported }: { supported: SupportedRules }, scenario: Scenario): boolean {
  return RULE_NAMES.every((name) => {
    const values: 'any' | unknown[] = supported[name] ?? [RULES[name].usual];
    return values === 'any' || values.includes(scenario[name]);
  });
}

/** The first of these solvers that supports the scenario's rules. Without one, the scenario is out of reach. */
export function firstSupporting<Kind extends { supported: SupportedRules }>(solvers: Kind[], scenario: Scenario): Kind {
  const found = solvers.find((solver) => supports(solver, scenario));
  if (found) return found;
  throw new OverBudgetError(`No solver supports these rules: ${rulePhrases(scenario).join(', ')}.`);
}
