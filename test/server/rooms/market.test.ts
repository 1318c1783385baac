import { beforeAll, expect, test } from 'vitest';
import { SeatLink } from '../../../server/net/seat-link.ts';
import { roomInMemory } from '../../support/room-in-memory.ts';
import { fetchAs, openClass, openMatch, refusal, resume } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

const market = { mode: 'market' };

test('firms take turns at one pool, see who tests whom, and keep their answers', async () => {
  const {
    host,
    seats: [ana, zoe],
  } = await openMatch(url, market, ['Ana', 'Zoë']);
  await host.must('room:start');
  expect(await zoe.test(1, 0, 0)).toMatchObject(refusal('not_your_turn'));
  const { passed } = await ana.test(1, 0, 2);
  expect(await ana.test(1, 0, 2)).toMatchObject({ passed });
  expect(await zoe.next('market:turn')).toMatchObject({ turns: [{ firm: 0, kind: 'test', candidate: 2 }], toMove: 1 });
  expect(JSON.stringify([await zoe.look(), zoe.received, host.received])).not.toContain('passed');
  await zoe.hire(1, 0, 2);
  expect(await ana.test(1, 1, 2)).toMatchObject(refusal('already_hired'));
  expect(await ana.hire(1, 1, 2)).toMatchObject(refusal('already_hired'));
  await ana.test(1, 1, 0);
  await ana.hire(1, 2, 0);
  const { results, values } = await zoe.next('round:revealed');
  expect(passed).toBe(values[2] >= 8);
  expect(results).toMatchObject([
    { name: 'Ana', value: values[0], skill: null, answers: [{ candidate: 2, passed }, { candidate: 0 }] },
    { name: 'Zoë', value: values[2], rating: null },
  ]);
  await host.must('room:start');
  expect((await ana.look()).table.firms.map(({ name }) => name)).toEqual(['Zoë', 'Ana']);
});

test('a socket that is told of the start only after a turn finds that turn in the start’s view, and gets the next as a push', () => {
  const match = roomInMemory('room:create', { ...market, scenario: 'eight-alike' });
  const { room, join, host, hire } = match;
  const [ana, zoe] = ['Ana', 'Zoë'].map((name) => join({ name }));
  const pushes = [];
  const link = new SeatLink({ emit: (...push) => pushes.push(push) }, room, room.seats.get(zoe));
  const now = { wall: 0, play: 0 };
  link.view(room, now);
  host('room:start');
  hire(ana, 1, 0, 1);
  link.tellAll(room, now);
  match.test(zoe, 1, 0, 0);
  link.tellPlay(room, now);
  expect(pushes.slice(0, 2)).toMatchObject([
    ['round:started', { view: { table: { turns: [{ firm: 0, kind: 'hire', candidate: 1 }], toMove: 1 } } }],
    ['market:turn', { from: 1, turns: [{ firm: 1, kind: 'test', candidate: 0 }] }],
  ]);
});

test('an absent firm hires its best remaining mean when its turn runs out', async () => {
  const scenario = { tests: 2, candidates: [{ values: [1] }, { values: [3] }, { values: [2] }] };
  const {
    host,
    seats: [ana, zoe],
  } = await openMatch(url, { ...market, scenario, seconds: 0.2 }, ['Ana', 'Zoë']);
  ana.close();
  await host.must('room:start');
  expect((await zoe.next('round:revealed')).results).toMatchObject([
    { hired: 1, timedOut: true },
    { hired: 2, timedOut: true },
  ]);
});

test('a market has two to six firms, and no more than candidates', async () => {
  const { host, code } = await openMatch(url, market, ['Ana']);
  expect(await host.ask('room:start')).toMatchObject(refusal('invalid'));
  const tryJoin = async (name) => (await connect(url)).ask('room:join', { code, name });
  expect([await tryJoin('B'), await tryJoin('C'), await tryJoin('D')]).toMatchObject([
    { ok: true },
    { ok: true },
    refusal('room_full'),
  ]);
  await expect(openMatch(url, { ...market, scenario: 'eight-alike' }, [...'ABCDEFG'])).rejects.toThrow(
    'room for 6 firms',
  );
});

test('a class is split into tables, and bots take the empty chairs', async () => {
  const plan = [{ scenario: 'eight-alike', tests: 1, mode: 'market' }];
  const { host, seats } = await openClass(url, { plan, tableSize: 3 }, [...'ABCDE']);
  await host.must('room:start');
  const views = await Promise.all(seats.map((seat) => seat.look()));
  expect([...new Set(views.map(({ table }) => String(table.firms.map(({ name }) => name))))]).toEqual([
    'A,B,C',
    'D,E,Rival',
  ]);
  for (const [i, seat] of seats.entries()) expect(await seat.hire(1, 0, i)).toEqual({ ok: true });
  await seats[3].next('market:turn', ({ turns }) => turns.some(({ firm }) => firm === 2));
  expect((await seats[4].next('round:revealed')).results[2]).toMatchObject({ bot: 'rival', timedOut: false });
  expect((await (await fetchAs(url, 'api/room/export/rounds.csv', host.token)).text()).match(/,market,/g)).toHaveLength(
    5,
  );
});

test('a table carries on after a crash, a bot’s pending turn included', async () => {
  const server = await startServer();
  const {
    host,
    seats: [ana],
  } = await openMatch(server.url, { ...market, bots: ['random'] });
  await host.must('room:start');
  const { passed } = await ana.test(1, 0, 1);
  await server.kill();
  const again = await resume((await server.restart()).url, ana.token);
  expect(again.view.answers).toEqual([{ candidate: 1, passed }]);
  await expect
    .poll(async () => (await again.look()).table, { interval: 300 })
    .toMatchObject({ toMove: 0, turns: [{ firm: 0 }, { firm: 1 }] });
});
