import { type Command, InvalidArgumentError, Option } from 'commander';
import { SCENARIO_LIMITS } from '../../shared/limits.ts';
import { RULES, type Rule, type RuleName, spelled, WIDER_RULE_NAMES } from '../../shared/model/rules.ts';
import { decimal, listOf, wholeNumber, wholeNumbers } from './options.ts';

/** The flag that overrides one of a scenario's rules. */
function ruleOption(name: RuleName): Option {
  const { values, argument, sets } = RULES[name];
  const option = new Option(`--${spelled(name, '-')} <${argument}>`, `override ${sets}`);
  if ('choices' in values) return option.choices(values.choices);
  return option.argParser((values.whole ? wholeNumber : decimal)(values.min, values.max));
}

/** A rule's flag for a sweep. It takes a list of values, if the rule can be swept. */
function sweepOption(name: RuleName): Option {
  const { values, listHelp } = RULES[name];
  if (!listHelp) return ruleOption(name);
  return new Option(`--${spelled(name, '-')} <list>`, listHelp).argParser(listParser(values));
}

function listParser(values: Rule['values']): (text: string) => unknown[] {
  if (!('choices' in values)) {
    return values.whole ? wholeNumbers(values.min, values.max) : listOf(decimal(values.min, values.max));
  }
  return listOf((text) => {
    if (values.choices.includes(text)) return text;
    throw new InvalidArgumentError(`Allowed choices are ${values.choices.join(', ')}.`);
  });
}

/** Adds the flags that override a scenario's own rules. */
export function withRuleFlags(command: Command): Command {
  for (const name of ['tests', 'order', ...WIDER_RULE_NAMES] as const) command.addOption(ruleOption(name));
  return command;
}

/** Adds the flags that take lists, and so make a case of each combination. */
export function withSweepFlags(command: Command): Command {
  command
    .addOption(sweepOption('tests'))
    .option('--candidates <list>', 'numbers of candidates, likewise', wholeNumbers(1, SCENARIO_LIMITS.candidates));
  for (const name of ['passShare', 'order', ...WIDER_RULE_NAMES] as const) command.addOption(sweepOption(name));
  return command;
}
