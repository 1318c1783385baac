import { expect, test } from 'vitest';
import { recordOf } from '../../../shared/classroom/record.ts';
import { classFacts, SURE_OR_RISKY } from '../../support/class-record.ts';

test.each([1, 2])('a round that the server could not score for seat %i is left out of that grade alone', (seat) => {
  const facts = classFacts({
    rounds: Array(3).fill({ files: [SURE_OR_RISKY] }),
    students: Array(2).fill({ lines: ['1+ 1', '1+ 1', null] }),
  });
  Object.assign(
    facts.plays.find((play) => play.seat === seat && play.round === 2),
    { skill: null, basis: null, rating: null },
  );
  const grades = recordOf(facts).students.map(({ grades }) => grades.rating.share);
  expect([grades[seat - 1], grades[2 - seat]]).toEqual([1 / 2, 2 / 3]);
});

test('a round below 0 counts in full, unless the teacher has chosen that none does', () => {
  const facts = classFacts({
    rounds: Array(2).fill({ files: [SURE_OR_RISKY] }),
    students: [{ lines: ['1+ 1', '1+ 0'] }],
  });
  expect(facts.plays.map(({ rating }) => rating)).toEqual([1, -1]);
  const grading = { dropLowest: 0, removed: 'zero', noneBelowZero: true };
  expect([facts, { ...facts, grading }].map((each) => recordOf(each).students[0].grades.rating.share)).toEqual([
    0, 0.5,
  ]);
});

test('the record says of each round whether it counts, and what it earns', () => {
  const facts = classFacts({
    rounds: Array(5).fill({ files: [SURE_OR_RISKY] }),
    students: [{ lines: ['1+ 1', '1+ 0', '0!', null, '1+ 1!'] }],
  });
  facts.students[0].excused = [2];
  const [{ rounds, grades }] = recordOf({
    ...facts,
    grading: { dropLowest: 1, removed: 'zero', noneBelowZero: false },
  }).students;
  expect(rounds.map(({ outcome, counted }) => [outcome, counted !== null])).toEqual([
    ['finished', true],
    ['finished', false],
    ['no_move', false],
    ['missed', false],
    ['timed_out', true],
  ]);
  expect(Object.fromEntries(grades.rating.earned)).toEqual({ 1: 1, 3: 0, 4: 0, 5: 1 });
  expect([grades.rating.dropped, grades.rating.share, grades.participation.share]).toEqual([[3], 2 / 3, 1 / 3]);
});
