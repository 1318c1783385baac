import { createHash } from 'node:crypto';
import seedrandom from 'seedrandom';
import { beforeAll, expect, test } from 'vitest';
import { fetchAs, joinRoom, openMatch, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let url;
beforeAll(async () => ({ url } = await startServer()));

test('a round follows its commitment, with people and bots on one draw', async () => {
  const { host, code, seats } = await openMatch(url, { bots: ['alg-iid', 'alg-gen', 'sequential'] }, ['Ana', 'Zoë']);
  expect(code).toMatch(/^[CDFHJKMNPRTVWXY34679]{6}$/);
  await host.must('room:start');
  const { commitment } = await seats[0].next('round:started');
  const answers = [await seats[0].test(1, 0, 2), await seats[0].test(1, 1, 2)];
  await seats[0].hire(1, 2, 2);
  expect(await seats[0].next('room:progress', ({ finished }) => finished === 1)).toMatchObject({ playing: 2 });
  await seats[1].hire(1, 0, 0);

  const { seed, values, results } = await seats[0].next('round:revealed');
  expect(createHash('sha256').update(seed).digest('hex')).toBe(commitment);
  const random = seedrandom(seed);
  expect(values).toEqual([0, 1, 2].map(() => Math.floor(16 * random())));
  expect(answers).toEqual([
    { ok: true, passed: values[2] >= 8, testsLeft: 2 },
    { ok: true, passed: values[2] % 8 >= 4, testsLeft: 1 },
  ]);
  expect(results.map(({ name }) => name).sort()).toEqual(['ALG_gen', 'ALG_iid', 'Ana', 'Sequential optimum', 'Zoë']);
  for (const { hired, value, skill, luck } of results)
    expect([value, skill + luck]).toEqual([values[hired], expect.closeTo(value)]);
  expect(results.find(({ name }) => name === 'Zoë')).toMatchObject({
    skill: expect.closeTo(7.5),
    rating: expect.closeTo(0),
    basis: 'exact',
  });
  expect((await seats[1].next('round:revealed')).seed).toBe(seed);
});

test('a resent move gets its first answer and spends nothing, even after the next round has begun', async () => {
  const {
    host,
    seats: [seat],
  } = await openMatch(url);
  await host.must('room:start');
  const [first, again] = await Promise.all([seat.test(1, 0, 1), seat.test(1, 0, 1)]);
  expect(again).toEqual(first);
  expect(await seat.test(1, 0, 2)).toMatchObject(refusal('stale_move'));
  expect(await seat.hire(1, 0, 1)).toMatchObject(refusal('stale_move'));
  expect(await seat.test(1, 2, 1)).toMatchObject(refusal('stale_move'));
  expect(await seat.look()).toMatchObject({ testsLeft: 2, answers: [{ candidate: 1, passed: first.passed }] });
  await seat.hire(1, 1, 1);
  await seat.next('round:revealed');
  await host.must('room:start');
  expect([await seat.test(1, 0, 1), await seat.hire(1, 1, 1)]).toEqual([first, { ok: true }]);
  expect(await seat.test(1, 2, 1)).toMatchObject(refusal('round_over'));
});

test('the rules refuse by name', async () => {
  const {
    host,
    seats: [seat],
  } = await openMatch(url, { tests: 2, order: 'sequential', rounds: 1 });
  expect(await seat.test(1, 0, 0)).toMatchObject(refusal('round_over'));
  await host.must('room:start');
  expect(await host.ask('room:start')).toMatchObject(refusal('round_running'));
  expect(await host.ask('room:start', { round: 1 })).toEqual({ ok: true, round: 1 });
  expect(await seat.hire(1, 0, 3)).toMatchObject(refusal('invalid'));
  await seat.test(1, 0, 1);
  expect(await seat.test(1, 1, 0)).toMatchObject(refusal('out_of_order'));
  await seat.test(1, 1, 2);
  expect(await seat.test(1, 2, 2)).toMatchObject(refusal('no_tests_left'));
  expect(await seat.hire(1, 2, 0)).toEqual({ ok: true });
  expect(await seat.next('round:revealed')).toMatchObject({ over: true });
  expect(await host.ask('room:start')).toMatchObject(refusal('closed'));
});

test('when time runs out the seat hires its highest mean, is marked so, and earns no credit without a move', async () => {
  const scenario = { tests: 1, candidates: [{ values: [0, 4] }, { values: [1, 5] }] };
  const {
    host,
    seats: [seat],
  } = await openMatch(url, { scenario, seconds: 0.3 });
  await host.must('room:start');
  const { results, standings } = await seat.next('round:revealed');
  expect(results).toMatchObject([{ hired: 1, timedOut: true, rating: null }]);
  expect(standings).toMatchObject([{ rounds: 0, value: null }]);
  expect(await seat.hire(1, 0, 1)).toMatchObject(refusal('round_over'));
});

test('a key returns to its seat, a name does not, and two tabs stay in step', async () => {
  const {
    host,
    code,
    seats: [seat],
  } = await openMatch(url);
  const typed = `${code.slice(0, 3)}-${code.slice(3)} `.toLowerCase();
  const tab = await joinRoom(url, { code: typed, name: 'Other', key: 'key of Ana' });
  expect([tab.token, tab.view.name]).toEqual([seat.token, 'Ana']);
  expect(await (await connect(url)).ask('room:join', { code, name: 'Ana' })).toMatchObject(refusal('name_taken'));
  await host.must('room:start');
  const { passed } = await seat.test(1, 0, 2);
  expect(await tab.next('seat:view')).toMatchObject({ testsLeft: 2, answers: [{ candidate: 2, passed }] });
  await tab.hire(1, 1, 2);
  expect(await seat.next('seat:view')).toMatchObject({ hired: 2 });
  const { seed } = await tab.next('round:revealed');
  expect((await resume(url, seat.token)).view).toMatchObject({ phase: 'revealed', reveal: { seed } });
});

test('one socket can host and play, and play again', async () => {
  const { host, code } = await openMatch(url, { rounds: 1, bots: ['blind'] }, []);
  await host.must('room:join', { code, name: 'Ana' });
  for (const round of [1, 2]) {
    await host.must('room:start');
    await host.hire(round, 0, 0);
    const { standings, over } = await host.next('round:revealed');
    expect([over, standings]).toMatchObject([
      true,
      [
        { rounds: 1, place: 1 },
        { rounds: 1, place: 1 },
      ],
    ]);
    await host.must('room:rematch');
    expect(await host.next('seat:view')).toMatchObject({ phase: 'lobby', room: { firstRound: round + 1 } });
  }
});

test('a large room sends each seat its own row, the bots on its draw and the top ten', async () => {
  const names = Array.from({ length: 25 }, (_, i) => `Seat ${i}`);
  const { host, seats } = await openMatch(url, { draws: 'own', bots: ['blind'] }, names);
  await host.must('room:start');
  await Promise.all(seats.map((seat) => seat.hire(1, 0, 1)));
  const reveals = await Promise.all(seats.map((seat) => seat.next('round:revealed')));
  expect(new Set(reveals.map(({ seed }) => seed)).size).toBe(25);
  const all = (await host.must('round:results', { round: 1 })).results;
  expect(all.map(({ value }) => value)).toEqual(reveals.map(({ values }) => values[1]).sort((a, b) => b - a));
  reveals.forEach(({ results, values, standings }, i) => {
    const expected = new Set([...all.slice(0, 10).map(({ name }) => name), names[i], 'Blind']);
    expect(new Set(results.map(({ name }) => name))).toEqual(expected);
    expect(new Set(standings.map(({ name }) => name))).toEqual(expected);
    expect(results.find(({ bot }) => bot).value).toBe(values[0]);
  });
  const page = await seats[0].must('room:standings', { offset: 20, limit: 10 });
  expect([page.total, page.standings.length]).toEqual([25, 5]);
});

test('a round has a link that cannot be turned into another, and practice is marked', async () => {
  const { host, seats } = await openMatch(url, { practice: true }, ['Ana', 'Zoë']);
  await host.must('room:start');
  await Promise.all(seats.map((seat) => seat.hire(1, 0, 1)));
  const { link, seed } = await seats[0].next('round:revealed');
  expect(await (await fetchAs(url, `api/rounds/${link}`)).json()).toMatchObject({
    seed,
    practice: true,
    plays: [{ name: 'Ana' }],
  });
  expect((await fetchAs(url, `api/rounds/${link.replace('-1-1-', '-1-2-')}`)).status).toBe(404);
  expect((await seats[0].must('seat:history')).rounds).toMatchObject([{ round: 1, link }]);
});

test('a bot whose solver cannot reach the scenario is named as absent, and skill falls back to the mean', async () => {
  const {
    host,
    seats: [seat],
  } = await openMatch(url, { scenario: 'big-search', bots: ['optimal', 'sequential', 'alg-gen'] });
  await host.must('room:start');
  await seat.hire(1, 0, 99);
  const { absentBots, results } = await seat.next('round:revealed');
  expect(absentBots).toEqual(['optimal']);
  expect(results.find(({ you }) => you)).toMatchObject({
    basis: 'mean',
    skill: expect.closeTo(50.5),
    rating: expect.closeTo(0),
  });
  expect(results.find(({ bot }) => bot === 'alg-gen').answers.length).toBeGreaterThan(0);
});

test('a match waits once its people are removed; one of bots alone takes a further start calmly', async () => {
  const { host } = await openMatch(url, { bots: ['blind'] });
  await host.must('room:start');
  await host.must('seat:remove', { seat: 1 });
  await host.next('host:view', ({ standings }) => standings.length > 0);
  expect(await host.look()).toMatchObject({ round: 1, phase: 'revealed' });

  const bots = await openMatch(url, {}, []);
  const bot = await joinRoom(url, { code: bots.code, name: 'Bot', bot: true });
  await bots.host.must('room:start');
  await bot.hire(1, 0, 0);
  await bot.next('round:revealed');
  expect(await bots.host.ask('room:start')).toEqual({ ok: true, round: 2 });
});

test('hidden names stay hidden in a seat’s report', async () => {
  const { host, seats } = await openMatch(url, {}, ['Ana', 'Zoë']);
  await host.must('room:hide-names', { hidden: true });
  await host.must('room:start');
  for (const seat of seats) await seat.hire(1, 0, 0);
  await seats[0].next('round:revealed');
  const names = async ({ token }) =>
    (await (await fetchAs(url, 'api/room/report', token)).json()).bots.map(({ name }) => name);
  expect([await names(seats[0]), await names(host)]).toEqual([
    ['Ana', 'Player 2'],
    ['Ana', 'Zoë'],
  ]);
});

test('a costly scenario does not hold up the reveal in another room', async () => {
  const candidates = Array.from({ length: 1000 }, (_, i) => ({
    family: 'normal',
    mean: 500 + i / 10,
    sd: 50 + (i % 97),
    points: 20,
  }));
  const costly = await openMatch(url, {
    scenario: { tests: 150, candidates },
    bots: ['sequential', 'lookahead', 'optimal'],
  });
  const cheap = await openMatch(url, { scenario: { ...SMALL, name: 'Not yet solved' } });
  const order = [];
  for (const { host, seats } of [costly, cheap]) {
    await host.must('room:start');
    await seats[0].hire(1, 0, 0);
    seats[0].once('round:revealed', () => order.push(host));
  }
  await cheap.seats[0].next('round:revealed');
  expect(order).not.toContain(costly.host);
});
