import { expect, test } from 'vitest';
import { creditsOf } from '../../../shared/classroom/credit.ts';
import { classRecord, SURE_OR_RISKY } from '../../support/class-record.ts';

test.each([1, 2])('a round that the server could not score for seat %i is left out of that grade alone', (seat) => {
  const record = classRecord({
    rounds: Array(3).fill({ files: [SURE_OR_RISKY] }),
    students: Array(2).fill({ lines: ['1+ 1', '1+ 1', null] }),
  });
  Object.assign(
    record.plays.find((play) => play.seat === seat && play.round === 2),
    { skill: null, basis: null, rating: null },
  );
  const grades = creditsOf(record).map(({ rating }) => rating);
  expect([grades[seat - 1], grades[2 - seat]]).toEqual([1 / 2, 2 / 3]);
});

test('a round below 0 counts in full, unless the teacher has chosen that none does', () => {
  const record = classRecord({
    rounds: Array(2).fill({ files: [SURE_OR_RISKY] }),
    students: [{ lines: ['1+ 1', '1+ 0'] }],
  });
  expect(record.plays.map(({ rating }) => rating)).toEqual([1, -1]);
  const grading = { dropLowest: 0, removed: 'zero', noneBelowZero: true };
  expect([record, { ...record, grading }].map((each) => creditsOf(each)[0].rating)).toEqual([0, 0.5]);
});
