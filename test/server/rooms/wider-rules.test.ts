import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { roundFileSchema } from '../../../shared/protocol/round-file.ts';
import { roundProblems } from '../../../shared/protocol/verify-round.ts';
import { runCli, scratchFolder } from '../../support/cli.ts';
import { fetchAs, openClass, openMatch, refusal, resume, SMALL } from '../../support/rooms.ts';
import { connect, startServer } from '../../support/server.ts';

const FOUR = { ...SMALL, candidates: [{ ...SMALL.candidates[0], count: 4 }] };
const ALL_RULES = { hires: 2, testCost: 1.5, bar: 'chosen', order: 'no-return' };

async function verify(file) {
  const path = join(scratchFolder(), 'round.json');
  writeFileSync(path, JSON.stringify(file));
  return JSON.parse((await runCli(['verify', path, '--json'])).stdout);
}

test('a round under all four rules is played, resent, stored, revealed and verified', async () => {
  const data = scratchFolder();
  const server = await startServer({ data });
  const { host, seats } = await openMatch(server.url, {
    scenario: FOUR,
    ...ALL_RULES,
    rounds: 1,
    bots: ['optimal', 'alg-iid'],
  });
  await host.must('room:start', {});
  const ask = (seat, move, candidate, atLeast) => seat.ask('round:test', { round: 1, move, candidate, atLeast });
  const [before] = seats;
  for (const atLeast of [0, 15.5]) expect(await ask(before, 0, 1, atLeast)).toMatchObject(refusal('invalid'));
  expect(await ask(before, 0, 3)).toMatchObject(refusal('out_of_order'));
  const first = await ask(before, 0, 1);
  expect(first).toMatchObject({ ok: true, atLeast: 8, testsLeft: 2 });
  expect(await before.hire(1, 1, 0)).toMatchObject(refusal('out_of_order'));
  expect(await before.hire(1, 1, 1)).toEqual({ ok: true });
  const second = await ask(before, 2, 2, 11.5);
  await server.stop();

  const { url } = await startServer({ data });
  const ana = await resume(url, before.token);
  const answers = [
    { candidate: 1, passed: first.passed, atLeast: 8 },
    { candidate: 2, passed: second.passed, atLeast: 11.5 },
  ];
  expect(ana.view).toMatchObject({ phase: 'playing', answers, hired: 1, hires: [1], hiredAfter: [1], reveal: null });
  expect(await ask(ana, 0, 1)).toEqual(first);
  expect(await ask(ana, 2, 2, 11.5)).toEqual(second);
  expect(await ask(ana, 2, 2, 3)).toMatchObject(refusal('stale_move'));
  expect(await ana.hire(1, 1, 1)).toEqual({ ok: true });
  expect(await ana.hire(1, 3, 1)).toMatchObject(refusal('already_hired'));
  await ana.hire(1, 3, 3);
  const { results, values, link } = await ana.next('round:revealed');
  expect(second.passed).toBe(values[2] >= 11.5);
  expect(results.find(({ you }) => you)).toMatchObject({
    hired: 1,
    hires: [1, 3],
    value: values[1] + values[3] - 3,
    basis: 'exact',
  });
  expect(results.find(({ bot }) => bot === 'optimal').rating).toBe(1);

  const file = await (await fetchAs(url, `api/rounds/${link}`)).json();
  expect(file.version).toBe(2);
  expect(await verify(file)).toMatchObject({ valid: true });
  const changes = [
    { value: values[1] + values[3] },
    { hires: [1] },
    { hires: [1, 3, 2] },
    { hired: 3 },
    { hiredAfter: [2, 2] },
    { hiredAfter: [1, 9] },
  ];
  for (const change of changes) {
    const plays = file.plays.with(file.player, { ...file.plays[file.player], ...change });
    const changed = roundFileSchema.parse({ ...file, plays });
    expect(roundProblems(changed, buildScenario(file.scenario)), JSON.stringify(change)).not.toEqual([]);
  }
});

test('treatments set the rules, the clock fills the open places, and exports and the debrief follow', async () => {
  const { url } = await startServer();
  const scenario = {
    tests: 2,
    candidates: [
      [0, 10],
      [10, 30],
      [0, 4],
      [20, 40],
    ].map((values) => ({ values })),
  };
  const treatments = [
    { name: 'A', hires: 3, testCost: 2 },
    { name: 'B', hires: 3, bar: 'chosen' },
  ];
  const { host, seats } = await openClass(url, { plan: [{ scenario }], treatments }, ['Ana', 'Ben', 'Cem']);
  await host.must('room:start', {});
  await seats[0].hire(1, 0, 2);
  await seats[2].must('round:hire', { round: 1, move: 0, candidate: 0, forfeit: true });
  expect(await seats[2].look()).toMatchObject({ phase: 'waiting', hires: [0, 1, 3], timedOut: true });
  await host.must('room:end', {});
  await seats[0].next('round:revealed');
  expect(await seats[0].hire(1, 0, 2)).toEqual({ ok: true });
  expect(await seats[0].hire(1, 1, 1)).toMatchObject(refusal('round_over'));
  const table = async (name) =>
    parse(await (await fetchAs(url, `api/room/export/${name}.csv`, host.token)).text(), { columns: true, bom: true });
  expect(await table('rounds')).toMatchObject([
    { name: 'Ana', outcome: 'timed_out', hires: '3', hired: '2', all_hired: '2; 1; 3', format_version: '2' },
    { name: 'Ben', outcome: 'no_move', all_hired: '0; 1; 3', rating: '' },
    { name: 'Cem', outcome: 'no_move' },
  ]);
  expect((await table('moves')).slice(0, 3).map(({ by_clock }) => by_clock)).toEqual(['FALSE', 'TRUE', 'TRUE']);
  const debrief = await (await fetchAs(url, 'api/room/debrief', host.token)).json();
  expect(debrief).toMatchObject({ students: 1, mistakes: [{ move: { kind: 'hire', candidate: 2 } }] });
});

test('a market takes hires and a price, and what cannot be played is refused by name', async () => {
  const { url } = await startServer();
  const socket = await connect(url);
  const refused = async (rules) => (await socket.ask('room:create', { scenario: FOUR, ...rules })).error.message;
  expect(await refused({ hires: 5 })).toContain('hires');
  expect(await refused({ mode: 'market', bar: 'chosen' })).toContain('chosen');
  expect(await refused({ mode: 'market', order: 'no-return' })).toContain('no-return');
  expect(await refused({ mode: 'market', hires: 3 })).toContain('needs 6 candidates');

  const {
    host,
    seats: [ana, ben],
  } = await openMatch(url, { scenario: FOUR, mode: 'market', hires: 2, testCost: 20 }, ['Ana', 'Ben']);
  await host.must('room:start', {});
  expect(await ana.ask('round:test', { round: 1, move: 0, candidate: 0, atLeast: 5 })).toMatchObject(
    refusal('invalid'),
  );
  await ana.hire(1, 0, 0);
  await ben.hire(1, 0, 1);
  await ana.test(1, 1, 2);
  await ben.hire(1, 1, 2);
  await ana.hire(1, 2, 3);
  const { results, values, link } = await ana.next('round:revealed');
  expect(results.map(({ value }) => value)).toEqual([values[0] + values[3] - 20, values[1] + values[2]]);
  expect(await verify(await (await fetchAs(url, `api/rounds/${link}`)).json())).toMatchObject({ valid: true });
});
