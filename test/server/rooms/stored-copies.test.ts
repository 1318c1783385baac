import { expect, test } from 'vitest';
import { LEAGUE_ACTIONS, leagueView } from '../../../server/rooms/actions/league.ts';
import { roomInMemory } from '../../support/room-in-memory.ts';

const rosterOf = (name) => ({ source: 'list', columns: ['Name'], students: [{ name, id: '1', cells: [name] }] });
const planOf = (tests) => [{ deal: { level: 2 } }, { scenario: 'eight-alike', tests }];

test.each([
  [
    'class:roster',
    (version) => ({ roster: rosterOf(`Ana ${version}`) }),
    'list can be uploaded again at most 200 times',
  ],
  ['class:plan', (version) => ({ from: 1, plan: planOf(version) }), 'rounds can be edited at most 200 times'],
])('%s stores only what differs, and only 200 times', (action, requestOf, refusal) => {
  const { room, host } = roomInMemory('class:create', { title: 'Class', plan: planOf(0), roster: rosterOf('Ana 0') });
  const before = room.seq;
  for (let version = 0; version <= 200; version++) {
    host(action, requestOf(version));
    host(action, requestOf(version));
    expect(room.seq).toBe(before + version);
  }
  expect(() => host(action, requestOf(201))).toThrow(refusal);
  expect(room.seq).toBe(before + 200);
  expect(host('class:roster', { add: [{ name: 'Bo', id: '2' }] }).added).toBe(1);
});

test('a list of 1.9 MB can be replaced only as often as it fits into 50 MB, and the last one stays', () => {
  const listOf = (letter) => ({
    source: 'list',
    columns: [],
    students: Array.from({ length: 770 }, (_, i) => ({
      name: 'Ana',
      id: `${i}`,
      cells: Array(12).fill(letter.repeat(200)),
    })),
  });
  const { room, host } = roomInMemory('class:create', { title: 'Class', plan: planOf(0), roster: listOf('-') });
  for (const letter of 'abcdefghijklmnopqrstuvwxyz') host('class:roster', { roster: listOf(letter) });
  expect(() => host('class:roster', { roster: listOf('+') })).toThrow('at most 26 times at this size');
  expect(room.settings.roster).toEqual(listOf('z'));
});

function openLeague() {
  const { room, write, join } = roomInMemory('class:create', { title: 'Class', plan: planOf(1) });
  const asHost = (action, body) => write((edit) => LEAGUE_ACTIONS[action](edit, 'host', body));
  const handIn = (seat, source) => write((edit) => LEAGUE_ACTIONS.entry(edit, room.seats.get(seat), { source }));
  asHost('settings', { level: 1, open: true });
  return { room, join, asHost, handIn };
}

test('a league says which of its limits an entry has met, and keeps the entries that it has', () => {
  const { room, join, handIn } = openLeague();
  const seats = Array.from({ length: 201 }, (_, i) => join({ name: `Student ${i}` }));
  for (const seat of seats.slice(0, 200)) handIn(seat, 'version 1');
  expect(() => handIn(seats[200], 'version 1')).toThrow('The league is full: it takes 200 students.');
  for (let version = 2; version <= 50; version++) handIn(seats[0], `version ${version}`);
  expect(() => handIn(seats[0], 'version 51')).toThrow('You have used all 50 versions.');
  expect(room.league.entries.size).toBe(200);
  expect(room.league.entries.get(seats[0]).source).toBe('version 50');
});

test('a league stores the same settings once, and the same results again only after a new entry', () => {
  const { room, join, asHost, handIn } = openLeague();
  const seat = join({ name: 'Ana' });
  handIn(seat, 'version 1');
  const row = { seat, botName: 'Bot', rank: 1, tied: false, rating: 1, interval: [1, 1], forfeits: 0, fault: null };
  const results = { level: 1, seed: 'seed', standings: [row] };
  asHost('results', results);
  const before = room.seq;
  asHost('settings', { level: 1, open: true });
  asHost('results', results);
  expect(room.seq).toBe(before);
  handIn(seat, 'version 2');
  expect(leagueView(room, 'host').outdated).toBe(true);
  asHost('results', results);
  expect(leagueView(room, 'host').outdated).toBe(false);
});
