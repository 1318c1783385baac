import { type Moments, mergeMoments, momentsOf } from './statistics.ts';

/** One player's rounds, a column for each measure. In a market an entry is the mean over the player's seats. */
export interface Columns {
  value: Float64Array;
  /** 1 where the hire had the highest value of the draw. */
  best: Float64Array;
  tests: Float64Array;
  forfeited: Float64Array;
  /** It is filled only for a bot whose moves are scored. */
  skill: Float64Array;
}

export const COLUMN_NAMES = ['value', 'best', 'tests', 'forfeited', 'skill'] as const;

export function emptyColumns(rounds: number): Columns {
  const column = (): Float64Array => new Float64Array(rounds);
  return { value: column(), best: column(), tests: column(), forfeited: column(), skill: column() };
}

/** After the count of rounds, a tally is a list of cells: two moments, then three sums. */
const CELL = 5;

/**
 * All that is kept of any number of rounds: one cell for each player, then one for each pair.
 * It is a flat array, so that it crosses to another thread or machine cheaply and without losing a bit.
 */
export class Tally {
  readonly numbers: Float64Array;

  constructor(
    readonly players: number,
    numbers: ArrayLike<number> = [],
  ) {
    this.numbers = new Float64Array(Tally.size(players));
    this.numbers.set(numbers);
  }

  static size(players: number): number {
    return 1 + (CELL * players * (players + 1)) / 2;
  }

  get rounds(): number {
    return this.numbers[0];
  }

  /** Writes the tally of the columns' first `rounds` entries. */
  static write(columns: readonly Columns[], rounds: number, out: Float64Array, start: number): void {
    let at = start;
    out[at++] = rounds;
    const put = ({ mean, squares }: Moments, first: number, second: number, third: number): void => {
      out[at++] = mean;
      out[at++] = squares;
      out[at++] = first;
      out[at++] = second;
      out[at++] = third;
    };
    for (const { value, best, tests, forfeited } of columns) {
      put(momentsOf(value, rounds), sum(best, rounds), sum(tests, rounds), sum(forfeited, rounds));
    }
    if (columns.length < 2) return;
    const differences = new Float64Array(rounds);
    for (let b = 1; b < columns.length; b++) {
      for (let a = 0; a < b; a++) {
        const first = columns[a].value;
        const second = columns[b].value;
        let wins = 0;
        let losses = 0;
        for (let i = 0; i < rounds; i++) {
          differences[i] = first[i] - second[i];
          wins += +(first[i] > second[i]);
          losses += +(first[i] < second[i]);
        }
        put(momentsOf(differences), wins, rounds - wins - losses, losses);
      }
    }
  }

  /** Adds tallies that lie end to end. Rounding depends on their order, so callers add blocks in the order of play. */
  add(tallies: ArrayLike<number>): void {
    const { numbers } = this;
    for (let start = 0; start < tallies.length; start += numbers.length) {
      const count = tallies[start];
      for (let at = 1; at < numbers.length; at += CELL) {
        const from = start + at;
        const merged = mergeMoments(this.momentsAt(at), { count, mean: tallies[from], squares: tallies[from + 1] });
        numbers[at] = merged.mean;
        numbers[at + 1] = merged.squares;
        for (let i = 2; i < CELL; i++) numbers[at + i] += tallies[from + i];
      }
      numbers[0] += count;
    }
  }

  player(index: number): { value: Moments; best: number; tests: number; forfeits: number } {
    const at = 1 + CELL * index;
    const [best, tests, forfeits] = this.numbers.subarray(at + 2, at + CELL);
    return { value: this.momentsAt(at), best, tests, forfeits };
  }

  /** Player `a` against player `b`. */
  pair(a: number, b: number): { difference: Moments; wins: number; ties: number; losses: number } {
    if (a > b) {
      const { difference, wins, ties, losses } = this.pair(b, a);
      return { difference: { ...difference, mean: 0 - difference.mean }, wins: losses, ties, losses: wins };
    }
    const at = 1 + CELL * (this.players + (b * (b - 1)) / 2 + a);
    const [wins, ties, losses] = this.numbers.subarray(at + 2, at + CELL);
    return { difference: this.momentsAt(at), wins, ties, losses };
  }

  private momentsAt(at: number): Moments {
    return { count: this.numbers[0], mean: this.numbers[at], squares: this.numbers[at + 1] };
  }
}

function sum(column: Float64Array, count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += column[i];
  return total;
}

/** The tallies of consecutive blocks, end to end, from columns that hold all their rounds. */
export function talliesOf(columns: readonly Columns[], blockRounds: number): Float64Array {
  const rounds = columns[0].value.length;
  const size = Tally.size(columns.length);
  const tallies = new Float64Array(size * Math.ceil(rounds / blockRounds));
  for (let first = 0, at = 0; first < rounds; first += blockRounds, at += size) {
    const block = columns.map((whole) => {
      const part = { ...whole };
      for (const name of COLUMN_NAMES) part[name] = whole[name].subarray(first);
      return part;
    });
    Tally.write(block, Math.min(blockRounds, rounds - first), tallies, at);
  }
  return tallies;
}
