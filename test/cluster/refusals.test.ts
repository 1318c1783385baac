// Redis and PostgreSQL answer with errors, and are set up in the ways that hosts set them up.
import { execFileSync } from 'node:child_process';
import { Redis } from 'ioredis';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { joinRoom, openMatch, refusal, resume } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { findProgram, startPgBouncer, startPostgres, startRedis } from '../support/services.ts';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres.stop());

async function serve(databaseUrl, ...args) {
  const server = await startServer({ args: ['--database-url', databaseUrl, ...args] });
  onTestFinished(() => server.kill());
  return server;
}

async function playRound(server, name = 'Ana') {
  const { host, seats } = await openMatch(server.url, {}, [name]);
  await host.must('room:start');
  await seats[0].hire(1, 0, 0);
  expect((await seats[0].next('round:revealed')).results).toContainEqual(expect.objectContaining({ name }));
  return seats[0];
}

async function redisWithAdmin() {
  const { url } = await startRedis();
  const admin = new Redis(url);
  onTestFinished(() => admin.disconnect());
  return { url, admin };
}

test.each([
  [
    'BUSY',
    async ({ url, admin }) => {
      await admin.config('SET', 'busy-reply-threshold', 10);
      const looping = new Redis(url);
      looping.eval('while true do end', 0).catch(() => looping.disconnect());
    },
  ],
  ['NOPERM', ({ admin }) => admin.acl('SETUSER', 'default', '-publish')],
  ['NOPERM', ({ admin }) => admin.acl('SETUSER', 'default', 'resetchannels')],
  [
    'NOAUTH',
    async ({ admin }) => {
      await admin.config('SET', 'requirepass', 'changed');
      for (const type of ['pubsub', 'normal']) await admin.client('KILL', 'TYPE', type);
    },
  ],
])('while Redis answers %s (%#), a round is played across two servers', async (reply, cause) => {
  const redis = await redisWithAdmin();
  const database = postgres.newDatabase();
  const [a, b] = await Promise.all([0, 1].map(() => serve(database, '--redis-url', redis.url)));
  await cause(redis);
  await expect.poll(() => a.output.stderr).toContain(reply);
  const { host, code, seats } = await openMatch(a.url);
  const zoe = await joinRoom(b.url, { code, name: 'Zoë' });
  await host.must('room:start');
  for (const seat of [seats[0], zoe]) await seat.hire(1, 0, 0);
  await Promise.all([seats[0], zoe].map((seat) => seat.next('round:revealed')));
  expect((await a.stop()).code).toBe(0);
});

test('a subscription that Redis refuses is tried again', async () => {
  const { url, admin } = await redisWithAdmin();
  await admin.acl('SETUSER', 'default', '-subscribe');
  const server = await serve(postgres.newDatabase(), '--redis-url', url);
  await expect.poll(() => server.output.stderr).toContain('NOPERM');
  await admin.acl('SETUSER', 'default', '+subscribe');
  await expect.poll(() => admin.pubsub('CHANNELS')).toContain('shortlist-request#/#');
});

test('a queued tournament that Redis refuses ends with one message', async () => {
  const { url, admin } = await redisWithAdmin();
  await admin.config('SET', 'maxmemory', 1);
  const { code, stderr } = await runCli(['tournament', 'eight-alike', '--bots', 'blind', '--redis-url', url]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: Redis refused a command: .*OOM.*\n$/)]);
});

test('while PostgreSQL is read-only, moves are refused and the log says why; afterwards play goes on', async () => {
  const url = postgres.newDatabase();
  const server = await serve(url);
  const { host, seats } = await openMatch(server.url);
  await host.must('room:start');
  const admin = new pg.Client(url);
  await admin.connect();
  onTestFinished(() => admin.end());
  async function setReadOnly(readOnly) {
    await admin.query(`ALTER DATABASE ${admin.database} SET default_transaction_read_only = ${readOnly}`);
    await admin.query(
      'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
    );
  }
  await setReadOnly(true);
  expect(await seats[0].test(1, 0, 0)).toMatchObject(refusal('unavailable'));
  await expect.poll(() => server.output.stderr).toContain('read-only transaction');
  await setReadOnly(false);
  await expect.poll(() => seats[0].test(1, 0, 0)).toMatchObject({ ok: true, testsLeft: 2 });
});

test.each(['session', 'transaction'])('a round is played through PgBouncer in %s mode', async (mode) => {
  const bouncer = await startPgBouncer(postgres, mode);
  await playRound(await serve(bouncer.urlFor(postgres.newDatabase())));
});

test('sslmode works as the docs say', async () => {
  const bouncer = await startPgBouncer(postgres, 'transaction');
  const url = bouncer.urlFor(postgres.newDatabase());
  await playRound(await serve(`${url}?sslmode=verify-full&sslrootcert=${bouncer.certificate}`));
  await playRound(await serve(`${url}?sslmode=no-verify`));
  const { code, stderr } = await runCli(['serve', '--port', '0', '--database-url', `${url}?sslmode=require`]);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/self-signed certificate.*sslrootcert/)]);
});

test.each([
  (database, { folder, port }) => `postgres://shortlist@/${database}?host=${folder}&port=${port}`,
  (database, { folder, port }) => `postgresql:///${database}?host=${folder}&port=${port}&user=shortlist`,
  (database, { folder, port }) => `postgres://shortlist@${encodeURIComponent(folder)}:${port}/${database}`,
])('a URL may name a Unix socket (%#)', async (urlOf) => {
  await playRound(await serve(urlOf(postgres.newDatabase().split('/').at(-1), postgres)));
});

test('a malformed URL is refused without showing its password', async () => {
  const { code, stderr } = await runCli(['serve', '--port', '0', '--database-url', 'postgres://me:secret@[oops/db']);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/^error: .*URL.*\n$/)]);
  expect(stderr).not.toContain('secret');
});

test('a LATIN1 database stores any name', async () => {
  const client = ['-h', '127.0.0.1', '-p', String(postgres.port), '-U', 'shortlist'];
  execFileSync(findProgram('createdb'), [...client, '-E', 'LATIN1', '-l', 'C', '-T', 'template0', 'latin']);
  const url = `postgres://shortlist@127.0.0.1:${postgres.port}/latin`;
  const name = 'Zoë 李 🙂';
  const { token } = await playRound(await serve(url), name);
  expect((await resume((await serve(url)).url, token)).view.name).toBe(name);
});
