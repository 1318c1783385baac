import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import {
  button,
  card,
  fixedGame,
  hireCandidate,
  hostRoom,
  joinAs,
  sees,
  tapWire,
  testCandidate,
} from '../support/player.ts';
import { startServer } from '../support/server.ts';

let server;
beforeAll(async () => {
  server = await startServer();
});

async function tappedSeat(prepareWire = (_wire) => {}) {
  const room = await hostRoom(server, { scenario: 'safe-or-long-shot' });
  let wire;
  const page = await joinAs(room.url, 'Ana', PHONE, async (fresh) => {
    wire = await tapWire(fresh);
    prepareWire(wire);
  });
  await room.host.must('room:start');
  await sees(page, '4 tests left');
  return { ...room, page, wire };
}

const sent = (wire, name) => wire.sent.filter(([sentName]) => sentName === name).map(([, message]) => message);

/** Loses the first frame that matches, and its connection with it. */
function loseFirst(pattern) {
  let lost = false;
  return (frame, socket) => {
    if (lost || !pattern.test(frame)) return frame;
    lost = true;
    socket.close();
    return null;
  };
}

/** A network that carries plain HTTP to the server, and does `onUpgrade` with each WebSocket. */
async function httpOnlyProxy(onUpgrade) {
  const upgrades = [];
  const proxy = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const forward = request({ host: '127.0.0.1', port: server.port, method, path, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(forward.on('error', () => outgoing.destroy()));
  });
  proxy.on('upgrade', (_, socket) => {
    upgrades.push(socket.on('error', () => {}));
    onUpgrade(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    for (const socket of upgrades) socket.destroy();
    proxy.close().closeAllConnections();
  });
  return { url: plainHttp(`http://127.0.0.1:${proxy.address().port}`), upgrades };
}

test('a join and a move whose answers are lost are resent, and count once', async () => {
  const { host, page, wire } = await tappedSeat((fresh) => {
    fresh.down = loseFirst(/seatToken/);
  });
  const [join, again] = sent(wire, 'room:join');
  expect(again).toEqual(join);
  expect((await host.next('host:view', ({ phase }) => phase === 'playing')).seats).toHaveLength(1);

  wire.down = loseFirst(/"passed"/);
  await testCandidate(page, 2);
  await expect.poll(() => sent(wire, 'round:test')).toEqual(Array(2).fill({ round: 1, move: 0, candidate: 2 }));
  await page.locator('.sent').waitFor({ state: 'detached' });
  await testCandidate(page, 3);
  await sees(page, '2 tests left');
  await page.reload();
  await sees(page, '2 tests left');
});

test('a move that the server cannot save is kept and sent again', async () => {
  const { page, wire } = await tappedSeat();
  wire.up = (frame, socket) => {
    const id = /^42(\d+)\["round:test"/.exec(frame)?.[1];
    if (id === undefined) return frame;
    socket.send(
      `43${id}${JSON.stringify([{ ok: false, error: { code: 'unavailable', message: 'The disk is full.' } }])}`,
    );
    return null;
  };
  await button(page, 'Test: The insider').click();
  await sees(page, 'Your move has not been saved yet');
  await sees(page, '4 tests left');
  wire.up = (frame) => frame;
  await sees(card(page, 1), /^(Pass|Fail)/);
  await expect.poll(() => page.locator('.banner').textContent()).toBe('');
  expect(new Set(sent(wire, 'round:test').map(({ move }) => move))).toEqual(new Set([0]));
});

test('a phone that slept through a round finds its socket dead, and catches up', async () => {
  const { host, page, wire } = await tappedSeat();
  const [dead] = wire.sockets;
  wire.up = wire.down = (frame, socket) => (socket === dead ? null : frame);
  await host.must('room:end');
  await host.next('host:view', ({ phase }) => phase === 'revealed');
  await host.must('room:start');
  await sees(page, 'Round 1 of 3');
  await page.evaluate(() => {
    const now = Date.now;
    Date.now = () => now() + 300_000;
    document.dispatchEvent(new Event('visibilitychange'));
  });
  await sees(page, 'Round 2 of 3');
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
});

test('a move made while the server is down lands after its restart', async () => {
  const own = await startServer();
  const page = await openPage(fixedGame(plainHttp(own.url)), PHONE);
  await button(page, 'Play').click();
  await testCandidate(page, 0);
  await own.kill();
  await sees(page, 'No connection');
  await button(page, 'Test: The insider').click();
  await expectAccessible(page, 'offline');
  const back = await own.restart();
  await sees(page, '2 tests left');
  await hireCandidate(page, 0);
  await button(page, 'Next round').click();
  await sees(page.locator('.play'), 'Round 2 of 3');
  await back.stop();
});

test.each([
  ['refused', (socket) => socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')],
  ['swallowed', () => {}],
])('where WebSockets are %s, long polling plays a whole game', async (_, onUpgrade) => {
  const { url, upgrades } = await httpOnlyProxy(onUpgrade);
  const page = await openPage(fixedGame(url), PHONE);
  await sees(page, 'Safe hands or a long shot · 3 rounds');
  await page.getByRole('radio', { name: '1', exact: true }).check();
  await button(page, 'Play').click();
  for (const candidate of [4, 3, 2, 1]) await testCandidate(page, candidate);
  await hireCandidate(page, 0);
  await button(page, 'See the final result').click();
  await sees(page, /wins? the match|share first place/);
  expect(upgrades.length).toBeGreaterThan(0);
});

test('under a sub-path, pages, sockets, workers and links stay below it', async () => {
  const own = await startServer({ args: ['--base-path', '/games/shortlist'] });
  const base = `${plainHttp(own.url)}/`;
  const page = await openPage(null, PHONE);
  const requests = [];
  page.on('request', (made) => requests.push(made.url()));
  await page.goto(base.slice(0, -1));
  await button(page, 'Play').click();
  await hireCandidate(page, 0);
  await page.getByRole('link', { name: 'Open this round’s page' }).click();
  await sees(page, 'Play this scenario');
  await page.reload();
  await page.getByRole('tab', { name: 'Review' }).click();
  await page.locator('.strategy').first().waitFor();
  expect(page.url()).toContain('/games/shortlist/round/');
  expect(requests.filter((url) => !`${url}/`.startsWith(base))).toEqual([]);
  await own.stop();
});

test('a page from before an upgrade reloads once, into the same position', async () => {
  const { page, wire } = await tappedSeat();
  await testCandidate(page, 0);
  let loads = 0;
  page.on('load', () => loads++);
  wire.down = (frame) => frame.replace(/"build":"\w+"/, '"build":"newer"');
  wire.sockets[0].close();
  await expect.poll(() => loads).toBe(1);
  await testCandidate(page, 1);
  await sees(page, '2 tests left');
  expect(loads).toBe(1);
});

test('a part that an upgrade took away causes a reload; one that is only out of reach says so', async () => {
  // This page has no socket, so nothing else tells it of an upgrade.
  const start = `${plainHttp(server.url)}/nothing`;
  const page = await openPage(start, PHONE);
  const toLearn = () => page.getByRole('link', { name: 'Learn' }).click();
  await sees(page, 'There is no such page');
  await page.context().setOffline(true);
  await toLearn();
  await sees(page, 'The server cannot be reached');
  await expectAccessible(page, 'unreachable');
  await page.context().setOffline(false);

  await page.goto(start);
  await page.locator('meta[name="build"]').evaluate((meta) => meta.setAttribute('content', 'older'));
  await page.route('**/assets/page-*.js', (route) => route.fulfill({ status: 404 }), { times: 1 });
  await Promise.all([page.waitForEvent('load'), toLearn()]);
  await sees(page, 'The game in five minutes');
});
