import { afterEach, describe, expect, test } from 'vitest';
import { HostedTournaments } from '../../../server/tournament/hosted.ts';
import { HOSTED_LIMITS, setupOf } from '../../../shared/tournament/request.ts';
import { startServer } from '../../support/server.ts';
import { tournamentJson } from '../../support/tournament.ts';

const SHORT = { scenario: 'eight-alike', bots: ['alg-iid', 'sequential'], rounds: 3_000, seed: 5 };
const LONG = { scenario: 'big-search', bots: ['random'], rounds: HOSTED_LIMITS.rounds };

test('over HTTP: a key guards creation, only the creator cancels, and links outlive a restart', async () => {
  let server = await startServer({ args: ['--create-key', 'let-me-in'] });
  const call = async (path, init = {}) => {
    const response = await fetch(`${server.url}/api/tournaments${path}`, init);
    return { status: response.status, ...(await response.json()) };
  };
  const post = (body) => call('', { method: 'POST', headers: { 'Content-Type': 'application/json' }, body });
  const create = (request) => post(JSON.stringify({ createKey: 'let-me-in', ...request }));
  const cancel = (id, token) =>
    call(`/${id}/cancel`, { method: 'POST', headers: { Authorization: `Bearer ${token}` } });
  const stateOf = async ({ id }) => (await call(`/${id}`)).state;

  expect((await create({ ...SHORT, createKey: 'guess' })).error.code).toBe('key_required');
  for (const bad of [
    { bots: ['./bot.mjs'] },
    { bots: [] },
    { rounds: 1e9 },
    { scenario: { tests: 1001, candidates: [{ values: [1] }] } },
  ]) {
    expect(await create({ ...SHORT, ...bad })).toMatchObject({ status: 400, error: { code: 'invalid' } });
  }
  expect((await post('{')).status).toBe(400);
  expect((await create({ ...SHORT, scenario: '../package.json' })).error.code).toBe('not_found');
  expect((await call('/0123456789abcdef')).status).toBe(404);

  const [long, short] = [await create(LONG), await create(SHORT)];
  expect(await call(`/${short.id}`)).toMatchObject({ state: 'queued', ahead: 1 });
  expect((await cancel(long.id, short.token)).error.code).toBe('forbidden');
  expect(await stateOf(long)).toBe('running');
  expect((await cancel(long.id, long.token)).status).toBe(200);
  await expect.poll(() => stateOf(short)).toBe('finished');

  const unfinished = await create(LONG);
  await server.stop();
  server = await server.restart();
  expect([await stateOf(long), await stateOf(unfinished)]).toEqual(['cancelled', 'interrupted']);
  const stored = await call(`/${short.id}`);
  expect(Object.keys(stored)).toEqual(['status', 'state', 'ahead', 'message', 'result', 'milestones']);
  expect(stored.milestones.map(({ rounds }) => rounds)).toEqual([250, 500, 1_000, 2_000]);
  expect(stored.result).toEqual(await tournamentJson('eight-alike --bots alg-iid,sequential --rounds 3000 --seed 5'));
  await server.stop();
});

describe('servers that share a store', () => {
  const servers = [];
  afterEach(() => Promise.all(servers.splice(0).map((server) => server.close())));

  /** Setting `cutOff` makes this server's writes fail. */
  function serverOn(texts, timing = {}) {
    const link = { cutOff: false };
    const documents = {
      getDocument: async (id) => texts.get(id) ?? null,
      putDocument: async (id, text) => (link.cutOff ? Promise.reject(new Error('away')) : void texts.set(id, text)),
    };
    servers.push(
      new HostedTournaments(
        documents,
        { error() {} },
        { runMs: 60_000, storeEveryMs: 20, silenceMs: 60_000, ...timing },
      ),
    );
    const server = servers.at(-1);
    return Object.assign(server, { link, stateOf: async (id) => (await server.read(id)).state });
  }

  test('another server shows a tournament’s progress, and can cancel it', async () => {
    const texts = new Map();
    const [owner, other] = [serverOn(texts), serverOn(texts)];
    const { id, token } = await owner.create(setupOf(LONG));
    await expect.poll(async () => (await other.read(id)).result.rounds).toBeGreaterThan(0);
    expect([...texts].join()).not.toContain(token);
    await other.cancel(id, token);
    await expect.poll(() => other.stateOf(id)).toBe('cancelled');
  });

  test('a tournament whose server has fallen silent is interrupted, and its end is stored once it can be', async () => {
    const texts = new Map();
    const [owner, other] = [serverOn(texts), serverOn(texts, { silenceMs: 200 })];
    const { id } = await owner.create(setupOf(SHORT));
    owner.link.cutOff = true;
    await expect.poll(() => owner.stateOf(id)).toBe('finished');
    await expect.poll(() => other.stateOf(id)).toBe('interrupted');
    owner.link.cutOff = false;
    await expect.poll(() => other.stateOf(id)).toBe('finished');
  });

  test('time and the queue are bounded', async () => {
    const server = serverOn(new Map(), { runMs: 300 });
    const [first] = await Promise.all(
      Array.from({ length: HOSTED_LIMITS.waiting + 1 }, () => server.create(setupOf(LONG))),
    );
    await expect(server.create(setupOf(SHORT))).rejects.toMatchObject({ code: 'rate_limited' });
    await expect.poll(() => server.stateOf(first.id)).toBe('out-of-time');
  });

  test('a bot whose solver cannot reach the scenario fails the tournament with the reason', async () => {
    const server = serverOn(new Map());
    const { id } = await server.create(setupOf({ ...LONG, bots: ['optimal'] }));
    await expect
      .poll(() => server.read(id))
      .toMatchObject({ state: 'failed', message: expect.stringContaining('too large') });
  });
});
