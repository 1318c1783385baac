import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { folderHolds } from '../../support/cli.ts';
import { fetchAs, joinRoom, openClass, ROSTER, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const timed = (seconds) => ({
  plan: [
    { scenario: SMALL, seconds },
    { scenario: SMALL, seconds },
  ],
});
const tryJoin = async (request) => (await connect(url)).ask('room:join', request);

test.each([
  ['Zoë Sample', 'zoe\u0308  SAMPLE '],
  ['Straße', 'STRASSE'],
  ['示例 学生', '示例\u3000学生'],
  ['Ana', 'Ａｎ\u200dａ'],
  ['ΟΔΥΣΣΕΥΣ', 'οδυσσευς'],
])('%s takes the name %s too, and another is suggested', async (first, second) => {
  const { code } = await openClass(url, {}, [first]);
  const { error } = await tryJoin({ code, name: second });
  expect(error).toMatchObject({ code: 'name_taken', message: expect.stringContaining(error.suggestion) });
  expect(await tryJoin({ code, name: error.suggestion })).toMatchObject({ ok: true });
});

test.each(['', ' \u200b\u3164', 'x'.repeat(61)])('the name %j is refused', async (name) => {
  const { code } = await openClass(url);
  expect(await tryJoin({ code, name })).toMatchObject(refusal('invalid'));
});

test('treatments split the class evenly and set each group’s rules', async () => {
  const treatments = [
    { name: 'Few', tests: 1 },
    { name: 'Many', tests: 5, order: 'sequential' },
  ];
  const { host, seats } = await openClass(url, { treatments }, [...'ABCDEFGH']);
  await host.must('room:start');
  const views = await Promise.all(seats.map((seat) => seat.look()));
  const rules = views.map(({ testsLeft, scenario }) => `${testsLeft} ${scenario.order}`).sort();
  expect(rules).toEqual([...Array(4).fill('1 free'), ...Array(4).fill('5 sequential')]);
  expect(new Set(views.map(({ commitment }) => commitment)).size).toBe(8);
  expect(views[0].room).toMatchObject({ draws: 'own', rank: 'rating' });
});

test('a roster entry is claimed once, by id or personal link, and no other name reaches a student', async () => {
  const { host, code } = await openClass(url, { roster: ROSTER });
  expect(await tryJoin({ code, name: 'Ana Example' })).toMatchObject(refusal('id_required'));
  expect(await tryJoin({ code, studentId: '999' })).toMatchObject(refusal('unknown_id'));
  const zoe = await joinRoom(url, { code, studentId: ' 452' });
  expect(await tryJoin({ code, studentId: '00452' })).toMatchObject(refusal('already_claimed'));
  const { passes } = await host.must('class:passes');
  const ana = await joinRoom(url, { code, pass: passes[2].pass });
  expect([zoe.view.name, ana.view.name]).toEqual(['Zoë Sample', 'Ana Example']);
  expect((await host.look()).absent).toEqual([{ name: 'Ana Example', studentId: '00451' }]);

  await host.must('room:hide-names', { hidden: false });
  await host.must('room:start');
  await Promise.all([zoe, ana].map((seat) => seat.hire(1, 0, 0)));
  await zoe.next('round:revealed');
  await zoe.must('room:standings');
  await zoe.must('round:results', { round: 1 });
  expect(JSON.stringify(zoe.received)).not.toMatch(/Example|"00451"/);

  const newPhone = await joinRoom(url, { code, pass: passes[2].pass });
  expect(newPhone.view).toMatchObject({ seat: ana.view.seat, phase: 'revealed' });
  expect(await ana.next('room:left')).toEqual({ reason: 'moved' });
});

test('a pause stops moves and the clock; time can be added for one student or all', async () => {
  const {
    host,
    seats: [ana, zoe],
  } = await openClass(url, timed(60), ['Ana', 'Zoë']);
  await host.must('room:start');
  await host.must('room:pause', { paused: true });
  const { remainingMs } = await ana.next('seat:view', ({ room }) => room.paused);
  expect(await ana.test(1, 0, 0)).toMatchObject(refusal('paused'));
  await sleep(100);
  await host.must('room:extend', { seconds: 30 });
  await host.must('room:extend', { seconds: 100, seat: 2 });
  expect([(await ana.look()).remainingMs, (await zoe.look()).remainingMs]).toEqual([
    remainingMs + 30_000,
    remainingMs + 130_000,
  ]);
  await host.must('room:pause', { paused: false });
  expect(await ana.test(1, 0, 0)).toMatchObject({ ok: true });
  await host.must('room:end');
  expect((await zoe.next('round:revealed')).results).toMatchObject([{ timedOut: true }, { timedOut: true }]);
});

test('a standing allowance keeps the round open for that student alone', async () => {
  const {
    host,
    seats: [ana, zoe],
  } = await openClass(url, timed(0.2), ['Ana', 'Zoë']);
  await host.must('seat:allowance', { seat: 2, seconds: 600 });
  await host.must('room:start');
  host.close();
  expect(await ana.next('seat:view', ({ timedOut }) => timedOut)).toMatchObject({ phase: 'waiting' });
  expect(await zoe.hire(1, 0, 1)).toEqual({ ok: true });
  expect(await ana.next('round:revealed')).toMatchObject({ round: 1 });
});

test('a late joiner plays if there is time, and otherwise waits for the next round', async () => {
  const { host, code } = await openClass(url, timed(1), ['Ana']);
  await host.must('seat:allowance', { seat: 1, seconds: 600 });
  await host.must('room:start');
  await sleep(600);
  const tooLate = await joinRoom(url, { code, name: 'Too late' });
  expect(tooLate.view.phase).toBe('lobby');
  await host.must('room:extend', { seconds: 600 });
  const late = await joinRoom(url, { code, name: 'Late' });
  expect(await late.next('round:started')).toMatchObject({ round: 1, view: { phase: 'playing' } });
  await host.must('room:end');
  await late.next('round:revealed');
  await host.must('room:start');
  expect(await tooLate.next('round:started')).toMatchObject({ round: 2 });
});

test('a missed round neither helps nor harms, and one round out of three is provisional', async () => {
  const scenario = { tests: 0, candidates: [{ values: [1] }, { values: [2] }, { values: [3] }] };
  const { host, seats } = await openClass(url, { rank: 'value', plan: Array(3).fill({ scenario }) }, [
    'All',
    'Two',
    'One',
  ]);
  let reveal;
  for (const round of [1, 2, 3]) {
    await host.must('room:start');
    for (const [i, seat] of seats.entries()) if (round > i) await seat.hire(round, 0, i);
    if (round < 3) await host.must('room:end');
    reveal = await seats[0].next('round:revealed');
  }
  expect(reveal.standings).toMatchObject([
    { name: 'Two', value: 2, rounds: 2, place: 1, provisional: false },
    { name: 'All', value: 1, rounds: 3, place: 2 },
    { name: 'One', value: 3, rounds: 1, place: 3, provisional: true },
  ]);
});

test('the host locks, renames, removes, readmits and moves seats', async () => {
  const {
    host,
    code,
    seats: [ana, zoe],
  } = await openClass(url, {}, ['Ana', 'Zoë']);
  await host.must('room:lock', { locked: true });
  expect(await tryJoin({ code, name: 'New' })).toMatchObject(refusal('locked'));
  expect(await tryJoin({ code, key: 'key of Ana' })).toMatchObject({ ok: true });
  expect(await host.ask('seat:rename', { seat: 1, name: 'ZOË' })).toMatchObject(refusal('name_taken'));
  await host.must('seat:rename', { seat: 1, name: 'ANA' });
  await ana.next('seat:view', ({ name }) => name === 'ANA');

  await host.must('room:start');
  const { passed } = await zoe.test(1, 0, 0);
  await host.must('seat:remove', { seat: 2 });
  expect(await zoe.next('room:left')).toEqual({ reason: 'removed' });
  expect(await tryJoin({ code, key: 'key of Zoë' })).toMatchObject(refusal('removed'));
  await host.must('seat:readmit', { seat: 2 });
  await zoe.next('seat:view', ({ answers }) => answers.length === 1);

  const { pass } = await host.must('seat:transfer', { seat: 2 });
  const newPhone = await joinRoom(url, { code, pass: pass.toLowerCase(), key: 'new phone' });
  expect(newPhone.view).toMatchObject({ name: 'Zoë', answers: [{ candidate: 0, passed }] });
  expect(await tryJoin({ code, pass, key: 'new phone' })).toMatchObject({ ok: true });
  expect(await tryJoin({ code, pass, key: 'a third phone' })).toMatchObject(refusal('unknown_id'));
  expect(await zoe.test(1, 1, 0)).toMatchObject(refusal('forbidden'));

  await ana.hire(1, 0, 0);
  await host.must('seat:remove', { seat: 2 });
  expect((await ana.next('round:revealed')).results).toMatchObject([{ name: 'ANA' }]);
});

test('the projector can hide names, and the console shows who is online', async () => {
  const {
    host,
    seats: [ana],
  } = await openClass(url, {}, ['Ana']);
  const projector = await resume(url, host.view.projectorToken);
  expect(projector.view).toMatchObject({ arrivals: ['Ana'], publicUrl: null, networkUrls: [] });
  await host.must('room:hide-names', { hidden: true });
  await host.must('room:start');
  await ana.hire(1, 0, 0);
  expect(await projector.next('projector:view', ({ phase }) => phase === 'revealed')).toMatchObject({
    arrivals: [],
    standings: [{ name: 'Player 1' }],
  });
  expect(JSON.stringify(projector.received)).not.toContain(host.token);
  ana.close();
  await host.next('host:view', ({ seats }) => seats[0]?.online === false);
});

test('deleting a class leaves no trace of it in the data folder', async () => {
  const server = await startServer();
  const {
    host,
    code,
    seats: [seat],
  } = await openClass(server.url, {}, ['Unmistakable']);
  await host.must('room:start');
  await seat.hire(1, 0, 0);
  const { link } = await seat.next('round:revealed');
  expect(folderHolds(server.data, 'Unmistakable')).toBe(true);
  await host.must('room:delete');
  expect(await seat.next('room:left')).toEqual({ reason: 'deleted' });
  expect(await host.ask('room:join', { code, name: 'Ana' })).toMatchObject(refusal('not_found'));
  expect((await fetchAs(server.url, `api/rounds/${link}`)).status).toBe(404);
  await server.stop();
  expect(folderHolds(server.data, 'Unmistakable')).toBe(false);
});

test('sitting out every other round wins nothing', async () => {
  const { host, seats } = await openClass(
    url,
    { plan: Array(2).fill({ scenario: { tests: 0, candidates: [{ values: [1] }, { values: [2] }] } }), rank: 'value' },
    ['Both', 'One'],
  );
  await host.must('room:start');
  await Promise.all(seats.map((seat, i) => seat.hire(1, 0, i)));
  await seats[0].next('round:revealed');
  await host.must('room:start');
  await seats[0].hire(2, 0, 0);
  await host.must('room:end');
  expect((await seats[0].next('round:revealed')).standings.map(({ name }) => name)).toEqual(['Both', 'One']);
});

test('in a market the console shows each table, and whose turn it is', async () => {
  const plan = [{ scenario: SMALL, mode: 'market' }];
  const { host } = await openClass(url, { plan, tableSize: 2 }, ['A', 'B', 'C', 'D']);
  await host.must('room:start');
  expect((await host.look()).seats.map(({ table }) => [table.number, table.toMove])).toEqual([
    [1, true],
    [1, false],
    [2, true],
    [2, false],
  ]);
});

test('a late request to end a round does not end the next', async () => {
  const {
    host,
    seats: [ana],
  } = await openClass(url, {}, ['Ana']);
  await host.must('room:start');
  await host.must('room:end', { round: 1 });
  await ana.next('round:revealed');
  await host.must('room:start');
  expect(await host.ask('room:end', { round: 1 })).toMatchObject(refusal('round_over'));
  expect(await ana.look()).toMatchObject({ round: 2, phase: 'playing' });
});

test('on a shared device each student id keeps its own seat', async () => {
  const { code } = await openClass(url, { roster: ROSTER });
  const names = [];
  for (const studentId of ['00451', '00452', '451', '452']) {
    names.push((await joinRoom(url, { code, studentId, key: 'lab computer' })).view.name);
  }
  expect(names).toEqual(['Ana Example', 'Zoë Sample', 'Ana Example', 'Zoë Sample']);
  expect(await tryJoin({ code, studentId: '9', key: 'lab computer' })).toMatchObject(refusal('unknown_id'));
});

test('news that takes many slices reaches every seat of a large class', async () => {
  const scenario = { tests: 1, candidates: Array(19).fill({ family: 'exponential', mean: 5, points: 1000 }) };
  const names = Array.from({ length: 30 }, (_, i) => `Student ${i}`);
  const { host, seats } = await openClass(url, { plan: [{ scenario }] }, names);
  await host.must('room:start');
  for (const seat of seats) expect((await seat.next('round:started')).round).toBe(1);
});
