import type { Scenario } from '../../model/scenario.ts';
import { blindValue } from './solver.ts';

// The first playable page uses these, so this file must not import a solver.

/** Payoffs that differ by less than this share count as equal. */
const TIE = 1e-9;

/** What a move costs. It is exactly zero for every move that is as good as the best. */
export function lossOf(value: number, worth: number): number {
  return value - worth > TIE * value ? value - worth : 0;
}

/** 0 for no better than not testing, 1 for `best`. Null where testing gains nothing. */
export function ratingOf(skill: number, best: number, scenario: Scenario): number | null {
  const blind = blindValue(scenario);
  return lossOf(best, blind) === 0 ? null : (skill - blind) / (best - blind);
}
