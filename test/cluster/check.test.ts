import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openDatabase } from '../../server/store/sqlite-connection.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { openMatch } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { findProgram, freePort } from '../support/services.ts';

const proxies = [];
let direct;
let trusting;

beforeAll(async () => {
  [direct, trusting] = await Promise.all([startServer(), startServer({ args: ['--trust-proxy'] })]);
});
afterAll(() => {
  for (const proxy of proxies) proxy.close().closeAllConnections();
});

/** A reverse proxy that is right unless `change` spoils a request. `change` may also answer it, and then returns true. */
async function startProxy(server, { change = (_request, _response) => false, upgrades = true, tls = null } = {}) {
  const forward = (incoming, response) => {
    const { headers, socket } = incoming;
    headers['x-forwarded-for'] = [headers['x-forwarded-for'], socket.remoteAddress].filter(Boolean).join(', ');
    headers['x-forwarded-host'] = headers.host;
    headers['x-forwarded-proto'] = tls ? 'https' : 'http';
    if (change(incoming, response) === true) return null;
    const options = { host: '127.0.0.1', port: server.port, method: incoming.method, path: incoming.url, headers };
    return request(options).on('error', () => socket.destroy());
  };
  const proxy = (tls ? createSecureServer(tls) : createServer()).on('request', (incoming, response) => {
    const outgoing = forward(incoming, response);
    outgoing?.on('response', (answer) => answer.pipe(response.writeHead(answer.statusCode, answer.headers)));
    if (outgoing) incoming.pipe(outgoing);
  });
  proxy.on('upgrade', (incoming, socket) => {
    socket.on('error', () => socket.destroy());
    if (!upgrades) return socket.end('HTTP/1.1 400 Bad Request\r\n\r\n');
    const outgoing = forward(incoming, null).on('response', () => socket.destroy());
    outgoing.end().on('upgrade', ({ headers }, upstream, head) => {
      const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
      socket.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join('')}\r\n`);
      socket.write(head);
      upstream.on('error', () => socket.destroy());
      socket.pipe(upstream).pipe(socket);
    });
  });
  proxies.push(proxy);
  await new Promise((resolve) => proxy.listen(0, '127.0.0.1', resolve));
  return `${tls ? 'https' : 'http'}://127.0.0.1:${proxy.address().port}`;
}

/** What each failed check found and advises, by its name. */
async function failuresAt(url, env = {}) {
  const { code, stdout } = await runCli(['check', url, '--json'], { env });
  const failures = JSON.parse(stdout).checks.filter(({ ok }) => !ok);
  expect(code).toBe(failures.length > 0 ? 1 : 0);
  return Object.fromEntries(failures.map(({ name, found, advice }) => [name, `${found} ${advice}`]));
}

/** The rows of every table but the clock, which a server writes each second by itself. */
function storedBy({ data }) {
  const db = openDatabase(join(data, 'shortlist.db'), 20_000);
  const tables = db.prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'clock'").all();
  const rows = tables.map(({ name }) => [name, db.prepare(`SELECT * FROM ${name}`).all()]);
  db.close();
  return Object.fromEntries(rows);
}

const saying = (text) => expect.stringContaining(text);
const answering = (path, status, type = 'text/html') => ({
  change: ({ url }, response) =>
    path.test(url) && response !== null && !!response.writeHead(status, { 'Content-Type': type }).end('No'),
});

test('a server that works passes, is told its risks, and has stored nothing afterwards', async () => {
  const before = storedBy(direct);
  const { code, stdout } = await runCli(['check', `${direct.url}/host#a-private-token`]);
  expect(code).toBe(0);
  expect(stdout.match(/^ok {4}\S+/gm)).toHaveLength(7);
  expect(stdout).toContain('Use https for graded work.');
  expect(stdout).toContain('Only this machine can open that address.');
  expect(stdout).not.toContain('a-private-token');
  expect(storedBy(direct)).toEqual(before);
  expect(await failuresAt(await startProxy(trusting))).toEqual({});
  // This shows that the comparison notices what a visitor stores.
  await openMatch(direct.url);
  expect(storedBy(direct)).not.toEqual(before);
});

test.each([
  ['drops WebSockets', { upgrades: false }, { websocket: saying('Upgrade and Connection headers') }],
  ['blocks long polling', answering(/transport=polling/, 403), { polling: saying('GET and POST under socket.io/') }],
  ['loses the scripts', answering(/assets.*js$/, 404), { files: saying('has status 404') }],
  ['gives scripts the wrong type', answering(/assets.*js$/, 200), { files: saying('the wrong type') }],
  ['has no server behind it', answering(/./, 502), { page: saying('Start Shortlist') }],
  ['asks for a login', answering(/./, 401), { page: saying('without a login') }],
  ['shows another site', answering(/./, 200), { page: saying('not with Shortlist’s page') }],
  [
    'redirects to itself',
    { change: ({ url }, response) => !!response.writeHead(302, { Location: url }).end() },
    { page: saying('redirects in a circle') },
  ],
  [
    'replaces the host’s name',
    {
      change({ headers }) {
        delete headers['x-forwarded-host'];
        headers.host = 'localhost:1';
      },
    },
    {
      websocket: saying('keep the Host header'),
      polling: saying('keep the Host header'),
      'public-address': saying('takes its address to be http://localhost:1/'),
    },
  ],
])('a proxy that %s is found', async (_fault, options, expected) => {
  expect(await failuresAt(await startProxy(trusting, options))).toEqual(expected);
});

test('a server that trusts too few or too many proxies, or has the wrong public address, is found', async () => {
  expect(await failuresAt(await startProxy(direct))).toEqual({ 'client-address': saying('with --trust-proxy 1.') });
  expect(await failuresAt(trusting.url)).toEqual({ 'client-address': saying('without --trust-proxy') });
  const misnamed = await startServer({ args: ['--public-url', 'https://old.example.edu'] });
  expect(await failuresAt(misnamed.url)).toEqual({
    'public-address': saying(`Change --public-url to ${misnamed.url}/`),
  });
});

test('a path that the proxy removes is found, and a server under a path is followed there', async () => {
  const change = (incoming) => {
    incoming.url = incoming.url.replace('/game', '');
  };
  expect(await failuresAt(`${await startProxy(trusting, { change })}/game/`)).toEqual({
    page: saying('--base-path /game'),
  });
  expect(await failuresAt(new URL((await startServer({ args: ['--base-path', '/game'] })).url).origin)).toEqual({});
});

test('a closed port, https without a proxy and a text that is no address each get their own advice', async () => {
  expect(await failuresAt(`http://127.0.0.1:${await freePort()}`)).toEqual({ page: saying('Nothing listens') });
  expect(await failuresAt(direct.url.replace('http', 'https'))).toEqual({ page: saying('https needs a proxy') });
  expect(await runCli(['check', 'my server'])).toMatchObject({ code: 2, stderr: saying('http') });
});

test('a certificate that is self-signed, or for another name, is found', async () => {
  const cwd = scratchFolder();
  const make =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -keyout key -out cert -subj /CN=other.test';
  execFileSync(findProgram('openssl'), make.split(' '), { cwd, stdio: 'pipe' });
  const tls = { key: readFileSync(join(cwd, 'key')), cert: readFileSync(join(cwd, 'cert')) };
  const url = await startProxy(trusting, { tls });
  expect(await failuresAt(url)).toEqual({ certificate: saying('self-signed') });
  expect(await failuresAt(url, { NODE_EXTRA_CA_CERTS: join(cwd, 'cert') })).toEqual({
    certificate: saying('another name'),
  });
});
