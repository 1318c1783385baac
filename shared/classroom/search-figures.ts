import type { Distribution } from '../model/distribution.ts';
import type { Scenario } from '../model/scenario.ts';
import { DEFAULT_BUDGET, Meter, withinBudget } from '../solve/budget.ts';
import { hindsight } from '../solve/paper/yardsticks.ts';
import type { RoundFigures } from './debrief-figures.ts';

/** Little enough work to do while a page is drawn. */
const QUICK_POSITIONS = 200_000;

/** Weitzman's reservation value: the level that the candidate's value exceeds by exactly the price, on average. */
export function reservationValue(distribution: Distribution, price: number): number {
  const { values } = distribution;
  let [chance, moment] = [0, 0];
  for (let i = values.length - 1; ; i--) {
    chance += distribution.probability(i);
    moment += distribution.probability(i) * values[i];
    const level = (moment - price) / chance;
    if (i === 0 || level >= values[i - 1]) return level;
  }
}

/** What someone expects who sees every value before choosing. It is null for a scenario too large to work out at once. */
export function quickHindsight(scenario: Scenario): number | null {
  return withinBudget(() => hindsight(scenario, new Meter({ ...DEFAULT_BUDGET, positions: QUICK_POSITIONS })));
}

/** The mean over every play of these rounds. At least one student must have played. */
export function classMean(rounds: readonly RoundFigures[], measure: 'value' | 'tests'): number {
  const total = rounds.reduce((sum, round) => sum + round.students * (round[measure]?.mean ?? 0), 0);
  return total / rounds.reduce((sum, { students }) => sum + students, 0);
}
