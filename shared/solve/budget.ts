/** What one solver may spend. Counts, not seconds, so that a scenario is in or out of reach on every machine alike. */
export interface Budget {
  positions: number;
  bytes: number;
  /** Called every few milliseconds of work with the positions so far. It may throw to stop the solver. */
  onProgress?: (positions: number) => void;
}

export const DEFAULT_BUDGET: Budget = { positions: 20_000_000, bytes: 400_000_000 };

export class OverBudgetError extends Error {
  override readonly name: string = 'OverBudgetError';
}
