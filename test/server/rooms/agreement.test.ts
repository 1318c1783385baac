import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { formerNumbers } from '../../../server/rooms/actions/moved-rounds.ts';
import { roomInMemory } from '../../support/room-in-memory.ts';
import { fetchAs, joinRoom, openClass, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

// Cases in which the parts of a class could disagree, over real sockets. test/simulation looks for more of them at random.

let url;
beforeAll(async () => ({ url } = await startServer()));

const SURE_OR_RISKY = { tests: 1, candidates: [{ values: [40] }, { values: [0, 100] }, { values: [1] }] };

function rosterOf(source, columns, rows) {
  return { source, columns, students: rows.map((cells) => ({ name: cells[0], id: cells[1], cells })) };
}

const BLACKBOARD = rosterOf(
  'blackboard',
  ['Name', 'Student ID', 'Username'],
  [
    ['Ana', '451', 'ana1'],
    ['Zoë', '452', 'zoe2'],
  ],
);
const MOODLE = rosterOf(
  'moodle',
  ['Name', 'ID number', 'Email address'],
  [
    ['Ana', '451', 'ana@example.org'],
    ['Zoë', '452', 'zoe@example.org'],
  ],
);

const openHomework = (settings) =>
  openClass(url, { roster: BLACKBOARD, homework: { closesAt: Date.now() + 3_600_000 }, ...settings });
const download = (host, file) => fetchAs(url, `api/room/export/${file}`, host.token);
const rowsOf = async (host, file) => parse(await (await download(host, file)).text(), { bom: true, columns: true });

async function playRound({ host, seats }, round, hires) {
  await host.must('room:start', { round });
  for (const [i, seat] of seats.entries()) await seat.hire(round, 0, hires[i]);
  return Promise.all(seats.map((seat) => seat.next('round:revealed')));
}

describe('in a live class', () => {
  test('classmates are told of a rename, a removal and a readmission after the reveal', async () => {
    const room = await openClass(url, { plan: [{ scenario: SURE_OR_RISKY }] }, ['Ana', 'Zoë']);
    const {
      host,
      seats: [, zoe],
    } = room;
    await playRound(room, 1, [1, 2]);
    const sees = (rows) =>
      zoe.next(
        'seat:view',
        ({ reveal }) => String(reveal.standings.map(({ place, name }) => `${place} ${name}`)) === rows,
      );
    await host.must('seat:rename', { seat: 1, name: 'Anna' });
    await sees('1 Anna,2 Zoë');
    await host.must('seat:remove', { seat: 1 });
    await sees('1 Zoë');
    await host.must('seat:readmit', { seat: 1 });
    expect(await sees('1 Anna,2 Zoë')).toEqual(await zoe.look());
  });

  test('an excused round leaves the standings, the debrief and the grades, and stays in mean_rating', async () => {
    const room = await openClass(url, { plan: Array(2).fill({ scenario: SURE_OR_RISKY }) }, ['Ana']);
    const { host } = room;
    await playRound(room, 1, [1]);
    const [
      {
        results: [bad],
      },
    ] = await playRound(room, 2, [2]);
    await host.must('seat:excuse', { seat: 1, round: 2 });
    const debrief = await (await fetchAs(url, 'api/room/debrief', host.token)).json();
    expect([(await host.look()).standings[0].rating, debrief.overall.rating.mean]).toEqual([0, 0]);
    expect(bad.rating).toBeLessThan(0);
    expect(Number((await rowsOf(host, 'students.csv'))[0].mean_rating)).toBeCloseTo(bad.rating / 2);
  });

  test('a removed student is not counted, and is marked as gone in a market', async () => {
    const {
      host,
      seats: [ana, zoe],
    } = await openClass(url, { plan: [{ scenario: SMALL, mode: 'market' }], tableSize: 2 }, ['Ana', 'Zoë']);
    await host.must('room:start');
    await ana.hire(1, 0, 0);
    await host.must('seat:remove', { seat: 1 });
    expect((await host.look()).progress).toMatchObject({ seats: 1, playing: 1, finished: 0 });
    await zoe.hire(1, 0, 1);
    expect((await zoe.next('round:revealed')).results.map(({ mark }) => mark)).toEqual(['left', undefined]);
  });

  test('a test between two hires under no return is exported', async () => {
    const {
      host,
      seats: [ana],
    } = await openClass(url, { plan: [{ scenario: SMALL, order: 'no-return', hires: 2 }] }, ['Ana']);
    await host.must('room:start');
    await ana.hire(1, 0, 0);
    await ana.test(1, 1, 2);
    await ana.hire(1, 2, 2);
    await ana.next('round:revealed');
    expect((await rowsOf(host, 'moves.csv')).map(({ kind }) => kind)).toEqual(['hire', 'test', 'hire']);
    expect((await download(host, 'class.xlsx')).status).toBe(200);
  });

  test('a device that handed its seat on can take it back, and nobody else at that device can', async () => {
    const {
      code,
      host,
      seats: [first],
    } = await openClass(url, {}, ['Ana']);
    const key = 'key of Ana';
    const handOn = async (pass) => joinRoom(url, { code, pass: (await pass).pass, key: 'phone' });
    await handOn(first.must('seat:pass'));
    const back = await joinRoom(url, { code, key });
    await handOn(back.must('seat:pass'));
    expect([back.view.seat, (await joinRoom(url, { code, key, name: 'ana' })).view.seat]).toEqual([1, 1]);
    await handOn(host.must('seat:transfer', { seat: 1 }));
    expect(await first.ask('room:join', { code, key, name: 'Ana' })).toMatchObject(refusal('name_taken'));
    expect((await joinRoom(url, { code, key: 'key of Ana', name: 'Zoë' })).view.seat).toBe(2);
  });

  test('a phone that goes silent is offline, and its turn ends 20 seconds after its last sign of life', async () => {
    const {
      host,
      seats: [ana, zoe],
    } = await openClass(url, { plan: [{ scenario: SMALL, mode: 'market', seconds: 600 }], tableSize: 2 }, [
      'Ana',
      'Zoë',
    ]);
    ana.io.engine.transport.ws.pause();
    await host.must('room:start');
    const { remainingMs } = await zoe.next('seat:view', ({ table }) => table.firms[0].offline);
    expect(remainingMs).toBeLessThanOrEqual(15_000);
    ana.io.engine.transport.ws.resume();
  });

  test('names that look alike are marked wherever they are listed', async () => {
    const room = await openClass(url, {}, ['Ana', 'Аnа', 'Zoë']);
    const projector = await resume(url, room.host.view.projectorToken);
    expect(projector.view.arrivals).toEqual(['Ana (Player 1)', 'Аnа (Player 2)', 'Zoë']);
    const [, , { results, standings }] = await playRound(room, 1, [0, 0, 0]);
    for (const rows of [results, standings, (await projector.look()).standings]) {
      expect(
        rows
          .filter(({ mark }) => mark === 'lookalike')
          .map(({ seat }) => seat)
          .sort(),
      ).toEqual([1, 2]);
    }
  });
});

describe('in graded homework', () => {
  test.each([
    [BLACKBOARD, 'Username', { id: '453' }, { gradebookId: 'max3' }, 'max3'],
    [MOODLE, null, {}, { id: '453' }, '453'],
  ])(
    'a student who is added by hand can be left out of the grade file, or given an id',
    async (roster, column, added, edit, written) => {
      const { host } = await openHomework({ roster });
      expect(host.view.gradebookColumn).toBe(column);
      await host.must('class:roster', { add: [{ name: 'Max', ...added }] });
      const { error } = await (await download(host, 'grades.csv')).json();
      expect(error).toMatchObject({ message: expect.stringContaining('"Max"'), suggestion: 'unmatched=omit' });
      expect(await rowsOf(host, 'grades.csv?unmatched=omit')).toHaveLength(2);
      await host.must('class:student', { student: 2, ...edit });
      expect(Object.values((await rowsOf(host, 'grades.csv'))[2])).toContain(written);
    },
  );

  test('a corrected id reaches the grade file, and a corrected name the console', async () => {
    const [ana, zoe] = MOODLE.students;
    const { code, host } = await openHomework({ roster: { ...MOODLE, students: [{ ...ana, id: '999' }, zoe] } });
    expect((await rowsOf(host, 'grades.csv')).map((row) => row['ID number'])).toEqual(['999', '452']);
    await joinRoom(url, { code, studentId: '452' });
    await host.must('class:roster', { roster: { ...MOODLE, students: [{ ...zoe, name: 'Zoe Sample' }] } });
    expect((await host.look()).seats[0].name).toBe('Zoe Sample');
  });

  test('a new pass shuts out the old link and its devices, and keeps the moves', async () => {
    const { code, host } = await openHomework({ roster: MOODLE });
    const [{ pass: old }] = (await host.must('class:passes')).passes;
    const wrong = await joinRoom(url, { code, pass: old, key: 'wrong' });
    await wrong.must('round:begin', { round: 1 });
    await wrong.test(1, 0, 0);
    const { pass: transfer } = await wrong.must('seat:pass');
    const { pass } = await host.must('seat:new-pass', { seat: 1 });
    await wrong.next('room:left');
    for (const way of [{ pass: old }, { pass: transfer }, { studentId: '451' }, {}]) {
      expect((await wrong.ask('room:join', { code, key: 'wrong', ...way })).ok).toBe(false);
    }
    expect(await (await connect(url)).ask('room:resume', { token: wrong.token })).toMatchObject(refusal('not_found'));
    expect((await joinRoom(url, { code, pass })).view.answers).toHaveLength(1);
    await host.must('seat:remove', { student: 1 });
    expect((await host.must('class:passes')).passes).toMatchObject([
      { pass, email: 'ana@example.org' },
      { removed: true },
    ]);
  });

  test.each([0.1, 600])('a round of %d seconds that was begun cannot be given back for a new try', async (seconds) => {
    const { code } = await openHomework({ plan: [{ scenario: SMALL, seconds }] });
    const ana = await joinRoom(url, { code, studentId: '451' });
    await ana.must('round:begin', { round: 1 });
    if (seconds < 1) await ana.next('round:revealed');
    expect(await ana.ask('seat:release')).toMatchObject(refusal('forbidden'));
  });

  test('an excuse follows its round when an earlier one is removed', async () => {
    const plan = [1, 2, 3].map((tests) => ({ scenario: SMALL, tests }));
    const { host } = await openHomework({ plan });
    await host.must('seat:excuse', { student: 0, round: 2 });
    await host.must('class:plan', { from: 1, plan: plan.slice(1) });
    expect((await host.must('seat:record', { student: 0 })).rounds.map(({ excused }) => excused)).toEqual([
      true,
      false,
    ]);
  });

  test.each([
    ['ABC', 'BC', [2, 3]],
    ['ABC', 'CAB', [3, 1, 2]],
    ['AAA', 'XAA', [1, 2, 3]],
    ['AB', 'XAB', [null, 1, 2]],
    ['ABC', 'AX', [1, null]],
  ])('the rounds %s, edited to %s, are found again', (before, after, formerly) => {
    const rounds = (text) => ({
      scenarios: [],
      plan: [...text].map((tests) => ({ mode: 'solo', groups: [{ tests }] })),
    });
    expect(formerNumbers(rounds(before), rounds(after), 1)).toEqual(formerly);
  });

  test('paused homework is no longer paused once it closes', () => {
    const { host, wait, room } = roomInMemory('class:create', {
      title: 'Homework',
      plan: [{ scenario: SMALL }],
      homework: { closesAt: 1_000 },
    });
    host('room:pause', { paused: true });
    wait(1_000);
    expect(room).toMatchObject({ closed: true, paused: false });
  });
});

test('a league marks old standings, and has no row or bot of a student who has left', async () => {
  const { code, host } = await openHomework();
  const seats = [await joinRoom(url, { code, studentId: '451' }), await joinRoom(url, { code, studentId: '452' })];
  const headers = (token) => ({ Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' });
  const post = async (name, { token }, body) =>
    (
      await fetch(`${url}/api/room/league/${name}`, {
        method: 'POST',
        headers: headers(token),
        body: JSON.stringify(body),
      })
    ).json();
  const look = async ({ token }) => (await fetchAs(url, 'api/room/league', token)).json();
  await post('settings', host, { level: 1, open: true });
  for (const seat of seats) await post('entry', seat, { source: 'export default {}' });
  const row = { botName: 'Bot', tied: false, rating: 0.5, interval: [0, 1], forfeits: 0, fault: null };
  const standings = [1, 2].map((seat) => ({ ...row, seat, rank: seat }));
  expect(await post('results', host, { level: 1, seed: 's', standings })).toMatchObject({ outdated: false });
  expect(await post('settings', host, { level: 2, open: true })).toMatchObject({ outdated: true, playedLevel: 1 });
  await host.must('seat:remove', { seat: 1 });
  expect((await look(host)).standings).toMatchObject([{ seat: 2, rank: 1 }]);
  await host.must('seat:free', { seat: 2 });
  expect(await look(await joinRoom(url, { code, studentId: '452' }))).toMatchObject({ entries: [], standings: [] });
});
