import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findProgram, startPostgres, startRedis } from '../../support/services.ts';
import { must, Players, rounded, SCENARIO } from './players.mjs';
import { withServer } from './server.mjs';

const TICK_US = 10_000;

/** The CPU time of a process and its children, living or ended. */
function cpuUsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
  return (
    fields.slice(11, 15).reduce((sum, ticks) => sum + TICK_US * ticks, 0) +
    children.reduce((sum, child) => sum + cpuUsOf(child), 0)
  );
}

test('cost per move and per seat', { timeout: 600_000 }, async () => {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const rows = {};

  async function onCluster(work) {
    const database = postgres.newDatabase();
    const args = ['--database-url', database, '--redis-url', redis.url];
    return withServer((a) => withServer((b) => work([a, b], database), args), args);
  }

  for (const [name, rooms, seats, thinkMs] of [
    ['one room of 200, flat out', 1, 200, 0],
    ['200 rooms of one, flat out', 200, 1, 0],
    ['10 rooms of 200, a move a second', 10, 200, 1000],
  ]) {
    await onCluster(async (servers, database) => {
      const players = new Players({ thinkMs });
      await players.startRooms(
        servers.map(({ url }) => url),
        rooms,
        seats,
      );
      const serversUs = async () => (await servers[0].usage()).cpuUs + (await servers[1].usage()).cpuUs;
      const clocks = async () => [await serversUs(), cpuUsOf(postgres.pid()), cpuUsOf(redis.pid())];
      const { perMove, ...rest } = await players.measure(clocks, thinkMs > 0 ? 40 : 10);
      await players.close();
      const size = "SELECT pg_total_relation_size('facts') / count(*) FROM facts WHERE move >= 0";
      const storedBytes = Number(execFileSync(findProgram('psql'), [database, '-Atc', size]));
      rows[name] = rounded({
        serversUs: perMove[0],
        postgresUs: perMove[1],
        redisUs: perMove[2],
        storedBytes,
        ...rest,
      });
      expect(players.rounds).toBeGreaterThan(0);
    });
  }
  console.log('CPU and storage per move:');
  console.table(rows);

  await onCluster(async ([server]) => {
    const players = new Players();
    const host = await players.connect(server.url);
    const { code } = await must(host, 'room:create', { scenario: SCENARIO, draws: 'own', bots: ['sequential'] });
    const before = await server.usage(true);
    for (let batch = 0; batch < 20; batch++)
      await Promise.all(Array.from({ length: 100 }, () => players.seat(server.url, code, false)));
    await must(host, 'room:start', {});
    await players.until(2000);
    const after = await server.usage(true);
    await players.close();
    console.log(
      'Memory per seat, in KB:',
      rounded({ heap: (after.heapMb - before.heapMb) / 2, resident: (after.rssMb - before.rssMb) / 2 }),
    );
  });
  await postgres.stop();
});
