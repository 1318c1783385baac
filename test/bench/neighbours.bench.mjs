// How long one small room waits while others burden the server, beside how long it waits on the idle server.

import { once } from 'node:events';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { must, Players, rounded, SCENARIO } from './network/players.mjs';
import { withServer } from './network/server.mjs';

const STUDENTS = Number(process.env.STUDENTS ?? 10_000);
const ROUNDS = 3;
const rows = {};

/** Plays small rounds on deals while `burden` runs. It has a thread of its own, so that the burden's client does not delay it. */
async function measure(url, name, burden) {
  const neighbour = new Worker(join(import.meta.dirname, 'network/neighbour.mjs'), { workerData: url });
  await once(neighbour, 'message');
  const startedAt = performance.now();
  await burden();
  const seconds = (performance.now() - startedAt) / 1000;
  neighbour.postMessage('stop');
  const [waits] = await once(neighbour, 'message');
  await neighbour.terminate();
  const idle = name === 'idle' ? waits : rows.idle;
  rows[name] = rounded({ seconds, ...waits, ofIdle: waits.longestAnswerMs / idle.longestAnswerMs });
}

await withServer(async ({ url }) => {
  // The first run only warms the server up, and the second takes its place.
  for (const seconds of [2, 3]) await measure(url, 'idle', () => sleep(1000 * seconds));
  await measure(url, '30 rooms of 60 candidates and 60 tests', async () => {
    const costly = new Players({ tests: 0 });
    for (let room = 0; room < 30; room++) {
      const scenario = { tests: 60, candidates: [{ count: 60, family: 'uniform', min: 1, max: 100 + room }] };
      await costly.startRooms([url], 1, 1, { scenario, rounds: 1 });
    }
    await sleep(5_000);
    await costly.close();
  });
});

await withServer(async ({ url, usage }) => {
  const players = new Players({ tests: 4 });
  const host = await players.connect(url);
  const { code, hostToken } = await must(host, 'class:create', {
    title: 'Hall',
    plan: Array(ROUNDS).fill({ scenario: SCENARIO }),
  });
  await measure(url, `${STUDENTS} students join`, async () => {
    for (let seated = 0; seated < STUDENTS; seated += 100)
      await Promise.all(Array.from({ length: 100 }, () => players.seat(url, code, false)));
  });
  await measure(url, `they play ${ROUNDS} rounds at once`, async () => {
    for (let round = 1; round <= ROUNDS; round++) {
      await must(host, 'room:start', {});
      await players.until(round * STUDENTS);
    }
  });
  console.log(`Peak memory in play: ${Math.round((await usage()).peakMb)} MB`);
  for (const path of ['debrief', 'export/moves.csv', 'export/class.xlsx']) {
    await measure(url, `their ${path}`, async () => {
      const response = await fetch(`${url}/api/room/${path}`, { headers: { Authorization: `Bearer ${hostToken}` } });
      if (!response.ok) throw new Error(await response.text());
      await response.arrayBuffer();
    });
  }
  await measure(url, 'their class is deleted', () => must(host, 'room:delete', {}).then(() => sleep(3_000)));
  console.log(`Peak memory with the downloads: ${Math.round((await usage()).peakMb)} MB`);
  await players.close();
});
console.table(rows);

const MATCHES = 500;
await withServer(async ({ url, data, stop }) => {
  const players = new Players();
  for (let started = 0; started < MATCHES; started += 50) {
    await players.startRooms([url], 50, 1, {
      scenario: undefined,
      deal: { level: 1 },
      rounds: 3,
      bots: ['sequential'],
    });
    await players.until(3 * (started + 50));
  }
  await players.close();
  await stop();
  console.log(
    `Disk for a match of three rounds on deals: ${Math.round(statSync(join(data, 'shortlist.db')).size / MATCHES)} bytes`,
  );
});
