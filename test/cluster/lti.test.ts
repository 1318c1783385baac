import { afterAll, beforeAll, expect, test } from 'vitest';
import { runCli } from '../support/cli.ts';
import { addActivity, asStaff, asStudent, launch, PEOPLE, platformFor } from '../support/launches.ts';
import { startServer } from '../support/server.ts';
import { startPostgres, startRedis } from '../support/services.ts';

let postgres;
let redis;
beforeAll(async () => {
  [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
});
afterAll(() => postgres.stop());

test('a platform’s class is copied to PostgreSQL, where either server finishes a launch and each grade is sent once', async () => {
  const first = await startServer();
  const { url } = first;
  const platform = await platformFor(url, ['--data', first.data]);
  const course = platform.addCourse(PEOPLE);
  const activity = await addActivity(platform, url, course);
  const before = await asStudent(platform, url, 'z', activity);
  await first.stop();

  const store = ['--database-url', postgres.newDatabase()];
  expect(await runCli(['copy', '--data', first.data, ...store])).toMatchObject({ code: 0 });
  const args = [...store, '--redis-url', redis.url];
  const [, other] = await Promise.all([startServer({ args, port: first.port }), startServer({ args })]);
  const there = { to: `${other.url}/lti/launch` };
  const host = await asStaff(platform, url, 't', activity, there);
  const zoe = await asStudent(platform, other.url, 'z', activity, there);
  expect(zoe.view.seat).toBe(before.view.seat);
  await host.platformTab({ fetchRoster: true });
  await host.must('room:start');
  await zoe.hire(1, 0, 0);
  await expect.poll(() => activity.scores, { timeout: 60_000 }).toEqual({ z: 100, a: 0, m: 0 });
  await expect.poll(async () => (await host.platformTab()).grades.upToDate).toBe(true);
  expect(activity.posts).toBe(3);

  const fresh = await addActivity(platform, url, course, { title: 'Week 2' });
  const launches = ['a', 'z', 'm', 'a'].map((user, i) => launch(platform, user, fresh, i % 2 ? there : {}));
  expect(new Set((await Promise.all(launches)).map(({ pathname }) => pathname)).size).toBe(1);
});
