import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { fetchAs, joinRoom, openClass, ROSTER, refusal, resume } from '../../support/rooms.ts';
import { connect, startServer, startServerWithClock } from '../../support/server.ts';

const HOUR = 3_600_000;
const inHours = (hours) => Date.now() + hours * HOUR;
let url;
beforeAll(async () => ({ url } = await startServer()));

test('homework can be joined before its opening time, and begun from then on without a reload', async () => {
  const { url, passADay } = await startServerWithClock();
  const opensAt = inHours(5);
  const { seats } = await openClass(url, { homework: { opensAt, closesAt: inHours(100) } }, ['Ana']);
  const [ana] = seats;
  expect(ana.view.room.homework).toMatchObject({ opensAt, closed: false });
  expect(await ana.ask('round:begin', { round: 1 })).toMatchObject(refusal('closed'));
  passADay();
  await expect.poll(async () => (await ana.look()).room.homework.opensAt).toBeUndefined();
  await ana.must('round:begin', { round: 1 });
});

test('the opening time can be moved or dropped until someone has begun, and outlasts a restart', async () => {
  const server = await startServer();
  const made = await openClass(server.url, { homework: { closesAt: inHours(10) } }, ['Ana']);
  expect(await made.host.ask('class:opening', { opensAt: inHours(11) })).toMatchObject(refusal('invalid'));
  const opensAt = inHours(2);
  await made.host.must('class:opening', { opensAt });
  await server.stop();
  await server.restart();
  const [host, ana] = [await resume(server.url, made.host.token), await resume(server.url, made.seats[0].token)];
  expect(ana.view.room.homework.opensAt).toBe(opensAt);
  await host.must('class:opening', { opensAt: null });
  await ana.must('round:begin', { round: 1 });
  expect((await host.ask('class:opening', { opensAt })).error.message).toContain('A student has begun');
});

test('an opening time in the past opens at once, and one after the closing time is refused', async () => {
  const { host } = await openClass(url, { homework: { opensAt: inHours(-1), closesAt: inHours(1) } });
  expect(host.view.room.homework).not.toHaveProperty('opensAt');
  await expect(openClass(url, { homework: { opensAt: inHours(2), closesAt: inHours(1) } })).rejects.toThrow(
    'before the closing time',
  );
});

test('a copy can have the roster, with corrected names and without removed students', async () => {
  const { host, code } = await openClass(url, { roster: ROSTER });
  await joinRoom(url, { code, studentId: '00452' });
  await host.must('seat:rename', { seat: 1, name: 'Zoë Corrected' });
  await host.must('seat:remove', { student: 0 });
  expect((await host.must('class:settings')).request).not.toHaveProperty('roster');
  const { request } = await host.must('class:settings', { withRoster: true });
  expect(request.roster.students.map(({ name }) => name)).toEqual(['Zoë Corrected', 'Ana Example']);
  const copy = await (await connect(url)).must('class:create', request);
  expect((await joinRoom(url, { code: copy.code, studentId: '00452' })).view.name).toBe('Zoë Corrected');
});

test.each([
  [
    'a Canvas gradebook',
    'Student,ID,SIS User ID,SIS Login ID,Section\n"Example, Ana",1,451,ana,=Monday\n"Sample, Zoë",2,452,zoe,',
  ],
  ['a plain list', 'Name,ID,Section\nAna Example,451,=Monday\nZoë Sample,452,'],
])('the sections of %s reach every table, as text', async (_kind, body) => {
  const { roster } = await (await fetch(`${url}/api/read/roster?filename=list.csv`, { method: 'POST', body })).json();
  const { host, code } = await openClass(url, { roster });
  const ana = await joinRoom(url, { code, studentId: '451' });
  await host.must('room:start');
  await ana.hire(1, 0, 0);
  await ana.next('round:revealed');
  const sectionsIn = async (table) => {
    const text = await (await fetchAs(url, `api/room/export/${table}.csv`, host.token)).text();
    return parse(text, { columns: true, bom: true }).map((row) => `${row.section}, version ${row.format_version}`);
  };
  const both = ["'=Monday, version 3", ', version 3'];
  expect(await Promise.all(['students', 'rounds', 'moves'].map(sectionsIn))).toEqual([both, both, [both[0]]]);
});
