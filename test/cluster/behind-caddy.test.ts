import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { startCaddy } from '../support/caddy.ts';
import { readQr } from '../support/classes.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { hireCandidate, joinAs, testCandidate } from '../support/player.ts';
import { joinRoom, refusal } from '../support/rooms.ts';
import { connect, startServer } from '../support/server.ts';

const HALL = 300;
const CLASS = { title: 'Economics 101', plan: [{ scenario: 'safe-or-long-shot' }] };
// The browser has no way to trust one authority alone. The sockets and `shortlist check` do verify the certificate.
const ANY_AUTHORITY = { ignoreHTTPSErrors: true };

let server;
let caddy;
let trusting;
let createKey;

beforeAll(async () => {
  // These are the settings of the systemd unit.
  const keyFile = join(scratchFolder(), 'create-key');
  server = await startServer({ env: { SHORTLIST_TRUST_PROXY: '1', SHORTLIST_CREATE_KEY_FILE: keyFile } });
  createKey = readFileSync(keyFile, 'utf8').trim();
  caddy = await startCaddy(server.port);
  trusting = { ca: readFileSync(caddy.authority) };
});

async function failuresOfCheck(env) {
  const { stdout } = await runCli(['check', caddy.url, '--json'], { env });
  const { checks } = JSON.parse(stdout);
  expect(checks).toHaveLength(7);
  return checks.filter(({ ok }) => !ok).map(({ name }) => name);
}

test('every check passes, but only for a client that trusts the certificate’s authority', async () => {
  expect(await failuresOfCheck({ NODE_EXTRA_CA_CERTS: caddy.authority })).toEqual([]);
  expect(await failuresOfCheck({})).toEqual(['certificate']);
});

test('a hall behind one address plays a class over https, and the metrics stay hidden', async () => {
  const host = await connect(caddy.url, trusting);
  expect(await host.ask('class:create', CLASS)).toMatchObject(refusal('key_required'));
  const { code, hostToken, view } = await host.must('class:create', { ...CLASS, createKey });
  const screen = await openPage(`${plainHttp(caddy.url)}/projector#${view.projectorToken}`, {
    ...DESKTOP,
    ...ANY_AUTHORITY,
  });
  const joinLink = await readQr(screen);
  expect(joinLink).toBe(`${plainHttp(caddy.url)}/room/${code}`);

  const names = Array.from({ length: HALL }, (_, i) => `Student ${i}`);
  const hall = [];
  for (let i = 0; i < HALL; i += 25)
    hall.push(
      ...(await Promise.all(names.slice(i, i + 25).map((name) => joinRoom(caddy.url, { code, name }, trusting)))),
    );
  const phone = await joinAs(joinLink, 'Ana', { ...PHONE, ...ANY_AUTHORITY });
  const polling = await joinAs(joinLink, 'Zoë', { ...DESKTOP, ...ANY_AUTHORITY }, (page) =>
    page.routeWebSocket(/socket\.io/, (socket) => socket.close()),
  );
  await host.must('room:start');
  expect((await Promise.all(hall.map((seat) => seat.hire(1, 0, 0)))).filter(({ ok }) => ok)).toHaveLength(HALL);
  for (const page of [phone, polling]) {
    await testCandidate(page, 4);
    await hireCandidate(page, 4);
  }
  await host.next('host:view', ({ phase }) => phase === 'revealed');

  const ask = (path, headers) => screen.request.get(`${caddy.url}/${path}`, { headers });
  const summary = await ask(`api/room/export/students.csv`, { Authorization: `Bearer ${hostToken}` });
  expect((await summary.text()).match(/Student \d+|Ana|Zoë/g)).toHaveLength(HALL + 2);
  expect((await fetch(`${server.url}/metrics`)).status).toBe(200);
  for (const path of ['metrics', 'Metrics', 'metrics/']) expect((await ask(path)).status()).toBe(404);
});
