import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type Libsql from 'libsql';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { FactLog } from './sqlite-fact-log.ts';
import { checkedVersion, inTransaction, migrate, standInForLog } from './sqlite-schema.ts';
import { Statements } from './sqlite-statements.ts';
import {
  type ClockRow,
  type Cursors,
  type News,
  ROOM,
  type RoomChange,
  type RoomRow,
  type Store,
  type StoreContents,
  type StoredDocument,
  type StoredFact,
} from './store.ts';

// libsql is a native library, and has no build for some systems.
const { default: Database } = await import('libsql').catch((error) => {
  throw new ShortlistError(
    'unavailable',
    `SQLite cannot be loaded on this system (${process.platform} ${process.arch}: ${messageOf(error).split(/\r?\n/)[0]}). ` +
      'On Windows, install the Microsoft Visual C++ Redistributable, and on an Arm computer use the x64 build of Node. ' +
      'Then run npm install again. Or use PostgreSQL, with --database-url.',
  );
});

const DATABASE_FILE = 'shortlist.db';
const PAGE = 5_000;
/** Rewriting the file holds up play, so a database larger than this is rewritten only when the server stops. */
const QUICK_REWRITE_BYTES = 40_000_000;

/** The embedded store. Only one process writes to it, so `transact` never has other writers' changes to report. */
export class SqliteStore implements Store {
  private readonly sql: Statements;
  /** It is null until it is needed, and again after a failed commit. */
  private factLog: FactLog | null = null;
  /**
   * Whether the file may still hold text of deleted rooms. SQLite overwrites a deleted row, but old copies of it can remain
   * in the unused parts of other pages until the file is rewritten.
   */
  private mayHoldDeletedText = false;

  private constructor(
    private readonly db: Libsql.Database,
    private readonly lock: Libsql.Database | null,
  ) {
    this.sql = new Statements(db);
  }

  static open(folder: string): SqliteStore {
    const opened: Libsql.Database[] = [];
    try {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      // The operating system drops this lock with the process, so a crash leaves nothing to clean up.
      const lock = new Database(join(folder, 'server.lock'), { timeout: 0 });
      opened.push(lock);
      lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
      const db = new Database(join(folder, DATABASE_FILE), { timeout: 2_000 });
      opened.push(db);
      migrate(db, folder);
      return new SqliteStore(db, lock);
    } catch (error) {
      for (const db of opened) db.close();
      if (error instanceof ShortlistError) throw error;
      const problem = /database is locked/.test(messageOf(error))
        ? 'is in use by another Shortlist server. Stop that one, or choose another folder with --data.'
        : `cannot be opened: ${messageOf(error)}`;
      throw new ShortlistError('unavailable', `The data folder ${folder} ${problem}`);
    }
  }

  /** Opens a folder whose server may be running. Facts must not be written through it, since that server would miss them. */
  static openBesideServer(folder: string): Pick<Store, 'readFacts' | 'putDocument' | 'close'> {
    const db = new Database(SqliteStore.fileIn(folder), { timeout: 10_000 });
    standInForLog(db, checkedVersion(db, folder));
    return new SqliteStore(db, null);
  }

  /** The database file of a folder that must already hold one. */
  static fileIn(folder: string): string {
    const file = join(folder, DATABASE_FILE);
    if (!existsSync(file)) throw new ShortlistError('not_found', `${folder} holds no Shortlist database.`);
    return file;
  }

  /** Writes a consistent copy of a data folder, also while its server runs. */
  static backUp(folder: string, target: string): void {
    const file = SqliteStore.fileIn(folder);
    const copy = join(target, DATABASE_FILE);
    if (existsSync(copy)) throw new ShortlistError('invalid', `${target} already holds a database. Name a new folder.`);
    const db = new Database(file, { timeout: 10_000 });
    try {
      mkdirSync(target, { recursive: true, mode: 0o700 });
      db.prepare('VACUUM INTO ?').run([copy]);
    } catch (error) {
      throw new ShortlistError('unavailable', `The backup to ${target} failed: ${messageOf(error)}`);
    } finally {
      db.close();
    }
  }

  async transact(_cursors: Cursors, decide: (news: News) => RoomChange[]): Promise<void> {
    const changes = decide(new Map());
    if (changes.length === 0) return;
    this.commit(() => {
      this.facts.write(changes);
      for (const { code, row, deleted } of changes) {
        if (row) this.sql.run('INSERT OR REPLACE INTO rooms VALUES (?, ?, ?)', [code, row.dueAt, row.touchedAt]);
        if (deleted) this.erase(code);
      }
    });
    // Until a checkpoint, the write-ahead log would still hold the deleted names.
    if (changes.some(({ deleted }) => deleted)) this.checkpoint({ rewrite: false });
  }

  async roomsAhead(_cursors: Cursors): Promise<string[]> {
    return [];
  }

  async readRoom(code: string): Promise<RoomRow | null> {
    return this.sql.all<RoomRow>(`SELECT ${ROOM} FROM rooms WHERE code = ?`, [code])[0] ?? null;
  }

  async readFacts(code: string, afterSeq: number, limit: number): Promise<StoredFact[]> {
    return this.facts.after(code, afterSeq, limit);
  }

  async readMoves(code: string, move: number, where?: { round: number; seat: number }): Promise<StoredFact[]> {
    return this.facts.moves(code, move, where);
  }

  async dueRooms(now: number): Promise<string[]> {
    return this.sql.all<RoomRow>('SELECT code FROM rooms WHERE due_at <= ?', [now]).map(({ code }) => code);
  }

  async countRooms(): Promise<number> {
    return this.sql.all<{ rooms: number }>('SELECT count(*) AS rooms FROM rooms')[0].rooms;
  }

  async beat(now: number, gapMs: number): Promise<ClockRow> {
    this.sql.run(
      `UPDATE clock SET lost_ms = lost_ms + CASE WHEN alive_at > 0 AND ?1 - alive_at > ?2 THEN ?1 - alive_at ELSE 0 END,
                        alive_at = ?1`,
      [now, gapMs],
    );
    return this.clock();
  }

  async expire(before: number): Promise<string[]> {
    this.sql.run('DELETE FROM documents WHERE touched_at < ?', [before]);
    if (this.mayHoldDeletedText && this.bytes() <= QUICK_REWRITE_BYTES) this.checkpoint({ rewrite: true });
    return this.sql
      .all<RoomRow>('SELECT code FROM rooms WHERE touched_at < ? AND due_at IS NULL', [before])
      .map(({ code }) => code);
  }

  async getDocument(id: string): Promise<string | null> {
    return this.sql.all<StoredDocument>('SELECT body FROM documents WHERE id = ?', [id])[0]?.body ?? null;
  }

  async countDocuments(first: string, last: string): Promise<{ body: string; count: number }[]> {
    return this.sql.all('SELECT body, count(*) AS count FROM documents WHERE id BETWEEN ? AND ? GROUP BY body', [
      first,
      last,
    ]);
  }

  async putDocument(id: string, body: string): Promise<void> {
    this.sql.run('INSERT OR REPLACE INTO documents VALUES (?, ?, ?)', [id, body, Date.now()]);
  }

  contents(): StoreContents {
    const { facts } = this;
    return {
      clock: this.clock(),
      rooms: this.sql.all(`SELECT ${ROOM} FROM rooms`),
      *facts(code) {
        for (let after = 0; ; after += PAGE) {
          const page = facts.after(code, after, PAGE);
          if (page.length === 0) return;
          yield page;
        }
      },
      documents: this.sql.all('SELECT id, body, touched_at AS touchedAt FROM documents'),
    };
  }

  async close(): Promise<void> {
    if (this.lock) this.checkpoint({ rewrite: this.mayHoldDeletedText });
    this.db.close();
    this.lock?.exec('ROLLBACK');
    this.lock?.close();
  }

  private get facts(): FactLog {
    this.factLog ??= new FactLog(this.sql);
    return this.factLog;
  }

  private commit(work: () => void): void {
    try {
      inTransaction(this.db, work);
    } catch (error) {
      this.factLog = null;
      throw error;
    }
  }

  /** Empties the write-ahead log into the database file, and can rewrite that file first. */
  private checkpoint({ rewrite }: { rewrite: boolean }): void {
    try {
      if (rewrite) {
        this.db.exec('VACUUM');
        this.mayHoldDeletedText = false;
      }
      this.db.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // On a full disk the files stay as they are, and still hold every commit.
    }
  }

  private bytes(): number {
    const sql = 'SELECT page_count * page_size AS bytes FROM pragma_page_count(), pragma_page_size()';
    return this.sql.all<{ bytes: number }>(sql)[0].bytes;
  }

  private erase(code: string): void {
    this.mayHoldDeletedText = true;
    this.facts.erase(code);
    this.sql.run('DELETE FROM rooms WHERE code = ?', [code]);
  }

  private clock(): ClockRow {
    return this.sql.all<ClockRow>('SELECT alive_at AS aliveAt, lost_ms AS lostMs FROM clock')[0];
  }
}
