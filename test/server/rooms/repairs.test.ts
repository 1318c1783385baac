import { parse } from 'csv-parse/sync';
import { beforeAll, describe, expect, test } from 'vitest';
import { runCli } from '../../support/cli.ts';
import { fetchAs, joinRoom, openClass, ROSTER, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer, startServerWithClock } from '../../support/server.ts';

const HOUR = 3_600_000;
let url;
beforeAll(async () => ({ url } = await startServer()));

const openHomework = (settings = {}, at = url) =>
  openClass(at, {
    plan: Array(3).fill({ scenario: SMALL }),
    roster: ROSTER,
    homework: { closesAt: Date.now() + HOUR, graded: true },
    ...settings,
  });

/** Plays a round by hiring the first candidate, and gives its view at the start and its reveal. */
async function play(seat, round) {
  await seat.must('round:begin', { round });
  const { view } = await seat.next('round:started');
  await seat.must('round:hire', { round, move: 0, candidate: 0 });
  return { view, reveal: await seat.next('round:revealed') };
}

async function table(host, file, at = url) {
  const response = await fetchAs(at, `api/room/export/${file}`, host.token);
  expect(response.status).toBe(200);
  return parse(await response.text(), { columns: true, bom: true });
}

const gradesOf = async (host, grade = 'participation') =>
  (await table(host, `grades.csv?system=canvas&item=Grade&grade=${grade}`)).slice(1).map((row) => row.Grade);

const passesOf = async (host) => (await host.must('class:passes')).passes.map(({ pass }) => pass);

describe('who is who', () => {
  test('an id shows its initials and nothing more, and takes no seat', async () => {
    const students = ['Zoë van Sample', 'Example, Ana', '李明'].map((name, i) => ({ name, id: `${i}`, cells: [] }));
    const { code, host } = await openClass(url, { roster: { ...ROSTER, students } });
    const stranger = await connect(url);
    const answers = await Promise.all(
      ['0', '1', '2'].map((studentId) => stranger.ask('room:initials', { code, studentId })),
    );
    expect(answers).toEqual(['Z. V. S.', 'A. E.', '李.'].map((initials) => ({ ok: true, initials })));
    expect(await stranger.ask('room:initials', { code, studentId: '9' })).toMatchObject(refusal('unknown_id'));
    expect((await host.look()).seats).toEqual([]);
  });

  test('a seat without a move is given back, and its student has every try', async () => {
    const { code, host } = await openHomework({ plan: [{ deal: { level: 1 } }] });
    const wrong = await joinRoom(url, { code, studentId: '00452', key: 'wrong' });
    await wrong.must('round:begin', { round: 1 });
    const { scenario } = await wrong.look();
    await wrong.must('seat:release');
    expect(await wrong.hire(1, 0, 0)).toMatchObject(refusal('forbidden'));
    expect(await host.look()).toMatchObject({ seats: [], absentPlaces: [0, 1, 2], progress: { seats: 0 } });
    const zoe = await joinRoom(url, { code, studentId: '00452', key: 'right' });
    expect(zoe.view).toMatchObject({ name: 'Zoë Sample', phase: 'lobby', nextRound: 1 });
    await zoe.must('round:begin', { round: 1 });
    expect((await zoe.look()).scenario).toEqual(scenario);
    expect((await joinRoom(url, { code, studentId: '00451', key: 'wrong' })).view.name).toBe('Ana Example');
  });

  test('a seat that has moved is freed only by the teacher, so nobody gives themselves a second try', async () => {
    const { code, host } = await openHomework();
    const ana = await joinRoom(url, { code, studentId: '00451' });
    await ana.must('round:begin', { round: 1 });
    await ana.test(1, 0, 0);
    expect(await ana.ask('seat:release')).toMatchObject(refusal('forbidden'));
    expect(await ana.must('room:initials', { code, studentId: '00451' })).toMatchObject({ shared: true });
    await host.must('seat:free', { seat: 1 });
    const owner = await joinRoom(url, { code, studentId: '00451' });
    expect((await play(owner, 1)).view.answers).toEqual([]);
  });

  test('a live round does not wait for a seat that was given back', async () => {
    const { code, host } = await openClass(url, { roster: ROSTER });
    const [ana, wrong] = [
      await joinRoom(url, { code, studentId: '00451' }),
      await joinRoom(url, { code, studentId: '00452' }),
    ];
    await host.must('room:start');
    await wrong.must('seat:release');
    await ana.hire(1, 0, 0);
    expect((await ana.next('round:revealed')).ranked).toBe(1);
  });

  test('by link only, an id is forbidden, and a link joins a locked room from any device', async () => {
    const { code, host } = await openHomework({ joinBy: 'link' });
    const stranger = await connect(url);
    for (const name of ['room:join', 'room:initials'])
      expect(await stranger.ask(name, { code, studentId: '00451' })).toMatchObject(refusal('forbidden'));
    await host.must('room:lock', { locked: true });
    const [pass] = await passesOf(host);
    const phone = await joinRoom(url, { code, pass, key: 'phone' });
    await phone.must('round:begin', { round: 1 });
    await phone.test(1, 0, 2);
    const laptop = await joinRoom(url, { code, pass, key: 'laptop' });
    expect(laptop.view).toMatchObject({ seat: 1, phase: 'playing', answers: [{ candidate: 2 }] });
    const own = await laptop.must('seat:pass');
    expect((await joinRoom(url, { code, pass: own.pass, key: 'tablet' })).view.seat).toBe(1);
  });
});

describe('putting things right', () => {
  test('only the host can', async () => {
    const { code, host } = await openHomework();
    const ana = await joinRoom(url, { code, studentId: '00451' });
    await play(ana, 1);
    const requests = {
      'class:roster': { add: [{ name: 'New', id: '1' }] },
      'seat:reset': { seat: 1, round: 1 },
      'seat:free': { seat: 1 },
      'seat:deadline': { seat: 1, closesAt: 9e12 },
    };
    for (const socket of [ana, await connect(url), await resume(url, host.view.projectorToken)])
      for (const [name, message] of Object.entries(requests))
        expect(await socket.ask(name, message), name).toMatchObject(refusal('forbidden'));
  });

  test('an added student can join, and is in the grade file under their id', async () => {
    const { code, host } = await openHomework();
    const add = [{ name: '=Late Comer', id: '777' }];
    expect(await host.must('class:roster', { add })).toMatchObject({ added: 1 });
    expect(await host.must('class:roster', { add })).toMatchObject({ added: 0 });
    expect(await host.ask('class:roster', { add: [{ name: 'Other', id: '777' }] })).toMatchObject(refusal('invalid'));
    await play(await joinRoom(url, { code, pass: (await passesOf(host))[3] }), 1);
    expect((await table(host, 'grades.csv?system=canvas&item=Grade')).at(-1)).toMatchObject({
      'SIS User ID': '777',
      Grade: '33.33',
    });
    expect(await table(host, 'changes.csv')).toMatchObject([{ change: 'student_added', name: "'=Late Comer" }]);
  });

  test('a roster that is uploaded again, in another order, moves nobody', async () => {
    const { code, host } = await openHomework();
    const passes = await passesOf(host);
    const students = [
      ['9', 'New Student'],
      ['452', 'Zoë Married'],
      ['453', 'Ana Example'],
    ].map(([id, name]) => ({ name, id, cells: [id, name] }));
    const answer = await host.must('class:roster', { roster: { source: 'list', columns: ['ID', 'Name'], students } });
    expect(answer).toMatchObject({ added: 1, missing: ['Ana Example'] });
    expect((await passesOf(host)).slice(0, 3)).toEqual(passes);
    expect((await joinRoom(url, { code, pass: passes[1] })).view.name).toBe('Zoë Married');
    const rows = (await table(host, 'grades.csv?system=canvas')).slice(1);
    expect(rows.map((row) => row['SIS User ID'])).toEqual(['00451', '452', '453', '9']);
  });

  test('a reset round is played again on a new deal, keeps its old link, and lasts a restart', async () => {
    const server = await startServer();
    const { code, host } = await openHomework({ plan: Array(2).fill({ deal: { level: 3 } }) }, server.url);
    const ana = await joinRoom(server.url, { code, studentId: '00451' });
    const first = await play(ana, 1);
    await play(ana, 2);
    await host.must('seat:reset', { seat: 1, round: 1 });
    expect(await ana.look()).toMatchObject({ phase: 'lobby', over: false, nextRound: 1 });
    const again = await play(ana, 1);
    const cards = ({ view }) => view.scenario.candidates.map(({ values, weights }) => `${values} ${weights}`).sort();
    expect(cards(again)).not.toEqual(cards(first));
    expect(again.reveal).toMatchObject({ over: true, standings: [{ rounds: 2 }] });
    expect(await ana.ask('round:begin', { round: 1 })).toMatchObject(refusal('round_over'));

    await server.stop();
    const later = await startServer({ data: server.data });
    const teacher = await resume(later.url, host.token);
    const { rounds } = await teacher.must('seat:record', { seat: 1 });
    expect(rounds[0]).toMatchObject({ link: again.reveal.link, earlierAttempts: [first.reveal.link] });
    for (const { reveal } of [first, again])
      expect(await (await fetchAs(later.url, `api/rounds/${reveal.link}`)).json()).toMatchObject({
        round: 1,
        seed: reveal.seed,
      });
    const own = (await table(teacher, 'rounds.csv', later.url)).filter(({ seat }) => seat === '1');
    expect(own).toMatchObject([
      { round: '1', attempt: '2', value: String(again.reveal.results[0].value), format_version: '2' },
      { round: '2', attempt: '1' },
    ]);
  });

  test('a round that is still running can be reset, and a live class refuses a reset', async () => {
    const { code, host } = await openHomework();
    const ana = await joinRoom(url, { code, studentId: '00451' });
    await ana.must('round:begin', { round: 1 });
    await ana.test(1, 0, 0);
    await host.must('seat:reset', { seat: 1, round: 1 });
    await ana.must('round:begin', { round: 1 });
    expect(await ana.test(1, 0, 1)).toMatchObject({ ok: true });
    expect((await host.must('seat:record', { seat: 1 })).rounds[0].earlierAttempts).toHaveLength(1);
    expect(await host.ask('seat:reset', { seat: 1, round: 3 })).toMatchObject(refusal('invalid'));
    const live = await openClass(url, {}, ['Ana']);
    expect(await live.host.ask('seat:reset', { seat: 1, round: 1 })).toMatchObject(refusal('invalid'));
  });

  test('excuses, dropped rounds and removals change the grades, and are listed', async () => {
    const { code, host } = await openHomework();
    const ana = await joinRoom(url, { code, studentId: '00451' });
    await play(ana, 1);
    await host.must('seat:remove', { student: 2 });
    expect(await gradesOf(host)).toEqual(['33.33', '0', '0']);
    expect((await table(host, 'students.csv'))[0]).toMatchObject({ format_version: '1' });
    await host.must('seat:excuse', { seat: 1, round: 2, excused: true });
    for (const round of [1, 2, 3]) await host.must('seat:excuse', { student: 1, round, excused: true });
    expect(await gradesOf(host)).toEqual(['50', 'EX', '0']);
    await host.must('class:grading', { dropLowest: 1, removed: 'omit' });
    expect(await gradesOf(host)).toEqual(['100', 'EX']);
    await host.must('seat:excuse', { seat: 1, round: 2, excused: false });
    expect(await gradesOf(host)).toEqual(['50', 'EX']);
    expect((await table(host, 'students.csv')).find(({ name }) => name === 'Zoë Sample')).toMatchObject({
      status: 'absent',
      rounds_excused: '1; 2; 3',
      lowest_dropped: '1',
      format_version: '2',
    });
    expect((await table(host, 'changes.csv')).map(({ change }) => change)).toEqual([
      'removed',
      ...Array(4).fill('round_excused'),
      'grading_set',
      'excuse_withdrawn',
    ]);
  });

  test('a student with a later deadline joins and plays after the close, and sees reviews only after their own', async () => {
    const { url, passADay } = await startServerWithClock();
    const { code, host } = await openHomework({ homework: { closesAt: Date.now() + HOUR, holdReviews: true } }, url);
    await host.must('room:end');
    await host.must('seat:deadline', { student: 1, closesAt: Date.now() + HOUR });
    const other = await connect(url);
    expect(await other.ask('room:join', { code, studentId: '00451' })).toMatchObject(refusal('closed'));
    const zoe = await joinRoom(url, { code, studentId: '00452' });
    expect(zoe.view.room.homework.closed).toBe(false);
    expect((await play(zoe, 1)).reveal.link).toBeNull();
    await zoe.must('round:begin', { round: 2 });
    passADay();
    expect(await zoe.next('round:revealed')).toMatchObject({ round: 2, over: true, link: expect.any(String) });
    expect(await zoe.ask('round:begin', { round: 3 })).toMatchObject(refusal('closed'));
  });

  test('rounds that nobody has begun can be edited, and the groups keep their treatments', async () => {
    const treatments = [{ name: 'Few', tests: 1 }, { name: 'Plain' }];
    const plan = [{ scenario: SMALL }, { scenario: 'two-candidates', tests: 2, seconds: 60 }];
    const { host, seats } = await openClass(url, { plan, treatments }, ['A', 'B']);
    expect((await host.must('class:settings')).request).toMatchObject({
      treatments,
      plan: [{ scenario: { name: 'Small' } }, plan[1]],
    });
    await host.must('room:start');
    await host.must('room:end');
    await seats[0].next('round:revealed');
    expect(await host.ask('class:plan', { from: 1, plan })).toMatchObject(refusal('invalid'));
    await host.must('class:plan', { from: 2, plan: [{ deal: { level: 1 } }, plan[1]] });
    await host.must('room:start');
    const views = await Promise.all(seats.map((seat) => seat.look()));
    expect(views.map(({ scenario, room }) => [scenario.tests, scenario.name, room.lastRound]).sort()).toEqual([
      [1, 'A new shortlist', 3],
      [2, 'A new shortlist', 3],
    ]);
    expect((await table(host, 'rounds.csv')).map(({ scenario }) => scenario)).toEqual(['Small', 'Small']);
  });

  test('the command line issues a new private link beside a running server, and students’ links keep working', async () => {
    const server = await startServer();
    const { code, host } = await openHomework({}, server.url);
    const [pass] = await passesOf(host);
    const issue = async () =>
      (await runCli(['private-link', code.toLowerCase(), '--data', server.data])).stdout.trim().split('#')[1];
    const [superseded, token] = [await issue(), await issue()];
    const stranger = await connect(server.url);
    expect(await stranger.ask('room:resume', { token: superseded })).toMatchObject(refusal('not_found'));
    const teacher = await resume(server.url, token);
    expect(await host.next('room:left')).toEqual({ reason: 'moved' });
    expect(await host.ask('room:delete')).toMatchObject(refusal('forbidden'));
    for (const old of [host.token, host.view.projectorToken])
      expect(await stranger.ask('room:resume', { token: old })).toMatchObject(refusal('not_found'));
    for (const each of [pass, (await passesOf(teacher))[0]])
      expect((await joinRoom(server.url, { code, pass: each })).view.seat).toBe(1);
  });
});

describe('fair results', () => {
  test('tests without a hire count as a move, and the released grade stays as it was', async () => {
    const { code, host } = await openClass(url, { plan: [{ scenario: SMALL }], roster: ROSTER });
    const careful = await joinRoom(url, { code, studentId: '00451' });
    await joinRoom(url, { code, studentId: '00452' });
    await host.must('room:start');
    await careful.test(1, 0, 0);
    await host.must('room:end');
    await careful.next('round:revealed');
    expect(await gradesOf(host, 'attempted')).toEqual(['100', '0', '0']);
    expect(await gradesOf(host)).toEqual(['0', '0', '0']);
  });

  test('someone who missed a round shares no place with those who did not, unless excused', async () => {
    const { host, seats } = await openClass(url, { plan: Array(3).fill({ scenario: SMALL }) }, [
      'Missed one',
      'All',
      'All too',
    ]);
    for (const round of [1, 2, 3]) {
      await host.must('room:start');
      for (const seat of seats.slice(round === 1 ? 1 : 0)) await seat.hire(round, 0, 0);
      if (round === 1) await host.must('room:end');
      await seats[1].next('round:revealed');
    }
    const places = async () =>
      (await host.must('room:standings', {})).standings.map(({ name, place }) => `${place} ${name}`);
    expect(await places()).toEqual(['1 All', '1 All too', '3 Missed one']);
    await host.must('seat:excuse', { seat: 1, round: 1, excused: true });
    expect(await places()).toEqual(['1 Missed one', '1 All', '1 All too']);
  });

  test('a market marks a firm that is offline, and shortens its turn until it is back', async () => {
    const plan = [{ scenario: SMALL, mode: 'market', seconds: 180 }];
    const { host, seats } = await openClass(url, { plan, tableSize: 2 }, ['Gone', 'Waiting']);
    await host.must('room:start');
    seats[0].close();
    const offline = async () => (await seats[1].look()).table.firms.map((firm) => firm.offline === true);
    await expect.poll(offline, { timeout: 15_000, interval: 400 }).toEqual([true, false]);
    expect((await seats[1].look()).remainingMs).toBeLessThanOrEqual(20_000);
    await resume(url, seats[0].token);
    await expect.poll(offline, { timeout: 15_000, interval: 400 }).toEqual([false, false]);
    expect((await seats[1].look()).remainingMs).toBeGreaterThan(100_000);
  });

  test.each([
    [
      'a live class',
      { plan: [{ deal: { level: 2 } }, { deal: { level: 2 }, mode: 'market', tests: 1 }], tableSize: 2 },
    ],
    ['homework', { plan: [{ deal: { level: 2 } }], homework: { closesAt: Date.now() + HOUR } }],
  ])(
    'a rehearsal of %s plays itself through to a debrief on its own deals',
    async (_name, settings) => {
      const { host } = await openClass(url, { ...settings, bots: ['random', 'sequential'], rehearsal: true });
      const wait = { timeout: 25_000, interval: 400 };
      if (settings.homework) await expect.poll(async () => (await host.look()).progress.finished, wait).toBe(24);
      for (const _round of settings.homework ? [] : settings.plan) {
        await host.must('room:start');
        await expect.poll(async () => (await host.look()).phase, wait).toBe('revealed');
      }
      const debrief = await (await fetchAs(url, 'api/room/debrief', host.token)).json();
      expect(debrief).toMatchObject({ title: 'Rehearsal: Class', students: 24 });
      expect(debrief.rounds[0]).toMatchObject({ ownDeals: true, firstMoves: [] });
      expect(debrief.scenarios.length).toBeLessThanOrEqual(settings.plan.length + debrief.mistakes.length);
      // Every play's skill is its own deal's optimum less its losses, so the means must agree too.
      const { optimum, blind, skill } = debrief.rounds[0];
      expect(skill.mean).toBeLessThanOrEqual(optimum + 1e-9);
      expect(optimum).toBeGreaterThan(1.1 * blind - 1e-9);
      expect((await table(host, 'rounds.csv')).filter(({ outcome }) => outcome !== 'finished')).toEqual([]);
    },
    60_000,
  );
});
