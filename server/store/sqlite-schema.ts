import type Libsql from 'libsql';
import { checkSchemaVersion } from './store.ts';

const LOG = 'log (position INTEGER PRIMARY KEY, entries TEXT NOT NULL)';

/** Entry `i` takes the database from version `i` to `i + 1`. A released entry never changes. */
const MIGRATIONS = [
  `CREATE TABLE rooms (code TEXT PRIMARY KEY, due_at INTEGER, touched_at INTEGER NOT NULL) WITHOUT ROWID;
   CREATE INDEX rooms_due ON rooms (due_at) WHERE due_at IS NOT NULL;
   CREATE TABLE facts (
     room TEXT NOT NULL, seq INTEGER NOT NULL, round INTEGER, seat INTEGER, move INTEGER, body TEXT NOT NULL,
     PRIMARY KEY (room, seq)
   ) WITHOUT ROWID;
   CREATE UNIQUE INDEX facts_move ON facts (room, round, seat, move) WHERE move IS NOT NULL;
   CREATE TABLE documents (id TEXT PRIMARY KEY, body TEXT NOT NULL, touched_at INTEGER NOT NULL);
   CREATE TABLE clock (alive_at INTEGER NOT NULL, lost_ms INTEGER NOT NULL);
   INSERT INTO clock VALUES (0, 0);`,
  `CREATE TABLE ${LOG};`,
  // An earlier release may have stopped with a purge still due, so one is noted here.
  `CREATE TABLE deleted (code TEXT PRIMARY KEY) WITHOUT ROWID;
   INSERT INTO deleted SELECT '' FROM clock WHERE alive_at > 0;`,
  `CREATE TABLE entries (id text PRIMARY KEY, body text NOT NULL, room text, expires_at bigint);
   CREATE INDEX entries_room ON entries (room) WHERE room IS NOT NULL;`,
];

/** The database's version. It throws if a later release has written it. */
export function checkedVersion(db: Libsql.Database, folder: string): number {
  const [{ user_version: version }] = db.prepare('PRAGMA user_version').all() as { user_version: number }[];
  checkSchemaVersion(version, MIGRATIONS.length, `The data folder ${folder}`);
  return version;
}

export function isCurrentVersion(version: number): boolean {
  return version === MIGRATIONS.length;
}

/** Lets a connection read a database of version 1, which has no log, without changing the file under its server. */
export function standInForLog(db: Libsql.Database, version: number): void {
  if (version < 2) db.exec(`CREATE TEMP TABLE ${LOG}`);
}

export function migrate(db: Libsql.Database, folder: string): void {
  const version = checkedVersion(db, folder);
  db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON');
  // Busy rooms rewrite the same few pages, so rarer checkpoints copy far fewer of them in all.
  db.exec('PRAGMA wal_autocheckpoint = 8000; PRAGMA cache_size = -8000');
  // This build of SQLite would otherwise hold the whole copy that `VACUUM` makes in memory.
  db.exec('PRAGMA temp_store = FILE');
  MIGRATIONS.slice(version).forEach((sql, i) => {
    inTransaction(db, () => db.exec(`${sql} PRAGMA user_version = ${version + i + 1}`));
  });
}

export function inTransaction(db: Libsql.Database, work: () => void): void {
  db.exec('BEGIN IMMEDIATE');
  try {
    work();
    db.exec('COMMIT');
  } catch (error) {
    // After a full disk, SQLite has already rolled back by itself.
    if (db.inTransaction) db.exec('ROLLBACK');
    throw error;
  }
}
