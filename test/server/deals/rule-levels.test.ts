import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { dealAt, storedDeal } from '../../../server/deals/dealing.ts';
import { payoffIgnoringRule } from '../../../server/deals/miner/general-rules-of-thumb.ts';
import { mineRuleDeals, shortfallOf } from '../../../server/deals/miner/mine-rule-deals.ts';
import { solve } from '../../../shared/bots/expected-values.ts';
import { statedRules } from '../../../shared/model/rules.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';

/** Written out here, so that a change to `LEVELS` cannot loosen the check. */
const TABLE = [
  { level: 6, rules: { order: 'free', testCost: 3 }, limit: 0.85, builtIn: 'paid-tests' },
  { level: 7, rules: { order: 'free', hires: 2 }, limit: 0.85, builtIn: 'team-of-two' },
  { level: 8, rules: { order: 'free', bar: 'chosen' }, limit: 0.85, builtIn: 'set-the-bar' },
  { level: 9, rules: { order: 'no-return' }, limit: 0.75, builtIn: 'on-the-spot' },
];
const NUMBERS = [...Array(1000).keys()];

describe.each(TABLE)('level $level', ({ level, rules, limit, builtIn }) => {
  test('every deal as it is dealt has the one rule and meets the limits', () => {
    const specs = NUMBERS.map((index) => dealAt(level, 'check', index));
    for (const [index, spec] of specs.entries()) {
      expect({ order: spec.order, ...statedRules(spec) }).toEqual(rules);
      expect(shortfallOf(buildScenario(spec), limit), `deal ${index}`).toBeLessThan(1e-9);
    }
  });

  test('the built-in scenario has the same rule, and ignoring it costs at least an eighth of the gain', () => {
    const scenario = builtInScenario(builtIn);
    expect({ order: scenario.order, ...statedRules(scenario) }).toEqual(rules);
    const { blind, optimal } = solve(scenario, { only: ['blind', 'optimal'] }).values;
    expect((payoffIgnoringRule(scenario) - blind) / (optimal - blind)).toBeLessThan(0.875);
  });

  test('the miner finds the first stored deal again', () => {
    expect(mineRuleDeals(level).next().value).toEqual(storedDeal(level, 0));
  });
});

test('a deal on which the rule changes nothing falls short', () => {
  const { spec } = builtInScenario('safe-or-long-shot');
  expect(shortfallOf(buildScenario({ ...spec, testCost: 0.01 }), 1)).toBeGreaterThan(0.2);
});

// These fingerprints must never change: people have shared seeds, and expect them to give the same deals.
test('a level and a seed give the deals that they gave when they were released', () => {
  const fingerprints = TABLE.map(({ level }) => {
    const deals = NUMBERS.map((index) => dealAt(level, 'released', index));
    return createHash('sha256').update(JSON.stringify(deals)).digest('hex').slice(0, 16);
  });
  expect(fingerprints).toMatchInlineSnapshot(`
    [
      "e565b8c632171ba7",
      "3c818b51c523e488",
      "57b9c36b744cd1af",
      "52222a6eec3f04c2",
    ]
  `);
});
