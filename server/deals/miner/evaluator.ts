import { type Context, KEY_TIE, type Rule } from '../../../shared/deals/rules-of-thumb.ts';
import { BELIEFS, CardTable, type TableCard } from './card-table.ts';

/** Lists every position in which a test is left, the start first, and for each test the positions that it leads to. */
function listPositions(candidates: number, tests: number): { beliefs: Int32Array; next: Int32Array } {
  const positions = [Array<number>(candidates).fill(1)];
  const indexes = new Map<string, number>();
  const next: number[] = [];
  const testsMade = (position: number[]): number => position.reduce((sum, belief) => sum + 31 - Math.clz32(belief), 0);
  for (const position of positions) {
    if (testsMade(position) === tests - 1) break;
    for (const [candidate, belief] of position.entries()) {
      for (const answer of [0, 1]) {
        const after = position.with(candidate, 2 * belief + answer);
        if (!indexes.has(`${after}`)) indexes.set(`${after}`, positions.push(after) - 1);
        next.push(indexes.get(`${after}`) as number);
      }
    }
  }
  const beliefs = positions.flatMap((position) => position.map((belief, candidate) => candidate * BELIEFS + belief));
  return { beliefs: Int32Array.from(beliefs), next: Int32Array.from(next) };
}

/**
 * Values perfect play and rules of thumb on deals of one size, with two or more tests, in microseconds. The project's
 * own solver handles every size and is too slow for the hundreds of millions of deals that a search tries.
 */
export class Evaluator {
  readonly tables: CardTable[];
  /** The worth of testing each candidate first. `optimal` fills it. */
  readonly firstTests: Float64Array;
  private readonly means: Float64Array;
  private readonly beliefs: Int32Array;
  private readonly next: Int32Array;
  private readonly values: Float64Array;
  /** While a rule is being followed: each candidate's belief, and the keys of each decision on the way to it. */
  private readonly held: Int32Array;
  private readonly cards: TableCard[];
  private readonly keys: Float64Array;
  private readonly context: Context = { index: 0, bestOther: 0.5, testedLast: false, testsMade: 0, testsLeft: 0 };

  constructor(
    readonly candidates: number,
    readonly tests: number,
  ) {
    const { beliefs, next } = listPositions(candidates, tests);
    this.beliefs = beliefs;
    this.next = next;
    this.values = new Float64Array(beliefs.length / candidates);
    this.tables = Array.from({ length: candidates }, () => new CardTable());
    this.cards = this.tables.map((table) => table.cards[1]);
    this.firstTests = new Float64Array(candidates);
    this.means = new Float64Array(candidates * BELIEFS);
    this.held = new Int32Array(candidates).fill(1);
    this.keys = new Float64Array(candidates * tests);
  }

  /** Puts a table, whose means are filled, in a candidate's place. */
  seat(candidate: number, table: CardTable): void {
    this.tables[candidate] = table;
    this.cards[candidate] = table.cards[1];
    this.means.set(table.means, candidate * BELIEFS);
  }

  /** The value of perfect play. A free test never does harm, so it is enough to consider using them all. */
  optimal(): number {
    const { candidates, beliefs, next, means, values } = this;
    const withTwoTests = next.length / (2 * candidates);
    for (let position = values.length - 1; position >= withTwoTests; position--) {
      // The last test either lifts a challenger above the leader or drops the leader below the runner-up.
      let leader = beliefs[position * candidates];
      let top = means[leader];
      let second = 0;
      let bestPass = 0;
      for (let i = 1; i < candidates; i++) {
        let other = beliefs[position * candidates + i];
        let mean = means[other];
        if (mean > top) {
          const overtaken = leader;
          leader = other;
          other = overtaken;
          top = mean;
          mean = means[other];
        }
        if (mean > second) second = mean;
        const pass = means[other + (other & (BELIEFS - 1)) + 1];
        if (pass > bestPass) bestPass = pass;
      }
      const lift = bestPass - top;
      const drop = second - means[leader + (leader & (BELIEFS - 1))];
      const gain = Math.max(lift, drop);
      values[position] = gain > 0 ? top + gain / 2 : top;
    }
    for (let position = withTwoTests - 1; position >= 0; position--) {
      let best = 0;
      for (let i = 0, at = 2 * position * candidates; i < candidates; i++, at += 2) {
        const worth = (values[next[at]] + values[next[at + 1]]) / 2;
        if (worth > best) best = worth;
        if (position === 0) this.firstTests[i] = worth;
      }
      values[position] = best;
    }
    return values[0];
  }

  /**
   * The most that a rule can earn in any order of the candidates. Dealing shuffles them, so a tie that the rule would
   * settle by index is settled here in its favour. The tables' cards must be filled.
   */
  ruleValue(rule: Rule, testsLeft: number = this.tests, lastTested = -1): number {
    const { candidates, cards, keys, context, held, tables } = this;
    let top = 0;
    let second = 0;
    let floor = 0;
    let ceiling = 0;
    let secondCeiling = 0;
    for (let i = 0; i < candidates; i++) {
      const { mean, min, max } = cards[i];
      if (mean > second) second = Math.min(mean, top);
      if (mean > top) top = mean;
      if (max > secondCeiling) secondCeiling = Math.min(max, ceiling);
      if (max > ceiling) ceiling = max;
      if (min > floor) floor = min;
    }
    const row = (testsLeft - 1) * candidates;
    let bestKey = -Infinity;
    let bestPass = 0;
    context.testsLeft = testsLeft;
    context.testsMade = this.tests - testsLeft;
    for (let i = 0; i < candidates; i++) {
      const card = cards[i];
      keys[row + i] = -Infinity;
      if (card.min === card.max || card.max <= floor || card.min >= secondCeiling) continue;
      context.index = i;
      context.bestOther = card.mean === top ? second : top;
      context.testedLast = i === lastTested;
      const key = rule(card, context);
      keys[row + i] = key;
      if (key > bestKey + KEY_TIE || (key >= bestKey - KEY_TIE && card.ifPass > bestPass)) {
        bestKey = key;
        bestPass = card.ifPass;
      }
    }
    if (bestKey === -Infinity) return top;
    let best = 0;
    for (let i = 0; i < candidates; i++) {
      const card = cards[i];
      if (keys[row + i] < bestKey - KEY_TIE || card.ifPass < bestPass - KEY_TIE) continue;
      let sum = 0;
      if (testsLeft === 1) {
        const bestOther = card.mean === top ? second : top;
        sum = Math.max(card.ifPass, bestOther) + Math.max(card.ifFail, bestOther);
      } else {
        const belief = held[i];
        for (let after = 2 * belief; after <= 2 * belief + 1; after++) {
          held[i] = after;
          cards[i] = tables[i].cards[after];
          sum += this.ruleValue(rule, testsLeft - 1, i);
        }
        held[i] = belief;
        cards[i] = card;
      }
      if (sum > best) best = sum;
    }
    return best / 2;
  }
}
