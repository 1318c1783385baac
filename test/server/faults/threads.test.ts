import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../../server/paths.ts';
import { scratchFolder } from '../../support/cli.ts';
import { fetchAs, joinRoom, openClass, openMatch, ROSTER, resume, SMALL } from '../../support/rooms.ts';
import { startServer } from '../../support/server.ts';

/** With this many tests, a round is scored in a thread and not in place. */
const LARGE = { ...SMALL, tests: 100 };
const FAULTY = { ...LARGE, name: 'Faulty' };

async function serverWith(fault) {
  const folder = scratchFolder();
  const path = join(folder, fault);
  writeFileSync(path, '');
  const preload = JSON.stringify(packagePath('test/support/thread-faults.cjs'));
  const server = await startServer({ env: { NODE_OPTIONS: `--require ${preload}`, FAULTS_FOLDER: folder } });
  return { ...server, isFaulty: () => existsSync(path), mend: () => rmSync(path) };
}

async function playRound(host, seat) {
  await host.must('room:start');
  await seat.test(1, 0, 0);
  await seat.hire(1, 1, 0);
  return seat.next('round:revealed');
}

const upload = (url) => fetch(`${url}/api/read/roster`, { method: 'POST', body: 'Ana Example\nZoë Sample\n' });

test('a system that refuses to lower a thread’s priority still gets its reports', async () => {
  const { url } = await serverWith('refuse-priority');
  const { host, seats } = await openClass(url, {}, ['Ana']);
  await playRound(host, seats[0]);
  expect((await fetchAs(url, 'api/room/debrief', host.token)).status).toBe(200);
});

test.each(['throw-at-start', 'exit-at-start'])('threads that %s stop neither the server nor a round', async (fault) => {
  const { url, mend } = await serverWith(fault);
  const { host, seats } = await openClass(url, { plan: [{ scenario: LARGE }] }, ['Ana']);
  expect((await playRound(host, seats[0])).results).toMatchObject([{ name: 'Ana', skill: null }]);
  const statuses = async () =>
    (await Promise.all([fetchAs(url, 'api/room/debrief', host.token), upload(url), upload(url)])).map((r) => r.status);
  expect(await statuses()).toEqual([503, 503, 503]);
  mend();
  expect(await statuses()).toEqual([200, 200, 200]);
  await expect.poll(async () => (await seats[0].look()).reveal.results[0].basis).toBe('exact');
});

test('a job whose thread crashes is tried again before the reveal', async () => {
  const { url, isFaulty } = await serverWith('crash-once');
  // Only the first round's scenario is solved ahead, so the second round's own job meets the crash.
  const { host, seats } = await openClass(url, { plan: [{ scenario: SMALL }, { scenario: FAULTY }] }, ['Ana']);
  await playRound(host, seats[0]);
  expect(isFaulty()).toBe(true);
  await host.must('room:start');
  await seats[0].hire(2, 0, 0);
  expect((await seats[0].next('round:revealed')).results).toMatchObject([{ basis: 'exact' }]);
  expect(isFaulty()).toBe(false);
});

test('a missing score is filled in after a restart, and equals the one that a healthy server gives', async () => {
  const server = await serverWith('fail-jobs');
  const settings = { roster: ROSTER, plan: [{ scenario: FAULTY }] };
  async function hireBlind() {
    const { host, code } = await openClass(server.url, settings);
    const seat = await joinRoom(server.url, { code, studentId: '00451' });
    await host.must('room:start');
    await seat.hire(1, 0, 0);
    return { host, seat, reveal: await seat.next('round:revealed') };
  }
  const grades = ({ host }) => fetchAs(server.url, 'api/room/export/grades.csv?system=canvas&grade=rating', host.token);

  const unlucky = await hireBlind();
  expect(unlucky.reveal.results).toMatchObject([{ skill: null, rating: null }]);
  expect((await (await grades(unlucky)).json()).error.message).toMatch('Round 1 is still being scored');
  await server.kill();
  server.mend();
  await server.restart();

  const healthy = await hireBlind();
  const { skill, basis, rating } = healthy.reveal.results[0];
  expect(basis).toBe('exact');
  const seat = await resume(server.url, unlucky.seat.token);
  await expect.poll(async () => (await seat.look()).reveal.results).toMatchObject([{ skill, basis, rating }]);
  expect((await seat.must('round:results', { round: 1 })).results).toMatchObject([{ skill, basis, rating }]);
  expect((await seat.must('room:standings')).standings[0]).toMatchObject({ skill, rating, rounds: 1 });
  expect((await seat.must('seat:history')).rounds).toMatchObject([{ rating }]);
  expect(await (await grades(unlucky)).text()).toBe(await (await grades(healthy)).text());
});

test('a late score of the last match stays out of a rematch’s standings', async () => {
  const { url, mend } = await serverWith('fail-jobs');
  const { host, seats } = await openMatch(url, { scenario: FAULTY, rounds: 1, bots: [] });
  await playRound(host, seats[0]);
  await host.must('room:rematch');
  mend();
  const results = async () => (await seats[0].must('round:results', { round: 1 })).results;
  await expect.poll(results).toMatchObject([{ basis: 'exact' }]);
  expect((await seats[0].must('room:standings')).standings).toEqual([]);
});

test('a small round is scored and revealed without any thread', async () => {
  const { url } = await serverWith('throw-at-start');
  const { host, seats } = await openMatch(url, { scenario: undefined, deal: { level: 4 }, bots: ['sequential'] });
  expect((await playRound(host, seats[0])).results).toMatchObject([{ basis: 'exact' }, { basis: 'exact' }]);
});
