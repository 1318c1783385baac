import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type Libsql from 'libsql';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { closeDatabase, openDatabase } from './sqlite-connection.ts';

// The files of a data folder. A backup is a data folder too.

export const DATABASE_FILE = 'shortlist.db';
/** A backup has this name until it is whole. One that fails leaves the file behind, and so is not taken for a new folder. */
const UNFINISHED_BACKUP = 'shortlist.db.unfinished';
/** How long a command waits for a running server to finish a write. */
const BESIDE_SERVER_BUSY_MS = 10_000;
/** What SQLite says of a damaged file. */
const DAMAGE = /not a database|is malformed/;

/** Makes a data folder if there is none, and gives the path of its database, which may not exist yet. */
export function prepareFolder(folder: string): string {
  makeFolder(folder);
  const file = join(folder, DATABASE_FILE);
  if (existsSync(file) || !existsSync(join(folder, UNFINISHED_BACKUP))) return file;
  throw new ShortlistError(
    'unavailable',
    `${folder} holds a backup that did not finish. Make the backup again, or name another folder with --data.`,
  );
}

/** The database file of a folder that must already hold one. */
export function databaseIn(folder: string): string {
  const file = join(folder, DATABASE_FILE);
  if (!existsSync(file)) throw new ShortlistError('not_found', `${folder} holds no Shortlist database.`);
  return file;
}

/** Connects to the database of a folder whose server may be running. */
export function connectBesideServer(folder: string): Libsql.Database {
  const db = openDatabase(databaseIn(folder), BESIDE_SERVER_BUSY_MS);
  try {
    // SQLite reads nothing of the file until it is asked for something.
    db.exec('SELECT count(*) FROM sqlite_schema');
    return db;
  } catch (error) {
    closeDatabase(db);
    throw cannotOpen(folder, error);
  }
}

/** Writes a consistent copy of a data folder, also while its server runs. */
export function backUp(folder: string, target: string): void {
  // SQLite would take an empty file for a database without tables, and copy that.
  if (statSync(databaseIn(folder)).size === 0) throw damaged(folder, 'the file is empty');
  const [copy, unfinished] = [join(target, DATABASE_FILE), join(target, UNFINISHED_BACKUP)];
  if (existsSync(copy)) throw new ShortlistError('invalid', `${target} already holds a database. Name a new folder.`);
  const db = connectBesideServer(folder);
  try {
    makeFolder(target);
    // SQLite copies only into an empty file, and an earlier try may have left half a copy.
    writeFileSync(unfinished, '');
    db.prepare('VACUUM INTO ?').run([unfinished]);
    renameSync(unfinished, copy);
  } catch (error) {
    if (error instanceof ShortlistError) throw error;
    const cause = messageOf(error);
    if (DAMAGE.test(cause)) throw damaged(folder, cause);
    const advice = /disk|no space/.test(cause) ? ' If its disk is full, make room and try again.' : '';
    throw new ShortlistError('unavailable', `The backup to ${target} failed: ${cause}.${advice}`);
  } finally {
    closeDatabase(db);
  }
}

/** The refusal for an error that was met while opening a folder's database. */
export function cannotOpen(folder: string, error: unknown): ShortlistError {
  const cause = messageOf(error);
  if (DAMAGE.test(cause)) return damaged(folder, cause);
  return new ShortlistError('unavailable', `The data folder ${folder} cannot be opened: ${cause}`);
}

function damaged(folder: string, cause: string): ShortlistError {
  return new ShortlistError(
    'unavailable',
    `${join(folder, DATABASE_FILE)} cannot be opened: ${cause}. If you have a backup, name its folder with --data.`,
  );
}

function makeFolder(folder: string): void {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new ShortlistError('invalid', `${folder} is a file. Name a folder.`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
}
