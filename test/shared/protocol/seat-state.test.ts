import { expect, test } from 'vitest';
import { afterMove, afterReveal, afterTurns } from '../../../shared/protocol/seat-state.ts';

const afterAnswer = (view, round, number, { candidate, passed }) =>
  afterMove(view, round, number, { kind: 'test', candidate }, { passed });
const afterHire = (view, round, number, candidate) => afterMove(view, round, number, { kind: 'hire', candidate }, {});

const PASS = { candidate: 1, passed: true };
const playing = {
  round: 2,
  phase: 'playing',
  scenario: { tests: 3 },
  testsLeft: 3,
  answers: [],
  hired: null,
  table: null,
};

test('an answer counts once, and not in another round', () => {
  const once = afterAnswer(playing, 2, 0, PASS);
  expect(once).toMatchObject({ answers: [PASS], testsLeft: 2 });
  expect(afterAnswer(once, 2, 0, PASS)).toBe(once);
  expect(afterAnswer(playing, 1, 0, PASS)).toBe(playing);
  expect(afterAnswer(playing, 2, 1, PASS)).toBeNull();
});

test('a reveal that overtakes the last answers brings them along, and they then change nothing', () => {
  const reveal = { round: 2, over: true, results: [{ you: true, hired: 1, answers: [PASS], timedOut: false }] };
  const revealed = afterReveal(playing, reveal);
  expect(revealed).toMatchObject({ phase: 'revealed', over: true, answers: [PASS], testsLeft: 2, hired: 1 });
  expect(afterHire(afterAnswer(revealed, 2, 0, PASS), 2, 1, 1)).toBe(revealed);
  expect(afterReveal(playing, { ...reveal, round: 1 })).toBe(playing);
  expect(afterReveal(playing, { ...reveal, round: 3 })).toBeNull();
});

test('market turns may overlap or repeat, a gap asks for the whole view, and a forced hire ends the seat’s play', () => {
  const turns = [
    { firm: 0, kind: 'test', candidate: 0 },
    { firm: 1, kind: 'test', candidate: 0 },
    { firm: 0, kind: 'hire', candidate: 2 },
  ];
  const start = {
    ...playing,
    answers: [PASS],
    table: { firms: [{ you: true }, { you: false }], turns: [], toMove: 0 },
  };
  const push = (from, to) => ({ round: 2, from, turns: turns.slice(from, to), toMove: to % 2 });
  const two = afterTurns(start, push(0, 2));
  expect(afterTurns(two, push(0, 1))).toBe(two);
  expect(afterTurns(start, push(1, 3))).toBeNull();
  expect(afterTurns(two, push(1, 3))).toMatchObject({ phase: 'waiting', hired: 2, table: { turns, toMove: 1 } });
});

test('a team’s hire counts once, keeps its place among the tests, and only the last one ends the seat’s play', () => {
  const first = afterHire({ ...playing, scenario: { tests: 3, hires: 2 } }, 2, 0, 4);
  expect(first).toMatchObject({ phase: 'playing', hired: 4, hires: [4] });
  expect(afterHire(first, 2, 0, 4)).toBe(first);
  const second = afterHire(afterAnswer(first, 2, 1, PASS), 2, 2, 1);
  expect(second).toMatchObject({ phase: 'waiting', hired: 4, hires: [4, 1], hiredAfter: [0, 1], testsLeft: 2 });
});
