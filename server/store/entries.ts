/** What limits an entry's life. Without either, it stays until it is taken. */
export interface EntryLife {
  /** The entry is deleted with this room, and is not written if the room is gone. */
  room?: string;
  expiresAt?: number;
}

export interface StoredEntry {
  id: string;
  body: string;
  room: string | null;
  expiresAt: number | null;
}

/** Named JSON texts that every server of a cluster sees. Unlike documents, they do not expire with disuse. */
export interface Entries {
  getEntry(id: string): Promise<string | null>;
  putEntry(id: string, body: string, life?: EntryLife): Promise<void>;
  /** Stores the entry unless there is one with its id, and returns whether it did. */
  addEntry(id: string, body: string, life?: EntryLife): Promise<boolean>;
  /** Deletes the entry and gives its body. Of several callers at once, only one gets it. */
  takeEntry(id: string): Promise<string | null>;
  /** The entries whose ids start with this text. */
  listEntries(prefix: string): Promise<Pick<StoredEntry, 'id' | 'body'>[]>;
}

/** Runs a statement whose parameters are written as `$1`, `$2` and so on, and gives its rows. */
type Query = (sql: string, parameters: unknown[]) => Promise<Pick<StoredEntry, 'id' | 'body'>[]>;

const LIVE = '(expires_at IS NULL OR expires_at > $2)';

/** The table `entries`, in SQL that SQLite and PostgreSQL both understand. `lock` keeps a room from being deleted meanwhile. */
export function entriesIn(query: Query, lock = ''): Entries {
  const insert = (id: string, body: string, { room, expiresAt }: EntryLife, replaceIf: string): ReturnType<Query> =>
    query(
      `INSERT INTO entries SELECT $1, $3, $4, $5
       WHERE CAST($4 AS text) IS NULL OR EXISTS (SELECT 1 FROM rooms WHERE code = $4 ${lock})
       ON CONFLICT (id) DO UPDATE SET body = excluded.body, room = excluded.room, expires_at = excluded.expires_at
       WHERE ${replaceIf} RETURNING id`,
      [id, Date.now(), body, room ?? null, expiresAt ?? null],
    );
  return {
    getEntry: async (id) =>
      (await query(`SELECT body FROM entries WHERE id = $1 AND ${LIVE}`, [id, Date.now()]))[0]?.body ?? null,
    putEntry: async (id, body, life = {}) => void (await insert(id, body, life, 'CAST($2 AS bigint) > 0')),
    addEntry: async (id, body, life = {}) => (await insert(id, body, life, 'entries.expires_at <= $2')).length > 0,
    takeEntry: async (id) =>
      (await query(`DELETE FROM entries WHERE id = $1 AND ${LIVE} RETURNING body`, [id, Date.now()]))[0]?.body ?? null,
    listEntries: (prefix) =>
      query(`SELECT id, body FROM entries WHERE substr(id, 1, length($1)) = $1 AND ${LIVE}`, [prefix, Date.now()]),
  };
}
