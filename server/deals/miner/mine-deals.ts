import seedrandom from 'seedrandom';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { furtherRules, RULES_OF_THUMB, type Rule } from '../../../shared/deals/rules-of-thumb.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { solverFor } from '../../../shared/solve/exact/optimum.ts';
import { sample } from '../../../shared/solve/paper/run-plans.ts';
import { type Columns, type StoredDeal, writeColumns } from '../deal-format.ts';
import { Evaluator } from './evaluator.ts';
import { type Goal, type Opening, Search } from './search.ts';
import { themeOf } from './theme.ts';

interface Recipe extends Pick<Goal, 'margin' | 'mostColumns' | 'mostWeight' | 'changes'> {
  /** Each search draws its size, as candidates and tests, from this list. */
  sizes: [candidates: number, tests: number][];
  /** The highest rating that the further rules may have on a deal. */
  furtherLimit: number;
}

/** Changing a recipe changes the level's deals, and released deals must stay as they are. */
// biome-ignore format: one recipe to a line reads as a table
export const RECIPES: readonly Recipe[] = [
  { sizes: [[3, 2]], furtherLimit: 1, margin: 0.15, mostColumns: 3, mostWeight: 4, changes: 1500 },
  { sizes: [[3, 3], [4, 3]], furtherLimit: 0.98, margin: 0.08, mostColumns: 3, mostWeight: 4, changes: 3000 },
  { sizes: [[4, 3]], furtherLimit: 0.95, margin: 0.07, mostColumns: 4, mostWeight: 4, changes: 5000 },
  { sizes: [[4, 3], [5, 3], [4, 4], [5, 4]], furtherLimit: 0.92, margin: 0.05, mostColumns: 4, mostWeight: 5, changes: 8000 },
  { sizes: [[4, 3], [5, 3], [5, 4]], furtherLimit: 0.9, margin: 0.05, mostColumns: 4, mostWeight: 6, changes: 15_000 },
];

/** Searches for a deal that needs more passes succeed far more often than the others, so fewer of them are made. */
const OPENINGS: readonly Opening[] = ['leader', 'leader', 'one-pass', 'one-pass', 'more-passes'];

/** On a level with no limit of its own, each deal still defeats some of the six rules, so that no one rule wins it. */
const DEFEATED = { rules: 3, rating: 0.8 };

function limitsOf(level: number, random: () => number): Goal['limits'] {
  const limited = (rules: Rule[], rating: number): Goal['limits'] => rules.map((rule) => ({ rule, rating }));
  const six = Object.values<Rule>(RULES_OF_THUMB);
  const { ruleLimit } = LEVELS[level - 1];
  if (ruleLimit === 1) {
    const chosen = sample([...six.keys()], DEFEATED.rules, random).map((index) => six[index]);
    return limited(chosen, DEFEATED.rating);
  }
  return [...limited(six, ruleLimit), ...limited(Object.values(furtherRules()), RECIPES[level - 1].furtherLimit)];
}

function inLowestTerms({ values, weights }: Columns): Columns {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const common = weights.reduce(divisor);
  return { values, weights: weights.map((weight) => weight / common) };
}

/** Remembers a level's candidates, to refuse a deal that shares more than half of its own or another deal's. */
class SeenCandidates {
  private readonly dealsWith = new Map<string, string[][]>();

  /** Adds the deal and returns true, unless it is too like an earlier one. */
  admit(candidates: Columns[]): boolean {
    const deal = candidates.map(writeColumns);
    const tooAlike = (other: string[]): boolean =>
      2 * other.filter((word) => deal.includes(word)).length > Math.min(deal.length, other.length);
    if (new Set(deal).size < deal.length || deal.some((word) => this.dealsWith.get(word)?.some(tooAlike))) return false;
    for (const word of deal) this.dealsWith.set(word, [...(this.dealsWith.get(word) ?? []), deal]);
    return true;
  }
}

/** A level's deals in their stored order, without end. Every search has its own seed and starts afresh. */
export function* mineDeals(level: number): Generator<StoredDeal> {
  const recipe = RECIPES[level - 1];
  const evaluators = recipe.sizes.map(([candidates, tests]) => new Evaluator(candidates, tests));
  const seen = new SeenCandidates();
  for (let attempt = 0; ; attempt++) {
    const random = seedrandom.alea(`deals:${level}:${attempt}`);
    const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)];
    const evaluator = pick(evaluators);
    const goal = { ...recipe, opening: pick(OPENINGS), limits: limitsOf(level, random) };
    const candidates = new Search(evaluator, goal, random).run()?.map(inLowestTerms);
    if (!candidates || !seen.admit(candidates)) continue;
    const scenario = buildScenario({ tests: evaluator.tests, candidates });
    const idea = themeOf(solverFor(scenario, DEFAULT_BUDGET), new Position(scenario));
    yield { tests: evaluator.tests, idea, candidates };
  }
}
