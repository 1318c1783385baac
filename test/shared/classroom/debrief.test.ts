import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildDebrief } from '../../../shared/classroom/debrief.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { DEFAULT_BUDGET } from '../../../shared/solve/budget.ts';
import { createReviewer } from '../../../shared/solve/review/review.ts';
import { classRecord, SURE_OR_RISKY } from '../../support/class-record.ts';

const solo = { files: [SURE_OR_RISKY] };
const ALIKE = { tests: 2, candidates: [{ count: 3, values: [0, 100] }] };
const debriefOf = (setup, bots = []) => buildDebrief(classRecord(setup), bots, DEFAULT_BUDGET);
const times = (count, student) => Array.from({ length: count }, () => student);

describe('a class of four over two rounds', () => {
  const debrief = debriefOf(
    {
      rounds: [solo, solo],
      students: [
        { name: 'Ana', lines: ['1+ 1', '1- 0'] },
        { lines: ['0', '1+ 1'] },
        { lines: ['0', '0'] },
        { lines: ['0!', '1- 0'] },
        { lines: ['1- 1', '1- 1'], removed: true },
        {},
      ],
    },
    ['blind', 'optimal', 'rival'],
  );

  it('counts each student once, and neither the removed nor a round without a move', () => {
    expect(debrief.students).toBe(4);
    expect(debrief.rounds.map(({ students }) => students)).toEqual([3, 4]);
    // The students' ratings are 1, 0.5, 0 and 1, and t is 3.182 at three degrees of freedom.
    const { mean, low, high, students } = debrief.overall.rating;
    expect([mean, students]).toEqual([0.625, 4]);
    expect(high - mean).toBeCloseTo((3.182446 * Math.sqrt(0.6875 / 3)) / 2, 5);
    expect(mean - low).toBeCloseTo(high - mean, 12);
  });

  it('sets the class against each bot and the optimum', () => {
    expect(debrief.overall.bots).toEqual([
      { bot: 'blind', rating: 0, studentsAbove: 3 },
      { bot: 'optimal', rating: 1, studentsAbove: 0 },
      { bot: 'rival', rating: 1, studentsAbove: 0 },
    ]);
    expect(debrief.rounds[0]).toMatchObject({ blind: 50, optimum: 75, basis: 'exact' });
  });

  it('shows luck on the scale of the rating', () => {
    expect(debrief.skillAndLuck.points.map(({ rating, luck }) => [rating, luck])).toEqual([
      [0, 0],
      [0.5, 0.5],
      [1, -1],
      [1, 0],
    ]);
    expect(debrief.skillAndLuck.luckShare).toBeCloseTo(1.1875 / (1.1875 + 0.6875), 12);
  });

  it('measures learning within the students who played twice', () => {
    expect(debrief.learning.rounds[1].rating.mean).toBe(0.75);
    expect(debrief.learning.change.students).toBe(3);
    expect(debrief.learning.change.mean).toBeCloseTo(1 / 3, 12);
  });

  it('lists first moves against the best one', () => {
    expect(debrief.rounds[0].firstMoves).toEqual([
      { kind: 'hire', candidate: 0, alike: 1, students: 2, loss: 25, best: false },
      { kind: 'test', candidate: 1, alike: 1, students: 1, loss: 0, best: true },
    ]);
  });

  it('adds a mistake up over the rounds of one scenario', () => {
    expect(debrief.scenarios).toHaveLength(1);
    expect(debrief.mistakes).toEqual([
      {
        scenario: 0,
        answers: [],
        move: { kind: 'hire', candidate: 0, alike: 1 },
        better: { kind: 'test', candidate: 1, alike: 1 },
        loss: 25,
        ratingLoss: 1,
        times: 3,
        students: 2,
        reached: 7,
        rounds: [1, 2],
      },
    ]);
  });

  it('names nobody', () => {
    expect(JSON.stringify(debrief)).not.toMatch(/Ana|Student \d/);
  });
});

it('pools alike candidates, and leaves out what only one of many did', () => {
  const lines = ['0- 0', '1- 1', '2- 2', '0+ 0', '1+ 1', '2+ 0'];
  const { mistakes, rounds } = debriefOf({
    rounds: [{ files: [ALIKE] }],
    students: lines.map((line) => ({ lines: [line] })),
  });
  expect(rounds[0].firstMoves).toMatchObject([{ kind: 'test', alike: 3, students: 6, best: true }]);
  expect(mistakes).toMatchObject([
    {
      answers: [{ candidate: 0, passed: false }],
      move: { kind: 'hire', candidate: 0 },
      better: { kind: 'test', alike: 2 },
      loss: 75,
      students: 3,
    },
  ]);
});

it('lists the best first move though nobody made it', () => {
  const { rounds } = debriefOf({ rounds: [solo], students: [{ lines: ['0'] }] });
  expect(rounds[0].firstMoves[1]).toMatchObject({ kind: 'test', candidate: 1, students: 0, best: true });
});

it.each(['free', 'sequential'])('accounts for every loss of a small class, in the %s order', (order) => {
  const file = {
    tests: 3,
    order,
    candidates: [{ count: 2, values: [0, 30, 100] }, { values: [20, 60] }, { values: [0, 30, 100] }],
  };
  const scenario = buildScenario(file);
  const reviewer = createReviewer(scenario);
  const line = fc
    .tuple(fc.array(fc.tuple(fc.nat(3), fc.boolean()), { maxLength: 3 }), fc.nat(3))
    .map(([tests, hired]) => {
      if (order === 'sequential') tests.sort(([a], [b]) => a - b);
      return [...tests.map(([candidate, passed]) => candidate + (passed ? '+' : '-')), hired].join(' ');
    });
  fc.assert(
    fc.property(line, line, (first, second) => {
      const record = classRecord({ rounds: [{ files: [file] }], students: [{ lines: [first] }, { lines: [second] }] });
      const { mistakes, rounds } = buildDebrief(record, [], DEFAULT_BUDGET);
      const lost = record.students.reduce((sum, student) => sum + rounds[0].optimum - student.rounds[0].play.skill, 0);
      expect(mistakes.reduce((sum, { loss, times }) => sum + loss * times, 0)).toBeCloseTo(lost, 8);
      for (const { answers, move, better, loss } of mistakes) {
        const worths = reviewer.worths(movesOf({ answers }));
        expect(worths[better.kind][better.candidate] - worths[move.kind][move.candidate]).toBeCloseTo(loss, 8);
        expect(move.kind === 'hire' || new Position(scenario, answers).canTest(move.candidate)).toBe(true);
      }
    }),
    { numRuns: 300 },
  );
});

it('compares treatments over students, not over plays', () => {
  const round = { files: [SURE_OR_RISKY, { ...SURE_OR_RISKY, tests: 2 }] };
  const students = (rounds) => [
    ...['1+ 1', '1+ 1', '0'].map((line) => ({ group: 0, lines: times(rounds, line) })),
    ...['0', '0', '1- 0'].map((line) => ({ group: 1, lines: times(rounds, line) })),
  ];
  const [once, often] = [1, 5].map(
    (rounds) =>
      debriefOf({ groups: ['One', 'Two'], rounds: times(rounds, round), students: students(rounds) }).treatments,
  );
  const { mean, high } = once.differences[0].rating;
  expect(mean).toBeCloseTo(1 / 3, 12);
  expect(high - mean).toBeCloseTo(2.776445 * Math.sqrt(2 / 9), 5);
  expect(often).toEqual(once);
});

it('compares a market with solo play on the same scenario', () => {
  const { markets, rounds, mistakes } = debriefOf({
    rounds: [solo, { ...solo, mode: 'market' }],
    students: [{ lines: ['1+ 1', '0'] }, { lines: ['1- 0', '1'], values: [50, 0] }, { lines: [null, '0'] }],
  });
  expect(markets).toMatchObject([
    {
      rounds: [2],
      soloOptimum: 75,
      solo: { value: { mean: 75 } },
      difference: { value: { mean: -50, students: 2 }, tests: { mean: -1 } },
    },
  ]);
  expect(rounds[1]).toMatchObject({ rating: null, bots: [], firstMoves: [{ loss: null }, { loss: null }] });
  expect(mistakes).toEqual([]);
});

it('still rates a class whose optimum is out of reach', () => {
  const file = { tests: 60, candidates: [{ count: 60, family: 'uniform', min: 1, max: 100 }] };
  const debrief = debriefOf({ rounds: [{ files: [file] }], students: times(2, { lines: ['0+ 0'] }) }, [
    'sequential',
    'optimal',
  ]);
  expect(debrief.rounds[0]).toMatchObject({ basis: 'mean', optimum: null, firstMoves: [{ alike: 60, loss: null }] });
  expect(debrief.overall.bots.map(({ rating }) => rating)).toEqual([1, null]);
  expect(debrief.skillAndLuck.points).toHaveLength(2);
});

it('gives an empty debrief before anyone has played', () => {
  expect(debriefOf({ rounds: [solo], students: [{}] }, ['blind'])).toMatchObject({
    students: 0,
    overall: { rating: null, bots: [{ rating: null }] },
    rounds: [{ value: null }],
    skillAndLuck: { points: [], luckShare: null },
    learning: { rounds: [], change: null },
  });
});
