import seedrandom from 'seedrandom';
import { LEVELS, rulesOfLevel } from '../../../shared/deals/levels.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario, type Scenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { meanAfterRun } from '../../../shared/solve/chances.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { blindValue, startOf } from '../../../shared/solve/exact/solver.ts';
import { sample } from '../../../shared/solve/paper/run-plans.ts';
import { type Columns, type StoredDeal, writeColumns } from '../deal-format.ts';
import { generalRulesOfThumb, payoffIgnoringRule, payoffOf } from './general-rules-of-thumb.ts';
import { themeOf } from './theme.ts';

// Changing anything here changes the deals of the levels that have a wider rule, and released deals must stay as they are.

/** On every deal, perfect play gains at least this much over hiring untested. */
export const LEAST_GAIN = 5;
/** On every deal, a perfect player who ignores the level's rule rates no higher than this. */
export const IGNORING_LIMIT = 0.75;
/** A search starts afresh after this many changes. */
const CHANGES = 600;
const VALUES = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
const MOST_WEIGHT = 4;

function randomColumns(fewest: number, random: () => number): Columns {
  const values = sample(VALUES, fewest + Math.floor(random() * (5 - fewest)), random).sort((a, b) => a - b);
  const weights = values.map(() => 1 + Math.floor(random() * MOST_WEIGHT));
  return { values, weights: new Set(weights).size === 1 ? weights.map(() => 1) : weights };
}

/** Whether every candidate could rise above the last place's mean, and could fall below it. */
function everyoneMatters({ candidates, hires, tests, bar }: Scenario): boolean {
  const means = candidates.map(({ prior }) => prior.mean).sort((a, b) => b - a);
  return candidates.every(
    ({ prior }) =>
      (bar === 'chosen' ? prior.max : meanAfterRun(prior, true, tests)) > means[hires - 1] &&
      prior.min < means[hires - 1],
  );
}

/** By how much a deal misses its level's limits. It stops looking once that is known to be above `worst`. */
export function shortfallOf(scenario: Scenario, ruleLimit: number, worst = Number.POSITIVE_INFINITY): number {
  if (!everyoneMatters(scenario)) return Number.POSITIVE_INFINITY;
  const blind = blindValue(scenario);
  const gain = solverFor(scenario, DEFAULT_BUDGET).value(startOf(scenario)) - blind;
  if (gain < LEAST_GAIN) return 1 + LEAST_GAIN - gain;
  let overRules = 0;
  for (const rule of generalRulesOfThumb(scenario)) {
    overRules = Math.max(overRules, (payoffOf(rule, new Position(scenario)) - blind) / gain - ruleLimit);
    if (overRules > worst) return overRules;
  }
  return overRules + Math.max(0, (payoffIgnoringRule(scenario) - blind) / gain - IGNORING_LIMIT);
}

/** The deals of a level with a wider rule. Each search replaces one candidate at a time, and keeps what does no harm. */
export function* mineRuleDeals(level: number): Generator<StoredDeal, never> {
  const { ruleLimit, ...sizes } = LEVELS[level - 1];
  const rules = rulesOfLevel(level);
  const seen = new Set<string>();
  for (let search = 0; ; search++) {
    const random = seedrandom.alea(`level ${level} search ${search}`);
    const pick = (options: readonly number[]): number => options[Math.floor(random() * options.length)];
    const card = (): Columns => randomColumns(rules.bar === 'chosen' ? 3 : 2, random);
    const tests = pick(sizes.tests);
    let candidates = Array.from({ length: pick(sizes.candidates) }, card);
    let shortfall = Number.POSITIVE_INFINITY;
    for (let change = 0; change < CHANGES && shortfall > 0; change++) {
      const changed = candidates.with(pick([...candidates.keys()]), card());
      const next = shortfallOf(buildScenario({ ...rules, tests, candidates: changed }), ruleLimit, shortfall);
      if (next <= shortfall) [candidates, shortfall] = [changed, next];
    }
    const key = candidates.map(writeColumns).sort().join();
    if (shortfall > 0 || seen.has(key)) continue;
    seen.add(key);
    const scenario = buildScenario({ ...rules, tests, candidates });
    yield { tests, idea: themeOf(solverFor(scenario, DEFAULT_BUDGET), new Position(scenario)), candidates };
  }
}
