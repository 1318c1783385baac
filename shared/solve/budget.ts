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

const POSITIONS_PER_REPORT = 2000;

/** Counts a solver's work and memory against its budget. Work of any other kind is charged in positions of like cost. */
export class Meter {
  positions = 0;
  bytes = 0;
  private unreported = 0;

  constructor(readonly budget: Budget) {}

  spend(positions: number): void {
    this.positions += positions;
    this.unreported += positions;
    if (this.positions > this.budget.positions) this.refuse();
    if (this.unreported < POSITIONS_PER_REPORT) return;
    this.unreported = 0;
    this.budget.onProgress?.(Math.round(this.positions));
  }

  /** Gives up before the work is done, if this much more of it would pass the budget. */
  foresee(positions: number): void {
    if (this.positions + positions > this.budget.positions) this.refuse();
  }

  foreseeBytes(bytes: number): void {
    if (this.bytes + bytes <= this.budget.bytes) return;
    throw new OverBudgetError(`It needs more than ${this.budget.bytes / 1e6} MB of memory.`);
  }

  /** To be called before the memory is taken. */
  hold(bytes: number): void {
    this.foreseeBytes(bytes);
    this.bytes += bytes;
  }

  private refuse(): never {
    throw new OverBudgetError(`It needs more than ${this.budget.positions.toLocaleString('en')} positions.`);
  }
}

/** What a solver remembers between questions. Each question has the whole budget, so a full memo is started afresh. */
export class Memo<Store> {
  private readonly meter: Meter;
  private store: Store | null = null;

  constructor(
    budget: Budget,
    private readonly create: (meter: Meter) => Store,
  ) {
    this.meter = new Meter(budget);
  }

  get bytes(): number {
    return this.store === null ? 0 : this.meter.bytes;
  }

  ask<Result>(question: (store: Store) => Result): Result {
    const { meter } = this;
    const fresh = this.store === null;
    meter.positions = 0;
    if (fresh) meter.bytes = 0;
    try {
      this.store ??= this.create(meter);
      return question(this.store);
    } catch (error) {
      if (!(error instanceof OverBudgetError)) throw error;
      this.store = null;
      if (fresh || meter.positions > meter.budget.positions) throw error;
      return this.ask(question);
    }
  }
}

/** The result of some work, or null if it would pass its budget. */
export function withinBudget<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof OverBudgetError) return null;
    throw error;
  }
}
