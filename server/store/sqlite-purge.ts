import type Libsql from 'libsql';
import type { Statements } from './sqlite-statements.ts';

/** Rewriting the file holds up play, so a database larger than this is rewritten only when the server starts or stops. */
const QUICK_REWRITE_BYTES = 40_000_000;
export const BUSY_MS = 2_000;

/**
 * Removes the last traces of deleted rooms from the files. SQLite overwrites a deleted row, but the write-ahead log holds it
 * until a checkpoint, and old copies can remain in the unused parts of other pages until the file is rewritten. The table
 * `deleted` lists the rooms for which that is still to do, so that a restart does not forget it.
 */
export class Purge {
  /** Whether the write-ahead log may hold deleted text. */
  private logIsStale = true;

  constructor(
    private readonly db: Libsql.Database,
    private readonly sql: Statements,
  ) {}

  /** The deleted rooms whose traces may be left. */
  pending(): string[] {
    return this.sql.all<{ code: string }>('SELECT code FROM deleted').map(({ code }) => code);
  }

  /** Writes within the caller's transaction. */
  note(code: string): void {
    this.sql.run('INSERT OR IGNORE INTO deleted VALUES (?)', [code]);
    this.logIsStale = true;
  }

  /** Empties the write-ahead log if it holds deleted text. While a backup reads, that fails at once, and is tried again later. */
  emptyLog(always = false): void {
    if (!this.logIsStale && !always) return;
    this.attempt(() => {
      this.db.exec('PRAGMA busy_timeout = 0');
      try {
        this.logIsStale = this.sql.all<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')[0].busy !== 0;
      } finally {
        this.db.exec(`PRAGMA busy_timeout = ${BUSY_MS}`);
      }
    });
  }

  /** Rewrites the file if a room has been deleted. All facts of those rooms must have been erased. */
  rewrite(whateverItsSize: boolean): void {
    this.emptyLog();
    // While the log cannot be emptied, each rewrite would only add a whole copy of the database to it.
    if (this.logIsStale || this.pending().length === 0) return;
    if (!whateverItsSize && this.bytes() > QUICK_REWRITE_BYTES) return;
    this.attempt(() => {
      this.db.exec('VACUUM');
      this.sql.run('DELETE FROM deleted');
    });
    this.logIsStale = true;
    this.emptyLog();
  }

  private bytes(): number {
    const sql = 'SELECT page_count * page_size AS bytes FROM pragma_page_count(), pragma_page_size()';
    return this.sql.all<{ bytes: number }>(sql)[0].bytes;
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch {
      // On a full disk the files stay as they are, and still hold every commit. The purge stays due.
    }
  }
}
