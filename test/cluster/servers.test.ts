import pg from 'pg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startCrowd } from '../support/crowd.ts';
import { startNginx } from '../support/nginx.ts';
import { joinRoom, openClass, openMatch, refusal, resume } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { startPostgres, startRedis } from '../support/services.ts';

let postgres;
let database;
let redis;
let a;
let b;
let proxy;

beforeAll(async () => {
  [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  database = postgres.newDatabase();
  const args = ['--database-url', database, '--redis-url', redis.url, '--base-path', '/shortlist', '--trust-proxy'];
  [a, b] = await Promise.all([startServer({ args }), startServer({ args })]);
  proxy = await startNginx([a.port, b.port]);
});
afterAll(() => postgres.stop());

/** A room with its host and Ana on one server, and Zoë on the other. */
async function across(settings, open = openMatch) {
  const {
    host,
    code,
    seats: [ana],
  } = await open(a.url, settings, ['Ana']);
  return { host, code, ana, zoe: await joinRoom(b.url, { code, name: 'Zoë' }) };
}

test('a read is answered while someone else holds the room’s row lock, and a write waits for it', async () => {
  const { host, code, ana, zoe } = await across();
  await host.must('room:start');
  await ana.test(1, 0, 0);
  const holder = new pg.Client(database);
  await holder.connect();
  await holder.query('BEGIN');
  await holder.query('SELECT FROM rooms WHERE code = $1 FOR UPDATE', [code]);
  expect((await resume(b.url, ana.token)).view.answers).toHaveLength(1);
  for (const name of ['room:standings', 'seat:history']) await zoe.must(name);
  const move = zoe.test(1, 0, 0);
  const waiting = async () => (await holder.query('SELECT FROM pg_locks WHERE NOT granted')).rowCount;
  await expect.poll(waiting).toBe(1);
  await holder.end();
  expect(await move).toMatchObject({ ok: true });
});

test('a market is played across both servers, and the host sees who is online at either', async () => {
  const { host, ana, zoe } = await across({ mode: 'market', bots: ['blind'] });
  await host.next('host:view', ({ seats }) => seats.length === 2 && seats.every(({ online }) => online));
  await host.must('room:start');
  // A turn that the other server learns of together with the start would come in the start's view, and not as a push.
  await zoe.next('round:started');
  await ana.hire(1, 0, 1);
  expect(await zoe.next('market:turn')).toMatchObject({ toMove: 1 });
  expect(await zoe.hire(1, 0, 1)).toMatchObject(refusal('already_hired'));
  await zoe.hire(1, 0, 0);
  const [first, second] = await Promise.all([ana, zoe].map((seat) => seat.next('round:revealed')));
  expect([second.seed, second.results.map(({ hired }) => hired)]).toEqual([first.seed, [1, 0, 2]]);
});

test('of two different moves sent to two servers at once, exactly one is accepted and answered', async () => {
  const {
    host,
    seats: [here],
  } = await openMatch(a.url, { scenario: 'big-search' });
  const there = await resume(b.url, here.token);
  await host.must('room:start');
  const answers = [];
  for (let move = 0; move < 50; move++) {
    const pair = await Promise.all([here.test(1, move, 2 * move), there.test(1, move, 2 * move + 1)]);
    const winner = pair.findIndex(({ ok }) => ok);
    expect(pair[1 - winner]).toEqual({ ok: false, error: { code: 'stale_move', message: expect.any(String) } });
    answers.push({ candidate: 2 * move + winner, passed: pair[winner].passed });
  }
  expect([(await here.look()).answers, (await there.look()).answers]).toEqual([answers, answers]);
});

test('each deadline takes effect once', async () => {
  const { host, ana, zoe } = await across({ seconds: 0.2, rounds: 5, bots: ['blind'] });
  for (let round = 1; round <= 5; round++) {
    await host.must('room:start');
    await Promise.all([ana, zoe].map((seat) => seat.next('round:revealed')));
  }
  for (const seat of [ana, zoe]) {
    expect((await seat.look()).reveal.standings.find(({ bot }) => bot).rounds).toBe(5);
    expect(seat.received.filter(({ name }) => name === 'round:revealed').map(({ message }) => message.round)).toEqual([
      1, 2, 3, 4, 5,
    ]);
  }
  expect(a.output.stderr + b.output.stderr).not.toContain('"level":50');
});

test('a class deleted on one server is gone on the other', async () => {
  const { host, zoe } = await across({}, openClass);
  await host.must('room:delete');
  expect(await zoe.next('room:left')).toEqual({ reason: 'deleted' });
});

test('nginx spreads browsers from one address over both servers, and keeps each one’s polling on its own', async () => {
  const { host, code } = await openClass(proxy);
  const sockets = async ({ url }) =>
    Number(/^shortlist_sockets (\d+)/m.exec(await (await fetch(`${url}/metrics`)).text())[1]);
  const before = await Promise.all([a, b].map(sockets));
  const seats = [];
  for (let i = 0; i < 24; i++) {
    const page = await fetch(`${proxy}/room/${code}`, { headers: { Accept: 'text/html' } });
    const Cookie = page.headers.get('Set-Cookie').split(';')[0];
    seats.push(
      await joinRoom(
        proxy,
        { code, name: `Seat ${i}` },
        { transports: ['polling'], extraHeaders: { Cookie, Origin: new URL(proxy).origin } },
      ),
    );
  }
  for (const [i, server] of [a, b].entries()) expect(await sockets(server)).toBeGreaterThan(before[i]);
  await host.must('room:start');
  await Promise.all(seats.map((seat) => seat.hire(1, 0, 0)));
  for (const seat of seats) expect((await seat.next('round:revealed')).ranked).toBe(24);
  expect((await fetch(`${proxy}/metrics`)).status).toBe(404);
});

test('when a server is killed, its players and its deadlines carry on at the other', async () => {
  const timed = await openMatch(a.url, { seconds: 3 });
  let alive = [a, b];
  const crowd = await startCrowd(12, (i) => alive[i % alive.length].url);
  await crowd.moreMoves(200);
  await timed.host.must('room:start');
  await a.kill();
  alive = [b];
  await crowd.moreMoves(300);
  await crowd.stop();
  expect(crowd.counts.resumes).toBeGreaterThanOrEqual(18);
  const seat = await resume(proxy, timed.seats[0].token);
  await expect.poll(async () => (await seat.look()).phase, { interval: 300 }).toBe('revealed');
  a = await a.restart();
});

test('while PostgreSQL is away moves are refused clearly; afterwards everyone carries on, with the time given back', async () => {
  const crowd = await startCrowd(6, (i) => [a, b][i % 2].url);
  const { host, ana, zoe } = await across({ seconds: 600 });
  await host.must('room:start');
  await crowd.moreMoves(100);
  await postgres.stop();
  expect(await zoe.test(1, 0, 0)).toMatchObject({
    ok: false,
    error: { code: 'unavailable', message: expect.stringContaining('database') },
  });
  await expect.poll(async () => (await fetch(`${a.url}/healthz`)).status).toBe(503);
  await postgres.start();
  await zoe.next('seat:view');
  await crowd.moreMoves(100);
  await crowd.stop();
  expect(crowd.counts.refusals).toBeGreaterThan(0);
  expect([await zoe.hire(1, 0, 0), await ana.hire(1, 0, 0)]).toEqual([{ ok: true }, { ok: true }]);
  await Promise.all([ana, zoe].map((seat) => seat.next('round:revealed')));
});

test('while Redis is away pushes come by polling the database, and afterwards through Redis again', async () => {
  const { host, ana, zoe } = await across({});
  await redis.stop();
  await host.must('room:start');
  await zoe.next('round:started');
  await zoe.hire(1, 0, 0);
  await ana.hire(1, 0, 0);
  await zoe.next('round:revealed');
  await redis.start();
  // Presence travels through Redis alone.
  const late = await joinRoom(b.url, { code: host.view.room.code, name: 'Late' });
  await host.next('host:view', ({ seats }) => seats[late.view.seat - 1]?.online);
  expect((await b.stop()).code).toBe(0);
});
