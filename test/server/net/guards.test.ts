import { beforeAll, expect, test } from 'vitest';
import { networkHosts } from '../../../server/net/addresses.ts';
import { joinRoom, openClass, openMatch, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const codesOf = (answers) => answers.map(({ ok, error }) => (ok ? 'ok' : error.code));

async function repeat(times, ask) {
  const answers = [];
  for (let i = 0; i < times; i++) answers.push(await ask(i));
  return codesOf(answers);
}

/** Many sockets that each guess as often as one socket may. */
async function guessFrom(target, sockets, headers) {
  const codes = await Promise.all(
    Array.from({ length: sockets }, async (_, i) => {
      const socket = await connect(target, { extraHeaders: headers(i) });
      return repeat(10, () => socket.ask('room:peek', { code: 'AAAAAA' }));
    }),
  );
  return codes.flat();
}

test('a socket that guesses is slowed, and its neighbours are not', async () => {
  const { code } = await openMatch(url);
  const guesser = await connect(url);
  expect(await repeat(11, () => guesser.ask('room:join', { code: 'CCCCCC', name: 'X' }))).toEqual([
    ...Array(10).fill('not_found'),
    'rate_limited',
  ]);
  expect(await guesser.ask('room:peek', { code })).toMatchObject(refusal('rate_limited'));
  expect((await joinRoom(url, { code, name: 'Neighbour' })).view.name).toBe('Neighbour');
});

test('forwarded addresses count only when asked for, and then only the proxy’s own entry', async () => {
  const claimed = (i) => `192.0.2.${i % 250}`;
  const direct = await startServer();
  const {
    seats: [seat],
  } = await openMatch(direct.url);
  expect(await guessFrom(direct.url, 430, (i) => ({ 'X-Forwarded-For': claimed(i) }))).toContain('rate_limited');
  expect((await resume(direct.url, seat.token)).view.name).toBe('Ana');

  const proxied = await startServer({ args: ['--trust-proxy'] });
  expect(await guessFrom(proxied.url, 430, (i) => ({ 'X-Forwarded-For': claimed(i) }))).not.toContain('rate_limited');
  expect(await guessFrom(proxied.url, 430, (i) => ({ 'X-Forwarded-For': `${claimed(i)}, 198.51.100.1` }))).toContain(
    'rate_limited',
  );
});

test('a flood is limited for its seat, over all of the seat’s sockets, and for no other', async () => {
  const {
    host,
    seats: [flooder, other],
  } = await openMatch(url, {}, ['Ana', 'Zoë']);
  await host.must('room:start');
  const tab = await resume(url, flooder.token);
  const answers = await Promise.all(Array.from({ length: 1000 }, () => flooder.test(1, 0, 0)));
  expect(new Set(codesOf(answers))).toEqual(new Set(['ok', 'rate_limited']));
  expect(await tab.test(1, 1, 0)).toMatchObject(refusal('rate_limited'));
  expect(await other.test(1, 0, 0)).toMatchObject({ ok: true });
});

test('accepted moves are never limited', async () => {
  const {
    host,
    seats: [seat],
  } = await openMatch(url, { scenario: 'big-search', tests: 500 });
  await host.must('room:start');
  expect(await repeat(500, (move) => seat.test(1, move, move % 100))).toEqual(Array(500).fill('ok'));
});

test.each([
  [{ rounds: 10_001 }, 'rounds'],
  [{ scenario: { ...SMALL, tests: 1001 } }, 'the limit is 1000'],
  [{ scenario: { tests: 1, candidates: [{ values: [1], count: 1001 }] } }, 'the limit is 1000'],
  [{ scenario: { tests: 1, candidates: Array(3).fill({ values: Array(9000).fill(1) }) } }, 'the limit is 20000'],
  [{ scenario: JSON.parse(`${'{"candidates":['.repeat(500)}${']}'.repeat(500)}`) }, 'scenario'],
  [{ scenario: { tests: 1, hires: 51, candidates: [{ values: [1], count: 60 }] } }, '51 hires, and the limit is 50'],
  [{ scenario: 'big-search', hires: 51 }, /hires: .*50/],
  [{ scenario: '../package.json' }, 'no built-in scenario'],
  [{ bots: ['./bot.mjs'] }, 'bots[0]'],
])('room %# past a limit is refused by name', async (settings, cause) => {
  await expect(openMatch(url, settings)).rejects.toThrow(cause);
});

test('an oversized message ends only its own connection', async () => {
  const socket = await connect(url);
  socket.emit('room:peek', { code: 'x'.repeat(4_100_000) }, () => {});
  await expect.poll(() => socket.connected).toBe(false);
  expect((await fetch(`${url}/healthz`)).status).toBe(200);
});

test.each(['websocket', 'polling'])('over %s, a page from elsewhere cannot connect', async (transport) => {
  const from = (Origin) => connect(url, { transports: [transport], extraHeaders: { Origin } });
  await expect(from('http://elsewhere.example')).rejects.toThrow();
  await expect(from('null')).rejects.toThrow();
  expect((await from(url)).connected).toBe(true);
});

test('long polling plays a whole round', async () => {
  const { host, code } = await openMatch(url, {}, []);
  const seat = await joinRoom(url, { code, name: 'Ana' }, { transports: ['polling'] });
  await host.must('room:start');
  await seat.test(1, 0, 0);
  await seat.hire(1, 1, 0);
  expect([(await seat.next('round:revealed')).round, seat.io.engine.transport.name]).toEqual([1, 'polling']);
});

test('a key restricts creating, not joining; rooms are capped and expire', async () => {
  const args = ['--create-key', 'open sesame', '--max-rooms', '1', '--keep-days', '0.000001'];
  const server = await startServer({ args });
  await expect(openMatch(server.url)).rejects.toThrow('key_required');
  await expect(openMatch(server.url, { createKey: 'wrong' })).rejects.toThrow('key_required');
  const tournament = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: '{}' };
  expect((await fetch(`${server.url}/api/tournaments`, tournament)).status).toBe(403);
  const { code } = await openMatch(server.url, { createKey: 'open sesame' });
  await expect(openMatch(server.url, { createKey: 'open sesame' })).rejects.toThrow('limit of 1 rooms');
  expect((await server.stop()).stderr).not.toContain('sesame');
  const later = await server.restart();
  await expect.poll(() => later.output.stderr).toContain('room expired');
  expect(await (await connect(later.url)).ask('room:peek', { code })).toMatchObject(refusal('not_found'));
});

test('pages carry a content security policy that suits plain http, and errors are JSON', async () => {
  const policy = (await fetch(`${url}/room/ABC`)).headers.get('Content-Security-Policy');
  expect(policy).toContain("default-src 'self'");
  expect(policy).not.toMatch(/upgrade-insecure|unsafe-eval/);
  for (const path of ['api/nothing', 'assets/gone.js', 'assets/..%2f..%2f..%2fpackage.json', 'api/rounds/%E0%A4%A']) {
    const response = await fetch(`${url}/${path}`);
    expect([response.status >= 400 && response.status < 500, (await response.json()).ok], path).toEqual([true, false]);
  }
});

test('metrics count requests by outcome', async () => {
  await (await connect(url)).ask('room:lock', { locked: true });
  expect(await (await fetch(`${url}/metrics`)).text()).toContain(
    'shortlist_requests_total{request="room:lock",outcome="forbidden"} 1',
  );
});

test('the projector is offered real interfaces first, and none on loopback', () => {
  const entry = (address, internal = false) => [{ address, internal, family: 'IPv4' }];
  const interfaces = () => ({
    lo: entry('127.0.0.1', true),
    docker0: entry('198.51.100.1'),
    wlan0: entry('192.0.2.7'),
  });
  expect(networkHosts('0.0.0.0', interfaces)).toEqual(['192.0.2.7', '198.51.100.1']);
  expect(networkHosts('127.0.0.1', interfaces)).toEqual([]);
});

test('a class’s scenarios are limited together, and one that repeats counts once', async () => {
  const large = (name) => ({
    scenario: { name, tests: 1, candidates: Array(19).fill({ family: 'exponential', mean: 5, points: 1000 }) },
  });
  await expect(openClass(url, { plan: [...'ABCDEF'].map(large) })).rejects.toThrow(
    'plan[5].scenario: a class’s scenarios may have 100000',
  );
  expect((await openClass(url, { plan: [...'AAAAAA'].map(large) })).host.view.plan).toHaveLength(6);
});
