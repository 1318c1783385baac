import type { Line } from '../model/move.ts';
import { Position } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import { type Budget, DEFAULT_BUDGET, withinBudget } from './budget.ts';
import { LazyOptimum, lossOf, type Optimum, ratingOf } from './optimum.ts';
import { afterTest } from './solver.ts';

export interface Score {
  skill: number;
  /** Whether skill comes from exact losses, or is the hired candidate's mean because the optimum is out of reach. */
  basis: 'exact' | 'mean';
  /** Null where testing gains nothing, or where no optimum is in reach to compare with. */
  rating: number | null;
}

export interface Scorer {
  /** Throws for an illegal line, and lets through what `onProgress` throws. It can be used again after either. */
  score(line: Line): Score;
  /** The memory that it holds now. */
  readonly bytes: number;
}

/** A position that some line has passed through, and for each test made there the positions after a fail and a pass. */
interface Visit {
  readonly value: number;
  tests?: Map<number, readonly [Visit, Visit]>;
}

const BYTES_PER_TEST = 400;
const MOST_KEPT_TESTS = 20_000;

export function createScorer(scenario: Scenario, budget: Budget = DEFAULT_BUDGET): Scorer {
  const optimum = new LazyOptimum(scenario, budget);
  let sequential: LazyOptimum | null = new LazyOptimum({ ...scenario, order: 'sequential' }, budget);
  let sequentialValue: number | null = null;
  let root: Visit | null = null;
  let keptTests = 0;
  /** Once a line has led out of reach, trying again for each seat would cost the whole budget each time. */
  let inReach = true;

  function exactSkill({ solver, start }: Optimum, { answers, hired }: Line): number {
    if (!root || keptTests > MOST_KEPT_TESTS) {
      root = { value: start };
      keptTests = 0;
    }
    const position = new Position(scenario);
    let visit = root;
    let skill = start;
    for (const { candidate, passed } of answers) {
      let next = visit.tests?.get(candidate);
      if (!next) {
        const after = (answer: boolean): Visit => ({ value: solver.value(afterTest(position, candidate, answer)) });
        next = [after(false), after(true)];
        visit.tests ??= new Map();
        visit.tests.set(candidate, next);
        keptTests++;
      }
      skill -= lossOf(visit.value, next[0].value + scenario.passShare * (next[1].value - next[0].value));
      visit = next[Number(passed)];
      position.learn(candidate, passed);
    }
    return skill - lossOf(visit.value, position.beliefs[hired].mean);
  }

  /** Only the value is needed, so the solver is let go. */
  function sequentialOptimum(): number | null {
    if (sequential && scenario.order === 'free') sequentialValue = sequential.get()?.start ?? null;
    sequential = null;
    return sequentialValue;
  }

  return {
    get bytes(): number {
      return optimum.bytes + (sequential?.bytes ?? 0) + keptTests * BYTES_PER_TEST;
    },
    score(line: Line): Score {
      const end = new Position(scenario, line.answers);
      end.checkCandidate(line.hired);
      const solved = optimum.get();
      const exact = solved && inReach ? withinBudget(() => exactSkill(solved, line)) : null;
      inReach = exact !== null;
      const skill = exact ?? end.beliefs[line.hired].mean;
      const best = solved ? solved.start : sequentialOptimum();
      return {
        skill,
        basis: exact === null ? 'mean' : 'exact',
        rating: best === null ? null : ratingOf(skill, best, scenario),
      };
    },
  };
}
