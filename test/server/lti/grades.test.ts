import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { runCli, scratchFolder } from '../../support/cli.ts';
import { addActivity, asStaff, asStudent, PEOPLE, platformFor } from '../../support/launches.ts';
import { startServer } from '../../support/server.ts';

const HOMEWORK = { closesAt: Date.UTC(2099, 0), graded: true };

/** `expect.poll` does not work in tests that run side by side. */
const eventually = (check, interval = 100) => vi.waitFor(check, { timeout: 60_000, interval });

let shared;
beforeAll(async () => {
  shared = await startBoth();
});

async function startBoth() {
  const server = await startServer();
  return { server, url: server.url, platform: await platformFor(server.url, ['--data', server.data]) };
}

async function openHomework({ platform, url }, homework = {}, grade = 'attempted') {
  const activity = await addActivity(
    platform,
    url,
    platform.addCourse(PEOPLE),
    { homework: { ...HOMEWORK, ...homework } },
    grade,
  );
  const host = await asStaff(platform, url, 't', activity);
  await host.platformTab({ fetchRoster: true });
  const gradebookComesTo = (scores) => eventually(() => expect(activity.scores).toEqual(scores));
  return { activity, host, ana: await asStudent(platform, url, 'a', activity), gradebookComesTo };
}

async function play(student, round) {
  await student.must('round:begin', { round });
  await student.hire(round, 0, 0);
  await student.next('round:revealed', (reveal) => reveal.round === round);
}

test.concurrent('grades follow a play, an excuse, a reset, the close and an extension', async () => {
  const { host, ana, gradebookComesTo } = await openHomework(shared);
  const { seat } = ana.view;
  await play(ana, 1);
  await gradebookComesTo({ a: 50 });
  await host.must('seat:excuse', { seat, round: 2 });
  await gradebookComesTo({ a: 100 });
  await host.must('seat:reset', { seat, round: 1 });
  await gradebookComesTo({ a: 0 });
  await host.must('room:end');
  await gradebookComesTo({ a: 0, z: 0, m: 0 });
  await host.must('seat:deadline', { seat, closesAt: HOMEWORK.closesAt });
  await play(ana, 1);
  await gradebookComesTo({ a: 100, z: 0, m: 0 });
  await host.must('seat:excuse', { seat, round: 1 });
  await gradebookComesTo({ a: null, z: 0, m: 0 });
});

test.concurrent('a student who returns to the course gets the grade that the platform deleted when they left', async () => {
  const { activity, host, ana, gradebookComesTo } = await openHomework(shared);
  await play(ana, 1);
  await gradebookComesTo({ a: 50 });
  const { a, ...others } = activity.course.people;
  activity.course.people = others;
  delete activity.scores.a;
  await eventually(async () => {
    const { grades } = await host.platformTab({ fetchRoster: true });
    expect([grades.upToDate, grades.rows.map(({ name }) => name)]).toEqual([true, ['Zoë', 'Max']]);
  }, 1_000);
  activity.course.people = { a, ...others };
  await asStudent(shared.platform, shared.url, 'a', activity);
  await gradebookComesTo({ a: 50 });
});

test.concurrent('a teacher who asks for the roster every second does not hold the grades back', async () => {
  const { activity, host, ana } = await openHomework(shared);
  await play(ana, 1);
  await eventually(async () => {
    await host.platformTab({ fetchRoster: true });
    expect(activity.scores).toEqual({ a: 50 });
  }, 1_000);
});

test.concurrent('held scores wait for the close, and the teacher can choose another grade and send it again', async () => {
  const { activity, host, ana, gradebookComesTo } = await openHomework(shared, { holdReviews: true }, 'none');
  await play(ana, 1);
  await ana.must('round:begin', { round: 2 });
  await ana.test(2, 0, 0);
  await host.platformTab({ grade: 'participation' });
  await eventually(async () =>
    expect((await host.platformTab()).grades).toMatchObject({ upToDate: true, waiting: expect.any(String) }),
  );
  expect(activity.posts).toBe(0);
  await host.must('room:end');
  await gradebookComesTo({ a: 50, z: 0, m: 0 });
  await host.platformTab({ grade: 'attempted' });
  await gradebookComesTo({ a: 100, z: 0, m: 0 });
  activity.scores = {};
  await host.platformTab({ sendAgain: true });
  await gradebookComesTo({ a: 100, z: 0, m: 0 });
});

test.concurrent('one refused grade is shown with its cause, and holds up no other', async () => {
  const { activity, host, ana, gradebookComesTo } = await openHomework(shared);
  activity.refuses = 'z';
  await play(ana, 1);
  await host.must('room:end');
  await gradebookComesTo({ a: 50, m: 0 });
  const failed = async () => (await host.platformTab()).grades.rows.filter(({ problem }) => problem);
  await eventually(async () =>
    expect(await failed()).toEqual([{ name: 'Zoë', problem: expect.stringContaining('422') }]),
  );
  activity.refuses = null;
  await gradebookComesTo({ a: 50, z: 0, m: 0 });
});

test.concurrent('grades survive an outage of the platform, a crash, and a move to a backup', async () => {
  const both = await startBoth();
  const { server, platform, url } = both;
  const { activity, host, ana, gradebookComesTo } = await openHomework(both);
  platform.down = true;
  await play(ana, 1);
  await eventually(async () => expect((await host.platformTab()).grades.problem).toContain('503'));
  const data = join(scratchFolder(), 'copy');
  await runCli(['backup', data, '--data', server.data]);
  await server.kill();
  platform.down = false;
  await startServer({ data, port: server.port });
  await gradebookComesTo({ a: 50 });
  expect((await asStudent(platform, url, 'a', activity)).view.seat).toBe(ana.view.seat);
});
