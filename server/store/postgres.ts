import pg from 'pg';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { entriesIn } from './entries.ts';
import {
  type ClockRow,
  type Cursors,
  checkSchemaVersion,
  FACT,
  type MovePlace,
  type News,
  ROOM,
  type RoomChange,
  type RoomRow,
  type Store,
  type StoreContents,
  type StoredDocument,
  type StoredFact,
} from './store.ts';

/** The id of an advisory lock, which servers that start together take in turn. Any fixed number would do. */
const MIGRATION_LOCK = 7_412_021;
/** The longest that a frozen server may keep a room locked, and that a move waits for a connection. */
const TIMEOUT_MS = 5_000;

/** Entry `i` takes the database from version `i` to `i + 1`. A released entry never changes. */
const MIGRATIONS = [
  `CREATE TABLE rooms (code text PRIMARY KEY, due_at bigint, touched_at bigint NOT NULL);
   CREATE INDEX rooms_due ON rooms (due_at) WHERE due_at IS NOT NULL;
   CREATE TABLE facts (
     room text NOT NULL, seq integer NOT NULL, round integer, seat integer, move integer, body text NOT NULL,
     PRIMARY KEY (room, seq)
   );
   CREATE UNIQUE INDEX facts_move ON facts (room, round, seat, move) WHERE move IS NOT NULL;
   CREATE TABLE documents (id text PRIMARY KEY, body text NOT NULL, touched_at bigint NOT NULL);
   CREATE TABLE clock (alive_at bigint NOT NULL, lost_ms bigint NOT NULL);
   INSERT INTO clock VALUES (0, 0);`,
  `CREATE TABLE entries (id text PRIMARY KEY, body text NOT NULL, room text, expires_at bigint);
   CREATE INDEX entries_room ON entries (room) WHERE room IS NOT NULL;`,
];

/** The store that several servers share. */
export class PostgresStore implements Store {
  /** Turns a JSON body into text that the database's encoding can hold. */
  private encode = (json: string): string => json;
  readonly entries = entriesIn(
    (sql, parameters) =>
      this.all(
        sql,
        parameters.map((value, i) => (i === 2 ? this.encode(value as string) : value)),
      ),
    'FOR SHARE',
  );

  private constructor(private readonly pool: pg.Pool) {}

  static async open(url: string, onError: (error: Error) => void): Promise<PostgresStore> {
    const types = new pg.TypeOverrides();
    types.setTypeParser(pg.types.builtins.INT8, Number);
    const pool = new pg.Pool({
      connectionString: url,
      types,
      keepAlive: true,
      connectionTimeoutMillis: TIMEOUT_MS,
      query_timeout: 3 * TIMEOUT_MS,
    });
    // Without listeners, a connection that drops while idle, or while checked out, would end the process.
    pool.on('error', onError).on('connect', (client) => client.on('error', onError));
    const store = new PostgresStore(pool);
    try {
      await store.inTransaction(migrate);
      const [{ server_encoding: encoding }] = await store.all<{ server_encoding: string }>('SHOW server_encoding');
      if (encoding !== 'UTF8') store.encode = escapeNonAscii;
      return store;
    } catch (error) {
      await pool.end();
      if (error instanceof ShortlistError) throw error;
      const cause = messageOf(error) || 'no connection';
      const advice = /certificate/.test(cause)
        ? '. To trust a private certificate, add sslrootcert=FILE to the URL.'
        : '';
      throw new ShortlistError('unavailable', `PostgreSQL cannot be used: ${cause}${advice}`);
    }
  }

  transact(cursors: Cursors, decide: (news: News) => RoomChange[]): Promise<void> {
    return this.inTransaction(async (client) => {
      const codes = [...cursors.keys()];
      // Every server locks rooms in the same order, so two servers cannot deadlock.
      const locked = await client.query<RoomRow>(
        `SELECT ${ROOM} FROM rooms WHERE code = ANY($1) ORDER BY code FOR UPDATE`,
        [codes],
      );
      // This is a separate statement so that it sees what was committed while we waited for the locks.
      const later = await client.query<StoredFact & { room: string }>(
        `SELECT f.* FROM unnest($1::text[], $2::integer[]) AS c (code, seq),
         LATERAL (SELECT room, ${FACT} FROM facts WHERE room = c.code AND seq > c.seq ORDER BY seq) f ORDER BY f.seq`,
        [codes, [...cursors.values()]],
      );
      const news: News = new Map(codes.map((code) => [code, null]));
      for (const row of locked.rows) news.set(row.code, { row, facts: [] });
      for (const { room, ...fact } of later.rows) news.get(room)?.facts.push(fact);
      await write(client, decide(news), this.encode);
    });
  }

  roomsAhead(cursors: Cursors): Promise<string[]> {
    return this.codes(
      `SELECT code FROM unnest($1::text[], $2::integer[]) AS c (code, seq)
       WHERE c.seq IS DISTINCT FROM (SELECT max(seq) FROM facts WHERE room = c.code)`,
      [[...cursors.keys()], [...cursors.values()]],
    );
  }

  async readRoom(code: string): Promise<RoomRow | null> {
    return (await this.all<RoomRow>(`SELECT ${ROOM} FROM rooms WHERE code = $1`, [code]))[0] ?? null;
  }

  readFacts(code: string, afterSeq: number, limit: number, bytes = Number.MAX_SAFE_INTEGER): Promise<StoredFact[]> {
    return this.all(
      `SELECT ${FACT} FROM (
         SELECT *, sum(octet_length(body)) OVER (ORDER BY seq) - octet_length(body) AS before
         FROM (SELECT ${FACT} FROM facts WHERE room = $1 AND seq > $2 ORDER BY seq LIMIT $3) AS page
       ) AS measured WHERE before < $4 ORDER BY seq`,
      [code, afterSeq, limit, bytes],
    );
  }

  readFactsAt(code: string, seqs: readonly number[]): Promise<StoredFact[]> {
    return this.all(`SELECT ${FACT} FROM facts WHERE room = $1 AND seq = ANY($2) ORDER BY seq`, [code, seqs]);
  }

  async readMove(code: string, { round, seat, move }: MovePlace): Promise<StoredFact | null> {
    const sql = `SELECT ${FACT} FROM facts WHERE room = $1 AND round = $2 AND seat = $3 AND move = $4`;
    return (await this.all<StoredFact>(sql, [code, round, seat, move]))[0] ?? null;
  }

  dueRooms(now: number): Promise<string[]> {
    return this.codes('SELECT code FROM rooms WHERE due_at <= $1', [now]);
  }

  async countRooms(): Promise<number> {
    return (await this.all<{ rooms: number }>('SELECT count(*) AS rooms FROM rooms'))[0].rooms;
  }

  async beat(now: number, gapMs: number): Promise<ClockRow> {
    const rows = await this.all<ClockRow>(
      `UPDATE clock SET lost_ms = lost_ms + CASE WHEN alive_at > 0 AND $1 - alive_at > $2 THEN $1 - alive_at ELSE 0 END,
                        alive_at = greatest(alive_at, $1)
       RETURNING alive_at AS "aliveAt", lost_ms AS "lostMs"`,
      [now, gapMs],
    );
    return rows[0];
  }

  async expire(before: number): Promise<string[]> {
    await this.all('DELETE FROM documents WHERE touched_at < $1', [before]);
    await this.all('DELETE FROM entries WHERE expires_at <= $1', [Date.now()]);
    return this.codes('SELECT code FROM rooms WHERE touched_at < $1 AND due_at IS NULL', [before]);
  }

  async getDocument(id: string): Promise<string | null> {
    return (await this.all<StoredDocument>('SELECT body FROM documents WHERE id = $1', [id]))[0]?.body ?? null;
  }

  countDocuments(first: string, last: string): Promise<{ body: string; count: number }[]> {
    return this.all('SELECT body, count(*)::integer AS count FROM documents WHERE id BETWEEN $1 AND $2 GROUP BY body', [
      first,
      last,
    ]);
  }

  async putDocument(id: string, body: string): Promise<void> {
    await this.all(
      'INSERT INTO documents VALUES ($1, $2, $3) ON CONFLICT (id) DO UPDATE SET body = $2, touched_at = $3',
      [id, this.encode(body), Date.now()],
    );
  }

  /** Copies in another store's contents, all or none. This store must be empty, because the copy replaces its clock. */
  fill(contents: StoreContents): Promise<{ rooms: number; facts: number; documents: number }> {
    return this.inTransaction(async (client) => {
      await client.query('LOCK rooms, documents, entries, clock');
      const taken = await client.query(
        'SELECT 1 FROM rooms UNION ALL SELECT 1 FROM documents UNION ALL SELECT 1 FROM entries LIMIT 1',
      );
      if (taken.rows.length > 0) {
        throw new ShortlistError('invalid', 'The PostgreSQL database already holds data. Copy into an empty one.');
      }
      const copied = { rooms: 0, facts: 0, documents: 0 };
      for (const row of contents.rooms) {
        await write(client, [{ code: row.code, row, facts: [] }], this.encode);
        copied.rooms++;
        for (const facts of contents.facts(row.code)) {
          await write(client, [{ code: row.code, facts }], this.encode);
          copied.facts += facts.length;
        }
      }
      for (const { id, body, touchedAt } of contents.documents) {
        await client.query('INSERT INTO documents VALUES ($1, $2, $3)', [id, this.encode(body), touchedAt]);
        copied.documents++;
      }
      for (const { id, body, room, expiresAt } of contents.entries) {
        await client.query('INSERT INTO entries VALUES ($1, $2, $3, $4)', [id, this.encode(body), room, expiresAt]);
      }
      await client.query('UPDATE clock SET alive_at = $1, lost_ms = $2', [
        contents.clock.aliveAt,
        contents.clock.lostMs,
      ]);
      return copied;
    });
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private async all<Row>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    return (await this.pool.query(sql, parameters)).rows;
  }

  private async codes(sql: string, parameters: unknown[]): Promise<string[]> {
    return (await this.all<RoomRow>(sql, parameters)).map(({ code }) => code);
  }

  private async inTransaction<Result>(work: (client: pg.PoolClient) => Promise<Result>): Promise<Result> {
    const client = await this.pool.connect();
    try {
      // The limit is set in each transaction, because PgBouncer refuses it as a parameter of the connection.
      await client.query(
        `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = ${TIMEOUT_MS}`,
      );
      const result = await work(client);
      await client.query('COMMIT');
      client.release();
      return result;
    } catch (error) {
      // Closing the connection rolls the transaction back, and works even when a ROLLBACK could not be sent.
      client.release(true);
      throw error;
    }
  }
}

async function migrate(client: pg.PoolClient): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  await client.query('CREATE TABLE IF NOT EXISTS schema_version (version integer PRIMARY KEY)');
  const [{ version }] = (await client.query('SELECT coalesce(max(version), 0) AS version FROM schema_version')).rows;
  checkSchemaVersion(version, MIGRATIONS.length, 'The PostgreSQL database');
  for (let next = version; next < MIGRATIONS.length; next++) {
    await client.query(MIGRATIONS[next]);
    await client.query('INSERT INTO schema_version VALUES ($1)', [next + 1]);
  }
}

/** The same JSON value in ASCII, for a database in an encoding such as LATIN1 that cannot hold every name. */
function escapeNonAscii(json: string): string {
  return json.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

async function write(client: pg.PoolClient, changes: RoomChange[], encode: (json: string) => string): Promise<void> {
  const facts = changes.flatMap(({ code, facts }) => facts.map((fact) => ({ ...fact, code, body: encode(fact.body) })));
  const rows = changes.flatMap(({ row }) => row ?? []);
  const deleted = changes.filter((change) => change.deleted).map(({ code }) => code);
  if (facts.length > 0) {
    await client.query(
      `INSERT INTO facts (room, ${FACT})
       SELECT * FROM unnest($1::text[], $2::integer[], $3::integer[], $4::integer[], $5::integer[], $6::text[])`,
      (['code', 'seq', 'round', 'seat', 'move', 'body'] as const).map((key) => facts.map((fact) => fact[key])),
    );
  }
  if (rows.length > 0) {
    await client.query(
      `INSERT INTO rooms SELECT * FROM unnest($1::text[], $2::bigint[], $3::bigint[])
       ON CONFLICT (code) DO UPDATE SET due_at = excluded.due_at, touched_at = excluded.touched_at`,
      (['code', 'dueAt', 'touchedAt'] as const).map((key) => rows.map((row) => row[key])),
    );
  }
  if (deleted.length > 0) {
    await client.query('DELETE FROM facts WHERE room = ANY($1)', [deleted]);
    await client.query('DELETE FROM entries WHERE room = ANY($1)', [deleted]);
    await client.query('DELETE FROM rooms WHERE code = ANY($1)', [deleted]);
  }
}
