import type { Rule } from '../../../shared/deals/rules-of-thumb.ts';
import type { Columns } from '../deal-format.ts';
import { CardTable } from './card-table.ts';
import type { Evaluator } from './evaluator.ts';

/** Whom the best first move tests: the leader, someone who leads after one pass, or someone who needs more passes. */
export type Opening = 'leader' | 'one-pass' | 'more-passes';

/** What one search must find. */
export interface Goal {
  /** The highest rating that each rule may have. */
  limits: { rule: Rule; rating: number }[];
  opening: Opening;
  /** The share of the gain by which the best first move beats every other. */
  margin: number;
  mostColumns: number;
  mostWeight: number;
  /** The search gives up after this many changes. */
  changes: number;
}

export const LEAST_GAIN = 0.1;
/** Perfect play gains at least this many points, so that a mistake costs enough to show. */
export const LEAST_POINTS = 5;
/** Passing every test lifts each challenger at least this far above the leader, so no candidate is irrelevant. */
export const LEAST_REACH = 5;
/** The leader is ahead by at least this much, so that a player can see who leads. */
const LEAST_LEAD = 1;
/** Values are multiples of this, from 0 to the highest. */
const STEP = 10;
const HIGHEST_VALUE = 100;
/** Keeps a deal that meets a limit exactly from missing it through rounding in another solver. */
const SAFETY = 1e-6;
/** A change that makes a deal worse by up to this much may be kept, which lets the search leave a local optimum. */
const TOLERANCE = 0.055;
/** What the wrong kind of best first move adds to a deal's shortfall, in units of rating. */
const WRONG_OPENING = 0.3;

/** Changes one candidate at a time until the deal meets a goal. */
export class Search {
  private spare = new CardTable();
  /** A table whose cards are out of date. Most changes are refused before any rule needs them. */
  private unfilled: CardTable | null = null;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly goal: Goal,
    private readonly random: () => number,
  ) {}

  /** The candidates of a deal that meets the goal, or null if the search gave up. */
  run(): Columns[] | null {
    const { evaluator, goal } = this;
    const { tables, candidates } = evaluator;
    do {
      for (const [candidate, table] of tables.entries()) {
        this.drawCard(table);
        table.fillMeans();
        evaluator.seat(candidate, table);
      }
    } while (!this.isPlayable());
    for (const table of tables) table.fillCards();
    let shortfall = this.shortfall(Infinity);
    for (let change = 0; change < goal.changes && shortfall > 0; change++) {
      const candidate = this.below(candidates);
      const before = tables[candidate];
      const changed = this.spare;
      do changed.copy(before);
      while (!this.changeCard(changed));
      changed.fillMeans();
      evaluator.seat(candidate, changed);
      this.unfilled = changed;
      const allowed = shortfall + TOLERANCE * this.random() * this.random();
      const now = this.isPlayable() ? this.shortfall(allowed) : Infinity;
      if (now <= allowed) {
        shortfall = now;
        this.spare = before;
      } else evaluator.seat(candidate, before);
    }
    if (shortfall > 0) return null;
    return tables.map(({ values, weights, columns }) => ({
      values: [...values.subarray(0, columns)],
      weights: [...weights.subarray(0, columns)],
    }));
  }

  private below(count: number): number {
    return Math.floor(this.random() * count);
  }

  private drawValue(): number {
    return STEP * this.below(HIGHEST_VALUE / STEP + 1);
  }

  private drawCard(table: CardTable): void {
    table.columns = 2 + this.below(this.goal.mostColumns - 1);
    do {
      for (let column = 0; column < table.columns; column++) {
        table.values[column] = this.drawValue();
        table.weights[column] = 1 + this.below(this.goal.mostWeight);
      }
    } while (!sortColumns(table));
  }

  /** Makes one random change, and says whether the card is still valid. */
  private changeCard(table: CardTable): boolean {
    const { values, weights } = table;
    const { mostWeight, mostColumns } = this.goal;
    const column = this.below(table.columns);
    const kind = this.random();
    if (kind < 0.15) this.drawCard(table);
    else if (kind < 0.5) values[column] += this.random() < 0.5 ? STEP : -STEP;
    else if (kind < 0.6) values[column] = this.drawValue();
    else if (kind < 0.85) weights[column] = 1 + ((weights[column] + this.below(mostWeight - 1)) % mostWeight);
    else if (kind < 0.93) {
      if (table.columns === 2) return false;
      table.columns--;
      values[column] = values[table.columns];
      weights[column] = weights[table.columns];
    } else {
      if (table.columns === mostColumns) return false;
      values[table.columns] = this.drawValue();
      weights[table.columns++] = 1 + this.below(mostWeight);
    }
    return sortColumns(table);
  }

  private leader(): number {
    const { tables } = this.evaluator;
    let leader = 0;
    for (let i = 1; i < tables.length; i++) if (tables[i].means[1] > tables[leader].means[1]) leader = i;
    return leader;
  }

  private isPlayable(): boolean {
    const { tables, tests } = this.evaluator;
    const leader = this.leader();
    const top = tables[leader].means[1];
    const allPassed = (2 << tests) - 1;
    for (let i = 0; i < tables.length; i++) {
      const { means } = tables[i];
      if (i !== leader && (means[1] > top - LEAST_LEAD || means[allPassed] < top + LEAST_REACH)) return false;
    }
    return true;
  }

  /** How far the deal is from the goal; 0 meets it. It stops early, with some larger figure, once past `allowed`. */
  private shortfall(allowed: number): number {
    const { evaluator, goal } = this;
    const { tables, firstTests } = evaluator;
    const leader = this.leader();
    const blind = tables[leader].means[1];
    const gain = evaluator.optimal() - blind;
    let best = 0;
    let second = 0;
    for (let i = 1; i < firstTests.length; i++) if (firstTests[i] > firstTests[best]) best = i;
    for (let i = 0; i < firstTests.length; i++) if (i !== best && firstTests[i] > second) second = firstTests[i];
    const opening = best === leader ? 'leader' : tables[best].means[3] > blind + SAFETY ? 'one-pass' : 'more-passes';
    const apartFromRules =
      Math.max(0, 1 + SAFETY - gain / Math.max(LEAST_GAIN * blind, LEAST_POINTS)) +
      Math.max(0, goal.margin + SAFETY - (firstTests[best] - second) / gain) +
      (opening === goal.opening ? 0 : WRONG_OPENING);
    if (apartFromRules > allowed) return apartFromRules;

    this.unfilled?.fillCards();
    this.unfilled = null;
    const { limits } = goal;
    let excess = 0;
    for (let i = 0; i < limits.length; i++) {
      const limit = limits[i];
      excess = Math.max(excess, (evaluator.ruleValue(limit.rule) - blind) / gain + SAFETY - limit.rating);
      if (apartFromRules + excess <= allowed) continue;
      // The rule that refused this change is likely to refuse the next one, so it is asked first.
      for (let place = i; place > 0; place--) limits[place] = limits[place - 1];
      limits[0] = limit;
      break;
    }
    return apartFromRules + excess;
  }
}

/** Sorts a card's columns by value, and says whether they are distinct and in range. */
function sortColumns({ values, weights, columns }: CardTable): boolean {
  for (let column = 1; column < columns; column++) {
    const value = values[column];
    const weight = weights[column];
    let place = column;
    for (; place > 0 && values[place - 1] > value; place--) {
      values[place] = values[place - 1];
      weights[place] = weights[place - 1];
    }
    values[place] = value;
    weights[place] = weight;
  }
  for (let column = 1; column < columns; column++) if (values[column] === values[column - 1]) return false;
  return values[0] >= 0 && values[columns - 1] <= HIGHEST_VALUE;
}
