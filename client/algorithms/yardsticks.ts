import type { Solution, ValueId } from '../../shared/bots/expected-values.ts';
import type { ScenarioSpec } from '../../shared/model/scenario.ts';
import { useSolver } from '../solver/use-solver.ts';

/** A page that follows a slider gives up on a value sooner than the command line does. */
const QUICK_POSITIONS = 1_000_000;

export function useValues(spec: ScenarioSpec | null, only: readonly ValueId[]): { value?: Solution; error?: unknown } {
  return useSolver('solve', spec && { spec, only, positions: QUICK_POSITIONS });
}

/** The reveal bound, or the upper end of its range, so that a share of it is never overstated. */
export function boundOf({ values, revealRange }: Solution): number | null {
  return values.revealBound ?? revealRange?.high ?? null;
}

/** The scenario with another number of candidates, in the same mix as nearly as whole numbers allow. */
export function resized(spec: ScenarioSpec, wanted: number): ScenarioSpec {
  const total = spec.candidates.reduce((sum, { count }) => sum + count, 0);
  const scaled = (count: number): number => Math.round((count * wanted) / total);
  let before = 0;
  const candidates = spec.candidates.map((entry) => {
    before += entry.count;
    return { ...entry, count: scaled(before) - scaled(before - entry.count) };
  });
  return { ...spec, candidates: candidates.filter(({ count }) => count > 0) };
}
