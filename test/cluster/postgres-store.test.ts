import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PostgresStore } from '../../server/store/postgres.ts';
import { runCli } from '../support/cli.ts';
import { fetchAs, openClass, resume, SMALL } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';
import { findProgram, startPostgres } from '../support/services.ts';
import { storeSuite } from '../support/store-suite.ts';

let postgres;
beforeAll(async () => {
  postgres = await startPostgres();
});
afterAll(() => postgres.stop());

const open = (url) => PostgresStore.open(url, () => {});
const fact = (seq) => ({ seq, round: null, seat: null, move: null, body: '' });

storeSuite(() => {
  const url = postgres.newDatabase();
  return () => open(url);
});

test('stores that open together migrate once, and then write to one room in turn', async () => {
  const url = postgres.newDatabase();
  const stores = await Promise.all(Array.from({ length: 6 }, () => open(url)));
  const row = { code: 'A', dueAt: null, touchedAt: 1 };
  await stores[0].transact(new Map([['A', 0]]), () => [{ code: 'A', row, facts: [fact(1)] }]);
  const append = (store) =>
    store.transact(new Map([['A', 1]]), (news) => [{ code: 'A', facts: [fact(2 + news.get('A').facts.length)] }]);
  await Promise.all([...stores, ...stores].map(append));
  expect(await stores[1].readFacts('A', 0, 100)).toHaveLength(13);
  const ahead = (seq) =>
    stores[1].roomsAhead(
      new Map([
        ['A', seq],
        ['GONE', 4],
      ]),
    );
  expect([await ahead(12), await ahead(13)]).toEqual([['A', 'GONE'], ['GONE']]);
  await Promise.all(stores.map((store) => store.close()));
});

test('a database from a newer version is refused', async () => {
  const url = postgres.newDatabase();
  await (await open(url)).close();
  execFileSync(findProgram('psql'), [url, '-c', 'INSERT INTO schema_version VALUES (999)']);
  expect(await runCli(['serve', '--port', '0', '--database-url', url])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('newer Shortlist'),
  });
});

test('a data folder is copied whole: finished rounds, a live round, its deadline and a tournament', async () => {
  const before = await startServer();
  const {
    host,
    seats: [seat],
  } = await openClass(before.url, { plan: Array(2).fill({ scenario: SMALL, seconds: 600 }) }, ['Zoë']);
  await host.must('room:start');
  await seat.hire(1, 0, 0);
  const { link } = await seat.next('round:revealed');
  await host.must('room:start');
  await seat.test(2, 0, 1);
  const request = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({ scenario: 'two-candidates', bots: ['blind'], rounds: 10 }),
  };
  const { id } = await (await fetch(`${before.url}/api/tournaments`, request)).json();
  await expect
    .poll(async () => (await fetch(`${before.url}/api/tournaments/${id}`)).json())
    .toMatchObject({ state: 'finished' });
  const paths = [`api/rounds/${link}`, 'api/room/export/moves.csv', `api/tournaments/${id}`];
  const read = (url) => Promise.all(paths.map(async (path) => (await fetchAs(url, path, host.token)).text()));
  const [texts, view] = [await read(before.url), await seat.look()];

  const url = postgres.newDatabase();
  const copy = () => runCli(['copy', '--data', before.data, '--database-url', url]);
  expect(await copy()).toMatchObject({ code: 2, stderr: expect.stringContaining('in use') });
  await before.stop();
  expect(await copy()).toMatchObject({ code: 0, stdout: expect.stringContaining('1 rooms') });
  expect(await copy()).toMatchObject({ code: 2, stderr: expect.stringContaining('already holds data') });

  const after = await startServer({ env: { SHORTLIST_DATABASE_URL: url } });
  expect(await read(after.url)).toEqual(texts);
  expect((await resume(after.url, seat.token)).view).toEqual({
    ...view,
    remainingMs: expect.closeTo(view.remainingMs, -5),
  });
});

test('a private link is issued again beside a running server', async () => {
  const database = ['--database-url', postgres.newDatabase()];
  const { url } = await startServer({ args: database });
  const { code } = await openClass(url);
  const { stdout } = await runCli(['private-link', code, ...database]);
  expect((await resume(url, stdout.trim().split('#')[1])).view).toMatchObject({ role: 'host', room: { code } });
});
