import { beforeAll, expect, test } from 'vitest';
import { dealAt } from '../../../server/deals/dealing.ts';
import { dealFor } from '../../../server/rooms/rounds/deals.ts';
import { dailyBinOf } from '../../../shared/deals/daily.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { roundProblems } from '../../../shared/protocol/verify-round.ts';
import { roomInMemory } from '../../support/room-in-memory.ts';
import { fetchAs, joinRoom, openClass, openMatch, refusal, resume } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

let server;
let url;
beforeAll(async () => {
  server = await startServer();
  url = server.url;
});

/** Equal for two scenarios that differ only in their cards' order and names. */
const dealIn = ({ tests, candidates }) =>
  `${tests} ${candidates.map(({ values, weights }) => `${values}/${weights}`).sort()}`;
const openDealt = (at, settings, names) => openMatch(at, { scenario: undefined, ...settings }, names);

/** Starts a round in which each seat tests the first card and hires it. Gives each seat's view and reveal. */
async function playRound({ host, seats }, round) {
  await host.must('room:start', { round });
  const views = [];
  for (const seat of seats) {
    views.push((await seat.next('round:started')).view);
    await seat.test(round, 0, 0);
    await seat.hire(round, 1, 0);
  }
  return { views, reveals: await Promise.all(seats.map((seat) => seat.next('round:revealed'))) };
}

test('a match on deals follows the order of its seed, also after a restart, and each round verifies', async () => {
  const own = await startServer();
  const room = await openDealt(own.url, { deal: { level: 3, seed: 'ours', from: 5 }, bots: ['optimal'] }, [
    'Ana',
    'Zoë',
  ]);
  expect(room.seats[0].view).toMatchObject({ level: 3, scenario: { tests: 3 } });
  expect(dealIn(room.seats[0].view.scenario)).not.toBe(dealIn(dealAt(3, 'ours', 5)));
  const links = [];
  for (const round of [1, 2]) {
    const { views, reveals } = await playRound(room, round);
    expect(views.map(({ scenario }) => scenario)).toEqual(Array(2).fill(dealAt(3, 'ours', 4 + round)));
    expect(reveals[0].results.find(({ bot }) => bot).rating).toBeCloseTo(1, 9);
    links.push(reveals[0].link);
  }
  await room.host.must('room:start');
  await own.kill();
  const back = await own.restart();
  expect((await resume(back.url, room.seats[0].token)).view.scenario).toEqual(dealAt(3, 'ours', 7));
  const file = await (await fetchAs(back.url, `api/rounds/${links[0]}`)).json();
  expect(file.scenario).toEqual(dealAt(3, 'ours', 5));
  expect(roundProblems(file, parseScenario(file.scenario))).toEqual([]);
  const report = await (await fetchAs(back.url, 'api/room/report', room.host.token)).json();
  expect(report.bots.map(({ exact }) => exact ?? null)).toEqual([null, null, null]);
  await back.stop();
});

test('under own draws each seat has its own deal, and the exports name that seat’s candidates', async () => {
  const room = await openClass(url, { plan: [{ deal: { level: 2 } }] }, ['Ana', 'Zoë']);
  const { views } = await playRound(room, 1);
  expect(dealIn(views[0].scenario)).not.toBe(dealIn(views[1].scenario));
  const rows = (await (await fetchAs(url, 'api/room/export/rounds.csv', room.host.token)).text()).split('\n');
  views.forEach(({ scenario }, seat) => {
    expect(rows[seat + 1]).toContain(`,${scenario.candidates[0].name},`);
  });
});

test('a treatment may change a deal’s rules, and the view then names no level', async () => {
  const treatments = [{ name: 'Plain' }, { name: 'More', tests: 7 }];
  const room = await openClass(url, { plan: [{ deal: { level: 1 } }], treatments }, ['Ana', 'Zoë']);
  const { views } = await playRound(room, 1);
  expect(views.map(({ scenario, level }) => [scenario.tests, level]).sort()).toEqual([
    [2, 1],
    [7, null],
  ]);
});

test('each table of a market has a deal of its own, which must have a candidate for every firm', async () => {
  const plan = [{ deal: { level: 3 }, mode: 'market' }];
  const { host, seats } = await openClass(url, { plan, tableSize: 2 }, ['A', 'B', 'C', 'D']);
  await host.must('room:start');
  const deals = await Promise.all(seats.map(async (seat) => dealIn((await seat.next('round:started')).view.scenario)));
  expect([deals[0] === deals[1], deals[2] === deals[3], deals[0] === deals[2]]).toEqual([true, true, false]);
  expect(await host.ask('class:create', { title: 'T', plan, tableSize: 5 })).toMatchObject(refusal('invalid'));
});

test('a seat meets no deal twice until it has met all, and a student none twice whatever their tables', () => {
  const match = roomInMemory('room:create', { deal: { level: 1 }, rounds: 2_000, draws: 'own' }).room;
  const met = Array.from({ length: 1_001 }, (_, i) =>
    dealIn(dealAt(1, match.settings.deals.seed, dealFor(match, i + 1, 0, 7))),
  );
  expect([new Set(met).size, met[1_000]]).toEqual([1_000, met[0]]);

  const plan = Array(7).fill({ deal: { level: 4 } });
  const { room } = roomInMemory('class:create', { title: 'T', plan });
  const roundOf = new Map();
  for (let round = 1; round <= 7; round++) {
    for (let place = 0; place < 300; place++) {
      const deal = dealIn(dealAt(4, room.settings.deals.seed, dealFor(room, round, 0, place)));
      expect(roundOf.get(deal) ?? round).toBe(round);
      roundOf.set(deal, round);
    }
  }
  expect(roundOf.size).toBe(7 * 142);
});

test('a date’s daily has the same deals for everyone, on their own draws, and counts each result once', async () => {
  const daily = '2026-03-01';
  const played = [];
  for (const name of ['Ana', 'Zoë']) {
    const room = await openDealt(url, { daily }, [name]);
    const rounds = [];
    for (let round = 1; round <= 5; round++) rounds.push(await playRound(room, round));
    await room.host.must('room:rematch');
    for (let round = 6; round <= 10; round++) await playRound(room, round);
    played.push(rounds);
  }
  const [ana, zoe] = played.map((rounds) => rounds.map(({ views: [view] }) => view));
  expect(ana.map(({ level }) => level)).toEqual([1, 2, 3, 4, 5]);
  expect(ana.map(({ scenario }) => scenario)).toEqual(zoe.map(({ scenario }) => scenario));
  expect(ana[0].commitment).not.toBe(zoe[0].commitment);
  const counts = Array(10).fill(0);
  for (const rounds of played) {
    const ratings = rounds.map(({ reveals }) => Math.max(0, reveals[0].results.find(({ you }) => you).rating));
    counts[dailyBinOf(ratings.reduce((a, b) => a + b) / 5)]++;
  }
  const chart = async (date) => (await fetchAs(url, `api/daily/${date}`)).json();
  expect(await chart(daily)).toEqual({ date: daily, counts });
  expect((await chart('2026-03-02')).counts).toEqual(Array(10).fill(0));
  expect(await chart('2026-02-30')).toMatchObject(refusal('invalid'));
});

test.each([
  [{}, 'scenario: is missing'],
  [{ scenario: 'rare-star', deal: { level: 1 } }, 'together with a deal'],
  [{ deal: { level: 99 } }, 'deal.level'],
  [{ daily: '2999-01-01' }, 'not 2999-01-01 anywhere yet'],
  [{ daily: '2026-03-01', practice: true }, 'takes no "practice"'],
  [{ daily: '2026-03-01', tests: 9 }, 'takes no "tests"'],
])('room:create refuses %j', async (request, cause) => {
  const { error } = await (await connect(url)).ask('room:create', request);
  expect(error).toMatchObject({ code: 'invalid', message: expect.stringContaining(cause) });
});

test('only a seat that has finished learns how far each of its friends is', async () => {
  const { host, code, seats } = await openMatch(url, {}, ['Ana', 'Zoë']);
  const [ana, zoe] = seats;
  await host.must('room:start');
  await ana.hire(1, 0, 0);
  await zoe.test(1, 0, 1);
  const players = [
    { seat: 1, name: 'Ana', moves: 1, finished: true },
    { seat: 2, name: 'Zoë', moves: 1, finished: false },
  ];
  expect((await ana.next('room:progress', (progress) => progress.players?.[1].moves === 1)).players).toEqual(players);
  expect((await ana.look()).progress.players).toEqual(players);
  const late = await joinRoom(url, { code, name: 'Late' });
  await zoe.look();
  expect(JSON.stringify([zoe.received, late.received])).not.toContain('"players"');
});

test('a puzzle is picked near a strength and not from the recent ones, and can be fetched by its id', async () => {
  const get = async (path) => (await fetchAs(url, `api/puzzles${path}`)).json();
  const puzzle = await get('?strength=1800');
  expect(Math.abs(puzzle.difficulty - 1_800)).toBeLessThan(150);
  expect(await get(`/${puzzle.id}`)).toEqual(puzzle);
  const seen = [];
  while (seen.length < 45) seen.push((await get(`?strength=1800&except=${seen}`)).id);
  expect(new Set(seen).size).toBe(45);
  expect(await get('/0')).toMatchObject(refusal('not_found'));
  expect(await get('?strength=strong')).toMatchObject(refusal('invalid'));
});
