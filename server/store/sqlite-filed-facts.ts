import type { Statements } from './sqlite-statements.ts';
import { FACT, type MovePlace, type StoredFact } from './store.ts';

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

  /** The sizes are read first, which does not load the bodies. */
  after(code: string, seq: number, limit: number, bytes: number): StoredFact[] {
    const page = 'FROM facts WHERE room = ?1 AND seq > ?2 ORDER BY seq LIMIT ?3';
    const [{ count }] = this.sql.all<{ count: number }>(
      `SELECT count(*) AS count FROM (
         SELECT sum(size) OVER (ORDER BY seq) - size AS before FROM (SELECT seq, octet_length(body) AS size ${page})
       ) WHERE before < ?4`,
      [code, seq, limit, bytes],
    );
    return count === 0 ? [] : this.sql.all(`SELECT ${FACT} ${page}`, [code, seq, count]);
  }

  at(code: string, seqs: readonly number[]): StoredFact[] {
    const sql = `SELECT ${FACT} FROM facts WHERE room = ? AND seq IN (SELECT value FROM json_each(?)) ORDER BY seq`;
    return this.sql.all(sql, [code, JSON.stringify(seqs)]);
  }

  move(code: string, { round, seat, move }: MovePlace): StoredFact | undefined {
    const sql = `SELECT ${FACT} FROM facts INDEXED BY facts_move WHERE room = ? AND round = ? AND seat = ? AND move = ?`;
    return this.sql.all<StoredFact>(sql, [code, round, seat, move])[0];
  }

  extent(code: string): Extent {
    return this.sql.all<Extent>(
      `SELECT coalesce((SELECT max(seq) FROM facts WHERE room = ?1), 0) AS seq,
              coalesce((SELECT max(round) FROM facts INDEXED BY facts_move WHERE room = ?1 AND move IS NOT NULL), 0) AS round`,
      [code],
    )[0];
  }

  /** Deletes the room's last facts, and returns whether none is left. The first goes last, so that its code stays taken. */
  erase(code: string, count: number): boolean {
    const keep = Math.max(0, this.extent(code).seq - count);
    this.sql.run('DELETE FROM facts WHERE room = ? AND seq > ?', [code, keep]);
    return keep === 0;
  }
}
