import { once } from 'node:events';
import { request as httpRequest } from 'node:http';
import { gzipSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { toXlsx } from '../../../server/files/export/xlsx.ts';
import { Guards } from '../../../server/net/guards.ts';
import { ROUTES } from '../../../server/net/limits/routes.ts';
import { SOCKET_REQUESTS } from '../../../server/net/limits/socket-requests.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { fetchAs, joinRoom, openClass, openMatch, refusal, resume } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

/** A new class, with a socket in each role and one in none. */
async function cast() {
  const { host, seats } = await openClass(url, {}, ['Ana', 'Zoë']);
  const as = {
    host,
    seat: seats[0],
    projector: await resume(url, host.view.projectorToken),
    nobody: await connect(url),
  };
  onTestFinished(() => [...Object.values(as), seats[1]].forEach((socket) => void socket.close()));
  return { ...as, other: seats[1] };
}

const ROLES = ['nobody', 'seat', 'projector', 'host'];
const mayAsk = (who, role) => who === 'anyone' || who.includes(role) || (role === 'host' && who.includes('teacher'));

const post = (path, { token }, body, headers = {}) =>
  fetch(`${url}/api/${path}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }), ...headers },
    body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
  });

/** Sends the headers of a request that announces a body, and then nothing. */
function announce(method, path, token, bytes) {
  const headers = {
    'Content-Type': 'application/json',
    'Content-Length': bytes,
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const request = httpRequest(`${url}/api${path}`, { method, headers, agent: false }).on('error', () => {});
  request.flushHeaders();
  onTestFinished(() => void request.destroy());
  return request;
}

describe('every declaration holds', () => {
  test('each socket request refuses other roles and a larger body, without reading it', async () => {
    const as = await cast();
    let id = 1e6;
    // The body is no JSON, so any answer but `invalid` shows that it was not read.
    const send = (socket, name, bytes) =>
      new Promise((resolve) => {
        socket.acks[++id] = resolve;
        socket.io.engine.write(`2${id}["${name}",{${'?'.repeat(bytes)}]`);
      });
    for (const [name, { who, bodyBytes }] of Object.entries(SOCKET_REQUESTS)) {
      for (const role of ROLES) {
        const wanted = !mayAsk(who, role) ? 'forbidden' : bodyBytes < 20_000 ? 'too_large' : 'invalid';
        expect(await send(as[role], name, 20_000), `${name} as ${role}`).toMatchObject(refusal(wanted));
      }
    }
  });

  test('each route refuses other roles and a larger body, before the body has come', async () => {
    const as = await cast();
    for (const [name, { who, bodyBytes }] of Object.entries(ROUTES)) {
      for (const role of ROLES) {
        const [{ statusCode }] = await once(announce(...name.split(' '), as[role].token, bodyBytes + 1), 'response');
        expect(statusCode, `${name} as ${role}`).toBe(mayAsk(who, role) ? 413 : 403);
      }
    }
  });

  test('each has a rate, and stores a bounded amount unless the rules of the game bound it', () => {
    const all = Object.entries({ ...SOCKET_REQUESTS, ...ROUTES });
    expect(all.filter(([, { rates }]) => rates.length === 0)).toEqual([]);
    expect(all.filter(([, { stores }]) => !Number.isFinite(stores.bytes)).map(([name]) => name)).toEqual([
      'round:test',
      'round:hire',
      'round:begin',
      'room:start',
      'room:end',
      'room:rematch',
      'seat:reset',
    ]);
  });
});

test('a request that changes nothing stores nothing, and passes are bounded for each seat', async () => {
  const { host, seat, other } = await cast();
  const repeated = async () => {
    await host.must('seat:rename', { seat: 1, name: 'Anna' });
    await host.must('seat:allowance', { seat: 1, seconds: 5 });
    return (await host.look()).revision;
  };
  expect(await repeated()).toBe(await repeated());
  for (let i = 0; i < 100; i++) await seat.must('seat:pass');
  expect(await seat.ask('seat:pass')).toMatchObject(refusal('too_large'));
  await other.must('seat:pass');
  await host.must('seat:transfer', { seat: 1 });
});

test('a league takes each seat once, and no packed body without a token', async () => {
  const { host, seat, nobody } = await cast();
  await post('room/league/settings', host, { level: 1, open: true });
  await post('room/league/entry', seat, { source: 'export default {}' });
  const row = { seat: 1, botName: 'Bot', rank: 1, tied: false, rating: 0, interval: [0, 1], forfeits: 0, fault: null };
  const results = { level: 1, seed: 's', standings: Array(200).fill(row) };
  expect((await post('room/league/results', host, results)).status).toBe(400);
  const packed = (body) => [gzipSync(JSON.stringify(body)), { 'Content-Encoding': 'gzip' }];
  expect((await post('room/league/results', nobody, ...packed(results))).status).toBe(403);
  expect((await post('room/league/results', host, ...packed({ seed: ' '.repeat(3e6) }))).status).toBe(413);
  expect((await post('room/league/results', host, ...packed({ ...results, standings: [row] }))).status).toBe(200);
});

test('a page in a loop uses up only its own seat’s rate, also with a token that no longer works', async () => {
  const { seat, other } = await cast();
  for (const token of [seat.token, `${seat.token}x`]) {
    await expect
      .poll(
        async () =>
          (await Promise.all(Array.from({ length: 100 }, () => fetchAs(url, 'api/room/league', token)))).at(-1).status,
        { interval: 0 },
      )
      .toBe(429);
  }
  expect((await fetchAs(url, 'api/room/league', other.token)).status).toBe(200);
  await seat.must('seat:history');
});

test('stalled uploads and a workbook that lists one sheet 200 times keep no roster waiting', async () => {
  for (let i = 0; i < 40; i++) announce('POST', '/read/roster', undefined, 1_000).write('Ana');
  const parts = unzipSync(toXlsx([{ name: 'List', headings: ['Name'], rows: [['Ana Example']] }]));
  const workbook = strFromU8(parts['xl/workbook.xml']);
  const sheets = Array.from({ length: 200 }, (_, i) => `<sheet name="S${i}" sheetId="${i + 1}" r:id="rId1"/>`);
  parts['xl/workbook.xml'] = strToU8(workbook.replace(/<sheet .*\/>/, sheets.join('')));
  const refused = await (await post('read/roster', {}, Buffer.from(zipSync(parts)))).json();
  expect(refused.error.message).toContain('one sheet under several names');
  expect((await post('read/roster', {}, Buffer.from('Ana Example\nZoë Sample\n'))).status).toBe(200);
});

test('a daily’s room has few seats and gives the chart one result, and there is no daily of the year 0', async () => {
  const date = '2024-03-05';
  await expect(openMatch(url, { scenario: undefined, daily: '0000-01-01' })).rejects.toThrow('no daily before');
  const names = Array.from({ length: SERVER_LIMITS.dailySeats }, (_, i) => `Player ${i}`);
  const { host, code, seats } = await openMatch(url, { scenario: undefined, daily: date }, names);
  await expect(joinRoom(url, { code, name: 'One more' })).rejects.toThrow('room_full');
  for (let round = 1; round <= host.view.room.lastRound; round++) {
    await host.must('room:start');
    await Promise.all(seats.map((seat) => seat.hire(round, 0, 0)));
    await seats[0].next('round:revealed');
  }
  const total = async () => (await (await fetchAs(url, `api/daily/${date}`)).json()).counts.reduce((a, b) => a + b);
  await expect.poll(total).toBe(1);
});

test('a match of bots stops when nobody is connected, and goes on when somebody is', async () => {
  const { host, code } = await openMatch(url, { rounds: 10_000, seconds: 0.1 }, []);
  const bot = await joinRoom(url, { code, name: 'Bot', bot: true });
  await host.must('room:start');
  await bot.next('round:started', ({ round }) => round === 2);
  for (const socket of [host, bot]) socket.close();
  // A download is no connection, so it shows how far the match has got without starting it again.
  const played = async () => (await (await fetchAs(url, 'api/room/report', host.token)).json()).rounds;
  const seen = [];
  await expect
    .poll(async () => seen.unshift(await played()) > 1 && seen[0] === seen[1], { interval: 1_000 })
    .toBe(true);
  const back = await resume(url, bot.token);
  expect(back.view).toMatchObject({ phase: 'revealed', round: seen[0] });
  await back.next('round:started');
  back.close();
});

test.each([
  ['192.0.2.7:50123', '192.0.2.7'],
  ['[2001:db8::7]:50123', '2001:db8::7'],
  ['2001:db8::7', '2001:db8::7'],
])('the forwarded address %s counts as %s', (forwarded, address) => {
  const request = { headers: { 'x-forwarded-for': forwarded }, socket: { remoteAddress: '127.0.0.1' } };
  expect(new Guards({ trustProxy: 1 }).addressOf(request)).toBe(address);
});
