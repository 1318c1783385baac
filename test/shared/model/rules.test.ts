import { Command } from 'commander';
import { expect, test } from 'vitest';
import { withSweepFlags } from '../../../server/cli/rule-flags.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { isWider, RULE_NAMES, RULES, rulePhrases, spelled } from '../../../shared/model/rules.ts';
import { buildScenario, changeRules } from '../../../shared/model/scenario.ts';
import { requestSchemas } from '../../../shared/protocol/requests.ts';
import { scenarioView } from '../../../shared/tournament/bot-script.ts';
import { scenarioAt, sweepPoints } from '../../../shared/tournament/sweep.ts';

const FILE = { tests: 5, candidates: [{ count: 4, values: [0, 10] }] };

/** A value that the rule allows, and that a scenario does not have unless it says so. */
function unusual(name) {
  const { values, usual } = RULES[name];
  return (values.choices ?? [values.min, values.min + 1]).find((value) => value !== usual);
}

test.each(RULE_NAMES)('the rule %s reaches files, flags, sweeps, requests, reports and bots', (name) => {
  const value = unusual(name);
  const { spec } = parseScenario({ ...FILE, [name]: value });
  expect(spec[name]).toBe(value);
  expect(() => parseScenario({ ...FILE, [name]: -1 })).toThrow(name);
  expect(requestSchemas['room:create'].parse({ [name]: value })[name]).toBe(value);
  expect(rulePhrases(spec)).toContain(RULES[name].phrase(value));
  expect(scenarioView(buildScenario(spec))[name]).toBe(value);

  const flags = withSweepFlags(new Command())
    .parse([`--${spelled(name, '-')}`, String(value)], { from: 'user' })
    .opts();
  const plain = parseScenario(FILE).spec;
  expect(name === 'order' ? changeRules(plain, flags) : scenarioAt(plain, sweepPoints(flags)[0])).toEqual(spec);
});

test.each(RULE_NAMES.filter(isWider))('a scenario in which %s is as in the paper is written without it', (name) => {
  const { spec } = parseScenario({ ...FILE, [name]: unusual(name) });
  expect(JSON.stringify(changeRules(spec, { [name]: RULES[name].usual }))).toBe(
    JSON.stringify(parseScenario(FILE).spec),
  );
});
