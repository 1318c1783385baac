import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildDebrief } from '../../../shared/classroom/debrief.ts';
import { groupDifference } from '../../../shared/classroom/samples.ts';
import { classRecord, SURE_OR_RISKY } from '../../support/class-record.ts';

const sample = (values) => new Map(values.map((value, seat) => [seat, value]));
const improving = (students) =>
  buildDebrief(
    classRecord({
      rounds: Array(2).fill({ files: [SURE_OR_RISKY] }),
      students: Array(students).fill({ lines: ['0', '1+ 1'] }),
    }),
    [],
  );

test('a few students who improve alike prove nothing, and many do', () => {
  expect(improving(2).learning.change).toMatchObject({ mean: 1, low: null, high: null, pValue: 0.5 });
  expect(improving(10).learning.change.pValue).toBeCloseTo(1 / 512, 12);
  expect(improving(10).skillAndLuck.luckShare).toBeNull();
});

test('groups are compared by Welch’s test, and tied groups by counting splits', () => {
  // With two students in each group and equal spread, t is the root of 8 on two degrees of freedom.
  expect(groupDifference(sample([4, 6]), sample([0, 2])).pValue).toBeCloseTo(1 - Math.sqrt(8 / 10), 9);
  expect(groupDifference(sample([1, 1]), sample([0, 0])).pValue).toBeCloseTo(1 / 3, 12);
  expect(groupDifference(sample([0.3, 0.3, 0.3]), sample([0.1 + 0.2, 0.1 + 0.2])).pValue).toBe(1);
});

test('among several groups, no pair looks clearer than it would alone', () => {
  const values = fc.array(fc.integer({ min: 0, max: 100 }), { minLength: 2, maxLength: 5 });
  fc.assert(
    fc.property(fc.tuple(values, values, values), (groups) => {
      const students = groups.flatMap((own, group) => own.map((value) => ({ group, lines: ['0'], values: [value] })));
      const record = classRecord({
        groups: ['A', 'B', 'C'],
        rounds: [{ files: Array(3).fill(SURE_OR_RISKY) }],
        students,
      });
      const { differences } = buildDebrief(record, []).treatments;
      const alone = differences.map(
        ({ first, second }) => groupDifference(sample(groups[first]), sample(groups[second])).pValue,
      );
      const adjusted = differences.map(({ value }) => value.pValue);
      expect(Math.min(...adjusted)).toBeCloseTo(Math.min(1, 3 * Math.min(...alone)), 12);
      for (const [i, pValue] of alone.entries()) expect(adjusted[i]).toBeGreaterThanOrEqual(pValue);
    }),
    { numRuns: 30 },
  );
});
