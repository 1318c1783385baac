import type { Scenario } from '../../model/scenario.ts';
import { type Budget, withinBudget } from '../budget.ts';
import { AlikeSolver, isLongAlikeSearch } from './alike.ts';
import { FreeSolver, refuseHopelessSearch } from './free.ts';
import { GeneralSolver } from './general.ts';
import { NoReturnSolver } from './no-return.ts';
import { SequentialSolver } from './sequential.ts';
import { type Solver, startOf } from './solver.ts';
import { supports } from './supported-rules.ts';

/** The solver for a scenario's own rules. Throws `OverBudgetError` if there is none, or if it plainly has no hope. */
export function solverFor(scenario: Scenario, budget: Budget): Solver {
  const solver = uncheckedSolverFor(scenario, budget);
  if (scenario.order === 'free') refuseHopelessSearch(scenario, budget);
  return solver;
}

/** The same solver, also where the start is out of reach. It can still answer for positions with fewer tests. */
export function uncheckedSolverFor(scenario: Scenario, budget: Budget): Solver {
  if (isLongAlikeSearch(scenario)) return new AlikeSolver(scenario, budget);
  const specialised = [FreeSolver, SequentialSolver, NoReturnSolver].find((solver) => supports(solver, scenario));
  return new (specialised ?? GeneralSolver)(scenario, budget);
}

/** The scenario for a player who never goes back to test an earlier candidate. */
export function keptInOrder(scenario: Scenario): Scenario {
  return scenario.order === 'free' ? { ...scenario, order: 'sequential' } : scenario;
}

export interface Optimum {
  readonly solver: Solver;
  /** The value of the start. */
  readonly start: number;
}

/** Solves the start when first asked; null if that is out of reach. Work that `onProgress` broke off is taken up again. */
export class LazyOptimum {
  private solver: Solver | null = null;
  private solved: Optimum | null | undefined;

  constructor(
    private readonly scenario: Scenario,
    private readonly budget: Budget,
  ) {}

  get bytes(): number {
    return this.solver?.bytes ?? 0;
  }

  get(): Optimum | null {
    if (this.solved !== undefined) return this.solved;
    this.solved = withinBudget(() => {
      this.solver ??= solverFor(this.scenario, this.budget);
      return { solver: this.solver, start: this.solver.value(startOf(this.scenario)) };
    });
    return this.solved;
  }
}
