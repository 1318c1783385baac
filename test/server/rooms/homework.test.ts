import { beforeAll, expect, test } from 'vitest';
import { fetchAs, joinRoom, openClass, ROSTER, refusal, SMALL } from '../../support/rooms.ts';
import { connect, startServer, startServerWithClock } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const inAnHour = (more) => ({ closesAt: Date.now() + 3_600_000, ...more });

test('each student sets their own pace, and has one try at each round', async () => {
  const {
    host,
    seats: [ana, zoe],
  } = await openClass(url, { homework: inAnHour(), bots: ['sequential'] }, ['Ana', 'Zoë']);
  expect(await host.ask('room:start')).toMatchObject(refusal('invalid'));
  expect(await ana.ask('round:begin', { round: 2 })).toMatchObject(refusal('invalid'));
  await zoe.must('round:begin', { round: 1 });
  const { commitment } = await zoe.next('round:started');
  await zoe.must('round:begin', { round: 1 });
  for (const round of [1, 2]) {
    await ana.must('round:begin', { round });
    await ana.hire(round, 0, 0);
    const { results, over } = await ana.next('round:revealed');
    expect([results.length, over]).toEqual([2, round === 2]);
    expect(await ana.ask('round:begin', { round })).toMatchObject(refusal('round_over'));
  }
  expect(await ana.ask('round:begin', { round: 3 })).toMatchObject(refusal('closed'));
  expect(await zoe.look()).toMatchObject({ phase: 'playing', commitment, reveal: null });
  expect(await zoe.ask('round:results', { round: 1 })).toMatchObject(refusal('not_found'));
  expect((await host.look()).progress).toMatchObject({ seats: 2, finished: 1 });
});

test('reviews are held back until it closes', async () => {
  const { host, code } = await openClass(url, {
    roster: ROSTER,
    bots: ['optimal'],
    homework: inAnHour({ graded: true, holdReviews: true }),
  });
  const ana = await joinRoom(url, { code, studentId: '00451' });
  await ana.must('round:begin', { round: 1 });
  await ana.hire(1, 0, 0);
  const held = await ana.next('round:revealed');
  expect(held).toMatchObject({ link: null, standings: [], results: Array(2).fill({ skill: null, rating: null }) });
  expect(held.results.find(({ bot }) => bot).answers).toBeNull();
  expect((await ana.must('seat:history')).rounds).toMatchObject([{ rating: null, link: null }]);
  const debrief = async (token) => (await fetchAs(url, 'api/room/debrief', token)).status;
  expect([await debrief(host.view.projectorToken), await debrief(host.token)]).toEqual([403, 200]);
  await host.must('room:end');
  expect(await debrief(host.view.projectorToken)).toBe(200);
  const { reveal } = await ana.next('seat:view');
  expect(reveal.results.find(({ you }) => you).rating).toBeCloseTo(0);
  expect((await fetchAs(url, `api/rounds/${reveal.link}`)).status).toBe(200);
});

test('while reviews are held, the order of the results says nothing of the rating', async () => {
  const scenario = { tests: 12, candidates: [{ values: [50] }, { values: [0, 5000], weights: [999, 1] }] };
  const { seats } = await openClass(
    url,
    { plan: [{ scenario }], bots: ['optimal'], homework: inAnHour({ holdReviews: true }) },
    ['Ana'],
  );
  await seats[0].must('round:begin', { round: 1 });
  await seats[0].hire(1, 0, 0);
  // The bot is rated higher, and all but always hires the same value.
  const { results } = await seats[0].next('round:revealed');
  expect(results[0].you).toBe(results[0].value === results[1].value);
});

test('a student is told of a round’s time limit before beginning it', async () => {
  const plan = [{ scenario: SMALL, seconds: 90 }, { scenario: SMALL }];
  const { host, seats } = await openClass(url, { plan, homework: inAnHour() }, ['Ana']);
  await host.must('seat:allowance', { seat: 1, seconds: 30 });
  expect((await seats[0].look()).nextSeconds).toBe(120);
  await seats[0].must('round:begin', { round: 1 });
  expect((await seats[0].look()).nextSeconds).toBeNull();
});

test('a student who is removed by mistake keeps their try', async () => {
  const {
    host,
    seats: [ana],
  } = await openClass(url, { homework: inAnHour() }, ['Ana']);
  await ana.must('round:begin', { round: 1 });
  await host.must('seat:remove', { seat: 1 });
  await host.must('seat:readmit', { seat: 1 });
  expect(await ana.hire(1, 0, 0)).toEqual({ ok: true });
});

test('the closing time ends open rounds, and the host can open it again', async () => {
  const { url, passADay } = await startServerWithClock();
  const {
    host,
    code,
    seats: [ana],
  } = await openClass(url, { homework: inAnHour() }, ['Ana']);
  await ana.must('round:begin', { round: 1 });
  passADay();
  expect(await ana.next('round:revealed')).toMatchObject({ over: true, results: [{ timedOut: true }] });
  expect(await ana.ask('round:begin', { round: 2 })).toMatchObject(refusal('closed'));
  expect(await (await connect(url)).ask('room:join', { code, name: 'Zoë' })).toMatchObject(refusal('closed'));
  await host.must('room:extend', { seconds: 600 });
  expect(await ana.ask('round:begin', { round: 2 })).toEqual({ ok: true });
});

test.each([
  [{ homework: inAnHour({ graded: true }) }, 'needs a roster'],
  [{ homework: { closesAt: 5 } }, 'already passed'],
  [{ homework: inAnHour(), draws: 'same' }, 'own draws'],
  [{ homework: inAnHour(), plan: [{ scenario: SMALL, mode: 'market' }] }, 'cannot be homework'],
  [{ roster: { ...ROSTER, students: [ROSTER.students[0], ROSTER.students[0]] } }, 'have the id "00451"'],
])('settings %# are refused with their cause', async (settings, cause) => {
  await expect(openClass(url, settings)).rejects.toThrow(cause);
});
