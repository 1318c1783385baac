import fc from 'fast-check';
import { expect, test } from 'vitest';
import { policyOf } from '../../../server/rooms/policies/index.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { roomInMemory } from '../../support/room-in-memory.ts';

const scenario = { tests: 2, candidates: [{ count: 4, values: [0, 10, 20, 30] }] };
const refused = (code) => expect.objectContaining({ code });

const KINDS = {
  match: ['room:create', { scenario, seconds: 10 }],
  market: ['room:create', { scenario, seconds: 10, mode: 'market' }],
  class: ['class:create', { title: 'Class', plan: [{ scenario, seconds: 10 }] }],
  homework: ['class:create', { title: 'Homework', plan: [{ scenario, seconds: 10 }], homework: { closesAt: 60_000 } }],
};

function withTwoSeats(kind) {
  const room = roomInMemory(...KINDS[kind]);
  for (const name of ['Ana', 'Zoe']) room.join({ name });
  const begin = (seat) => room.write((edit) => policyOf(edit.room).begin(edit, edit.room.seats.get(seat), 1));
  return { ...room, begin };
}

test('the host starts a match and a class, and each student begins homework', () => {
  for (const kind of ['match', 'class']) {
    const { host, begin, view } = withTwoSeats(kind);
    expect(() => begin(1)).toThrow(refused('forbidden'));
    expect(host('room:start')).toEqual({ round: 1 });
    expect([view(1).phase, view(2).phase]).toEqual(['playing', 'playing']);
  }
  const { host, begin, view } = withTwoSeats('homework');
  expect(() => host('room:start')).toThrow(refused('invalid'));
  begin(2);
  expect([view(1).phase, view(2).phase]).toEqual(['lobby', 'playing']);
});

test('the clock hires at the deadline, which a pause and added time move', () => {
  const { host, wait, view } = withTwoSeats('class');
  host('room:start');
  host('room:extend', { seconds: 5, seat: 2 });
  wait(4_000);
  host('room:pause', { paused: true });
  wait(100_000);
  host('room:pause', { paused: false });
  wait(5_999);
  expect([view(1).remainingMs, view(2).remainingMs]).toEqual([1, 5_001]);
  wait(1);
  expect([view(1), view(2)]).toMatchObject([{ phase: 'waiting', timedOut: true, hired: 0 }, { phase: 'playing' }]);
});

test('in a market the clock counts each turn, and hires only for the firm that is to move', () => {
  const { host, wait, view, test: ask } = withTwoSeats('market');
  host('room:start');
  expect(() => ask(2, 1, 0, 0)).toThrow(refused('not_your_turn'));
  wait(9_000);
  ask(1, 1, 0, 3);
  wait(10_000);
  expect([view(1), view(2)]).toMatchObject([{ phase: 'playing', remainingMs: 10_000 }, { timedOut: true }]);
  expect(() => ask(1, 1, 1, view(2).hired)).toThrow(refused('already_hired'));
});

test('closing homework ends the rounds that are still being played', () => {
  const { begin, wait, view } = withTwoSeats('homework');
  wait(55_000);
  begin(1);
  wait(5_000);
  expect(view(1)).toMatchObject({ phase: 'waiting', timedOut: true, over: true });
  expect(() => begin(2)).toThrow(refused('closed'));
});

test.each(Object.keys(KINDS))(
  'after any requests to a %s, a refusal records nothing and the facts rebuild the room',
  (kind) => {
    const seat = fc.integer({ min: 1, max: 2 });
    const step = fc.oneof(
      {
        weight: 4,
        arbitrary: fc.tuple(fc.constantFrom('test', 'test', 'hire'), seat, fc.constant(1), fc.nat(2), fc.nat(4)),
      },
      { weight: 2, arbitrary: fc.constant(['host', 'room:start']) },
      fc.tuple(fc.constant('begin'), seat),
      fc.tuple(fc.constant('wait'), fc.nat(8_000)),
      fc.tuple(fc.constant('host'), fc.constant('room:pause'), fc.record({ paused: fc.boolean() })),
      fc.tuple(
        fc.constant('host'),
        fc.constantFrom('room:extend', 'seat:remove', 'seat:readmit', 'seat:allowance', 'room:end'),
        fc.record({ seat, seconds: fc.constant(3) }),
      ),
    );
    fc.assert(
      fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) => {
        const played = withTwoSeats(kind);
        for (const [action, ...details] of steps) {
          const { seq } = played.room;
          try {
            played[action](...details);
          } catch (error) {
            expect(error).toBeInstanceOf(ShortlistError);
            expect(played.room.seq).toBe(seq);
          }
        }
        const copy = played.rebuilt();
        for (const number of [1, 2]) expect(played.view(number, copy)).toEqual(played.view(number));
      }),
    );
  },
);
