import type Libsql from 'libsql';
import { messageOf, ShortlistError } from '../../shared/errors.ts';

// libsql is a native library, and has no build for some systems.
const { default: Database } = await import('libsql').catch((error) => {
  throw new ShortlistError(
    'unavailable',
    `SQLite cannot be loaded on this system (${process.platform} ${process.arch}: ${messageOf(error).split(/\r?\n/)[0]}). ` +
      'On Windows, install the Microsoft Visual C++ Redistributable, and on an Arm computer use the x64 build of Node. ' +
      'Then run npm install again. Or use PostgreSQL, with --database-url.',
  );
});

/**
 * libsql 0.5.29 closes SQLite's handle twice unless a statement outlives the connection. The second close reads freed
 * memory, which can crash the process. So this holds one statement of each connection until that has been collected.
 */
const lastStatements = new FinalizationRegistry<Libsql.Statement>(() => {});

/** Every connection must be opened here. It waits for up to `busyMs` for another connection's lock. */
export function openDatabase(file: string, busyMs: number): Libsql.Database {
  const db = new Database(file, { timeout: busyMs });
  lastStatements.register(db, db.prepare('SELECT 1'));
  return db;
}

/** The file stays open until the connection's statements are collected, so its locks are given up first. */
export function closeDatabase(db: Libsql.Database): void {
  if (db.inTransaction) db.exec('ROLLBACK');
  db.close();
}
