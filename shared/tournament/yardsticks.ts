import { isValueId, solve } from '../bots/expected-values.ts';
import { buildScenario } from '../model/scenario.ts';
import type { Budget } from '../solve/budget.ts';
import type { Contest, Player } from './contest.ts';
import { NO_YARDSTICKS, type Yardsticks } from './result.ts';

type Subject = Pick<Contest, 'scenario' | 'mode'> & { entrants: readonly Player[] };

/** Nobody asked for these values, so they get a budget that is spent in a second or two. */
const QUICK_POSITIONS = 1_000_000;

export function yardsticksOf({ scenario: spec, mode, entrants }: Subject, budget: Budget): Yardsticks {
  if (mode === 'market') return NO_YARDSTICKS;
  const scenario = buildScenario(spec);
  const quick = { ...budget, positions: Math.min(budget.positions, QUICK_POSITIONS) };
  const playing = new Set<string>(entrants.flatMap(({ bot }) => bot ?? []));
  const found = new Map<string, number>();
  let revealRange: Yardsticks['revealRange'] = null;
  for (const id of new Set([...playing, 'optimal', 'revealBound'])) {
    // The random bot's value is only ever sampled.
    if (!isValueId(id) || id === 'random') continue;
    // A bot that plays the optimum has to solve the scenario anyway.
    const solvedAnyway = playing.has(id) && (id === 'optimal' || id === 'sequential');
    const solution = solve(scenario, { only: [id], budget: solvedAnyway ? budget : quick });
    const value = solution.values[id];
    revealRange ??= solution.revealRange ?? null;
    if (typeof value === 'number' && solution.standardErrors[id] === undefined) found.set(id, value);
  }
  return {
    optimal: found.get('optimal') ?? null,
    revealBound: found.get('revealBound') ?? null,
    revealRange,
    exact: Object.fromEntries([...found].filter(([id]) => playing.has(id))),
  };
}
