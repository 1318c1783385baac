import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type Libsql from 'libsql';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { entriesIn } from './entries.ts';
import { closeDatabase, openDatabase } from './sqlite-connection.ts';
import { FactLog } from './sqlite-fact-log.ts';
import { cannotOpen, connectBesideServer, DATABASE_FILE, prepareFolder } from './sqlite-folder.ts';
import { BUSY_MS, Purge } from './sqlite-purge.ts';
import { checkedVersion, inTransaction, isCurrentVersion, migrate, standInForLog } from './sqlite-schema.ts';
import { Statements } from './sqlite-statements.ts';
import {
  type ClockRow,
  type Cursors,
  type MovePlace,
  type News,
  PAGE,
  ROOM,
  type RoomChange,
  type RoomRow,
  type Store,
  type StoreContents,
  type StoredDocument,
  type StoredFact,
} from './store.ts';

/** A deleted room's facts are erased this many at a time, and other rooms are served in between. */
const ERASED_AT_ONCE = 1_000;

/** The embedded store. Only one process writes to it, so `transact` never has other writers' changes to report. */
export class SqliteStore implements Store {
  readonly entries = entriesIn(async (sql, parameters) => this.sql.all(sql.replaceAll('$', '?'), parameters));
  private readonly sql: Statements;
  /** It is null until it is needed, and again after a failed commit. */
  private factLog: FactLog | null = null;
  private readonly purge: Purge;
  /** The deleted rooms that still have facts. */
  private readonly erasing = new Set<string>();
  private nextErasure: NodeJS.Immediate | undefined;

  private constructor(
    private readonly db: Libsql.Database,
    private readonly lock: Libsql.Database | null,
  ) {
    this.sql = new Statements(db);
    this.purge = new Purge(db, this.sql);
  }

  static open(folder: string): SqliteStore {
    const opened: Libsql.Database[] = [];
    try {
      const file = prepareFolder(folder);
      // The operating system drops this lock with the process, so a crash leaves nothing to clean up.
      const lock = openDatabase(join(folder, 'server.lock'), 0);
      opened.push(lock);
      lock.exec('PRAGMA journal_mode = OFF; BEGIN EXCLUSIVE');
      const db = openDatabase(file, BUSY_MS);
      opened.push(db);
      migrate(db, folder);
      const store = new SqliteStore(db, lock);
      store.finishDeleting();
      return store;
    } catch (error) {
      for (const db of opened) closeDatabase(db);
      if (error instanceof ShortlistError) throw error;
      if (!/database is locked/.test(messageOf(error))) throw cannotOpen(folder, error);
      throw new ShortlistError(
        'unavailable',
        `The data folder ${folder} is in use by another Shortlist server. Stop that one, or choose another folder with --data.`,
      );
    }
  }

  /** Opens a folder whose server may be running. Facts must not be written through it, since that server would miss them. */
  static openBesideServer(folder: string): Pick<Store, 'readFacts' | 'putDocument' | 'entries' | 'close'> {
    const db = connectBesideServer(folder);
    // Before SQLite 3.51.3, a checkpoint on one connection during a write on another can lose commits. See "The WAL-Reset
    // Bug" in SQLite's page on the write-ahead log. So only the server checkpoints.
    db.exec('PRAGMA wal_autocheckpoint = 0');
    standInForLog(db, checkedVersion(db, folder));
    return new SqliteStore(db, null);
  }

  /** Opens a folder for its entries, whether or not its server runs. A folder that is new or old is set up first. */
  static openForEntries(folder: string): Pick<Store, 'entries' | 'close'> {
    if (!existsSync(join(folder, DATABASE_FILE))) return SqliteStore.open(folder);
    const db = connectBesideServer(folder);
    const current = isCurrentVersion(checkedVersion(db, folder));
    closeDatabase(db);
    return current ? SqliteStore.openBesideServer(folder) : SqliteStore.open(folder);
  }

  async transact(_cursors: Cursors, decide: (news: News) => RoomChange[]): Promise<void> {
    const changes = decide(new Map());
    if (changes.length === 0) return;
    const reused = changes.flatMap(({ code, deleted }) => (!deleted && this.erasing.has(code) ? [code] : []));
    const cutShort: string[] = [];
    this.commit(() => {
      // A new room may have drawn the code of one that is still being erased.
      for (const code of reused) this.facts.erase(code, Number.MAX_SAFE_INTEGER);
      this.facts.write(changes);
      for (const { code, row, deleted } of changes) {
        if (row) this.sql.run('INSERT OR REPLACE INTO rooms VALUES (?, ?, ?)', [code, row.dueAt, row.touchedAt]);
        if (!deleted) continue;
        this.sql.run('DELETE FROM rooms WHERE code = ?', [code]);
        this.sql.run('DELETE FROM entries WHERE room = ?', [code]);
        if (!this.eraseSome(code)) cutShort.push(code);
      }
    });
    for (const code of reused) this.erasing.delete(code);
    for (const code of cutShort) this.erasing.add(code);
    if (changes.some(({ deleted }) => deleted)) this.eraseOn();
  }

  async roomsAhead(_cursors: Cursors): Promise<string[]> {
    return [];
  }

  async readRoom(code: string): Promise<RoomRow | null> {
    return this.rowOf(code);
  }

  async readFacts(code: string, afterSeq: number, limit: number, bytes?: number): Promise<StoredFact[]> {
    return this.facts.after(code, afterSeq, limit, bytes);
  }

  async readFactsAt(code: string, seqs: readonly number[]): Promise<StoredFact[]> {
    return this.facts.at(code, seqs);
  }

  async readMove(code: string, place: MovePlace): Promise<StoredFact | null> {
    return this.facts.move(code, place);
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
    this.eraseOn();
    return this.clock();
  }

  async expire(before: number): Promise<string[]> {
    this.sql.run('DELETE FROM documents WHERE touched_at < ?', [before]);
    this.sql.run('DELETE FROM entries WHERE expires_at <= ?', [Date.now()]);
    if (this.erasing.size === 0) this.purge.rewrite(false);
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
        for (let after = 0; ; ) {
          const page = facts.after(code, after, PAGE.facts, PAGE.bytes);
          if (page.length === 0) return;
          after += page.length;
          yield page;
        }
      },
      documents: this.sql.all('SELECT id, body, touched_at AS touchedAt FROM documents'),
      entries: this.sql.all('SELECT id, body, room, expires_at AS expiresAt FROM entries'),
    };
  }

  async close(): Promise<void> {
    if (this.lock) {
      this.finishDeleting();
      this.purge.emptyLog(true);
    }
    closeDatabase(this.db);
    if (this.lock) closeDatabase(this.lock);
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

  /** Erases within the caller's transaction, and returns whether the room has no fact left. */
  private eraseSome(code: string): boolean {
    this.purge.note(code);
    return this.facts.erase(code, ERASED_AT_ONCE);
  }

  /** Goes on erasing between other work. After a failure, the next beat starts it again. */
  private eraseOn(): void {
    clearImmediate(this.nextErasure);
    const [code] = this.erasing;
    if (code === undefined) {
      this.purge.emptyLog();
      return;
    }
    this.nextErasure = setImmediate(() => {
      try {
        this.commit(() => this.eraseSome(code) && this.erasing.delete(code));
        this.eraseOn();
      } catch {
        this.erasing.add(code);
      }
    });
  }

  /** Finishes every deletion at once. It is for when no room is being served. */
  private finishDeleting(): void {
    clearImmediate(this.nextErasure);
    try {
      const unused = this.purge.pending().filter((code) => !this.rowOf(code));
      if (unused.length > 0) this.commit(() => unused.map((code) => this.facts.erase(code, Number.MAX_SAFE_INTEGER)));
      this.erasing.clear();
      this.purge.rewrite(true);
    } catch {
      // On a full disk the rooms stay listed, for the next start.
      for (const code of this.purge.pending()) if (!this.rowOf(code)) this.erasing.add(code);
    }
  }

  private rowOf(code: string): RoomRow | null {
    return this.sql.all<RoomRow>(`SELECT ${ROOM} FROM rooms WHERE code = ?`, [code])[0] ?? null;
  }

  private clock(): ClockRow {
    return this.sql.all<ClockRow>('SELECT alive_at AS aliveAt, lost_ms AS lostMs FROM clock')[0];
  }
}
