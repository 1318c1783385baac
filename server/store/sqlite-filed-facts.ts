import type { Statements } from './sqlite-statements.ts';
import { FACT, type StoredFact } from './store.ts';

const COLUMNS_PER_FACT = 6;
/** The statement at index `i` inserts `i + 1` facts. */
const INSERT_FACTS = Array.from(
  { length: 32 },
  (_, i) => `INSERT INTO facts (room, ${FACT}) VALUES ${Array(i + 1).fill('(?, ?, ?, ?, ?, ?)')}`,
);

/** How far a room's filed facts go: the last `seq`, and the highest round with a move. Each is 0 if there is none. */
export interface Extent {
  seq: number;
  round: number;
}

/** The table `facts`, which is sorted by room and refuses a repeated `seq` or move. */
export class FiledFacts {
  constructor(private readonly sql: Statements) {}

  /** Each call into SQLite costs more than inserting a row does, so one statement inserts many rows. */
  insert(code: string, facts: readonly StoredFact[]): void {
    for (let from = 0; from < facts.length; from += INSERT_FACTS.length) {
      const cells: unknown[] = [];
      for (const { seq, round, seat, move, body } of facts.slice(from, from + INSERT_FACTS.length)) {
        cells.push(code, seq, round, seat, move, body);
      }
      this.sql.run(INSERT_FACTS[cells.length / COLUMNS_PER_FACT - 1], cells);
    }
  }

  after(code: string, seq: number, limit: number): StoredFact[] {
    return this.sql.all(`SELECT ${FACT} FROM facts WHERE room = ? AND seq > ? ORDER BY seq LIMIT ?`, [
      code,
      seq,
      limit,
    ]);
  }

  moves(code: string, move: number, where?: { round: number; seat: number }): StoredFact[] {
    const select = `SELECT ${FACT} FROM facts INDEXED BY facts_move WHERE room = ? AND move = ?`;
    return where
      ? this.sql.all(`${select} AND round = ? AND seat = ?`, [code, move, where.round, where.seat])
      : this.sql.all(`${select} ORDER BY seq`, [code, move]);
  }

  extent(code: string): Extent {
    return this.sql.all<Extent>(
      `SELECT coalesce((SELECT max(seq) FROM facts WHERE room = ?1), 0) AS seq,
              coalesce((SELECT max(round) FROM facts INDEXED BY facts_move WHERE room = ?1 AND move IS NOT NULL), 0) AS round`,
      [code],
    )[0];
  }

  erase(code: string): void {
    this.sql.run('DELETE FROM facts WHERE room = ?', [code]);
  }
}
