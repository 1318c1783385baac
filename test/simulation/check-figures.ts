import { parse } from 'csv-parse/sync';
import { expect } from 'vitest';
import { makeReport } from '../../server/analysis/reports.ts';
import { rankingOf } from '../../server/rooms/views/ranking.ts';
import { standingsPage } from '../../server/rooms/views/results.ts';
import { studentRecord } from '../../server/rooms/views/student-record.ts';
import { EXPORT_FILES, GRADEBOOKS, GRADES } from '../../shared/protocol/export-files.ts';
import { mean } from './naive-model.ts';

const near = (figure) => (figure === null ? null : expect.closeTo(figure, 6));
const cell = (text) => (text === '' ? null : Number(text));
const meanOf = (plays, key) => mean(plays.map((play) => play[key]));

export function checkStandings(room, { students, revealed, rank }) {
  const { standings } = standingsPage(room, 'host', { offset: 0, limit: 100 });
  const present = revealed.length === 0 ? [] : students.filter((student) => student.present);
  expect(
    standings.toSorted((a, b) => a.seat - b.seat),
    'standings',
  ).toMatchObject(
    present.map(({ seat, name, counted, missed }) => ({
      seat,
      name,
      rounds: counted.length,
      provisional: counted.length <= missed,
      value: near(meanOf(counted, 'value')),
      rating: near(meanOf(counted, 'rating')),
    })),
  );
  const bots = room.settings.kind === 'match' ? rankingOf(room).bots : [];
  const rows = [
    ...present.map(({ seat, counted, missed }) => ({
      seat,
      missed,
      late: counted.length <= missed,
      score: meanOf(counted, rank),
    })),
    ...bots.map(({ means }) => ({ missed: 0, late: false, score: means[rank].value })),
  ];
  const isAhead = (a, b) => {
    const lead = (a.score ?? -1e9) - (b.score ?? -1e9);
    return a.late !== b.late ? b.late : Math.abs(lead) > 1e-7 ? lead > 0 : a.missed < b.missed;
  };
  for (const { seat, place } of standings) {
    const own = rows.find((row) => row.seat === seat);
    expect(place, `place of seat ${seat}`).toBe(1 + rows.filter((row) => isAhead(row, own)).length);
  }
}

/** Makes the debrief and every export. `dice` picks the grade file's options. */
export async function checkClassFiles(room, history, model, dice) {
  const { students, roster, set } = model;
  const make = (file, options = {}) => makeReport({ kind: 'export', file, options }, history);
  const rowsOf = async (file, options) =>
    parse(Buffer.from((await make(file, options)).bytes), { bom: true, columns: true });
  // The workbook holds the same tables as the other xlsx files.
  for (const file of EXPORT_FILES.filter((name) => /^(class|changes)\./.test(name))) await make(file);

  const debrief = JSON.parse(Buffer.from((await makeReport({ kind: 'debrief' }, history)).bytes));
  const present = students.filter((student) => student.present);
  expect({ students: debrief.students, rating: debrief.overall.rating?.mean ?? null }, 'debrief').toEqual({
    students: present.filter(({ counted }) => counted.length > 0).length,
    rating: near(mean(present.map(({ counted }) => meanOf(counted, 'rating')))),
  });
  for (const { round, group, value } of debrief.rounds) {
    const plays = present.filter((student) => student.group === group).flatMap(({ counted }) => counted);
    expect(value?.mean ?? null, `debrief of round ${round}`).toEqual(
      near(
        meanOf(
          plays.filter((play) => play.round === round),
          'value',
        ),
      ),
    );
  }

  const [studentRows, roundRows, moveRows] = await Promise.all(
    ['students.csv', 'rounds.csv', 'moves.csv'].map((file) => rowsOf(file)),
  );
  expect(studentRows).toHaveLength(Math.max(students.length, roster.length));
  for (const student of students) {
    const isOwn = ({ seat }) => seat === String(student.seat);
    const row = studentRows.find(isOwn);
    expect(row.section ?? '', `the section of seat ${student.seat}`).toBe(roster[student.rosterIndex]?.cells[4] ?? '');
    const moved = student.plays.filter((play) => play.moved);
    expect(
      [row.rounds_played, row.mean_rating, row.participation_grade, row.rating_grade].map(cell),
      `students.csv, seat ${student.seat}`,
    ).toEqual(
      [
        moved.length,
        meanOf(moved, 'rating'),
        model.gradeOf(student, 'participation'),
        model.gradeOf(student, 'rating'),
      ].map(near),
    );
    const outcomes = set.map((round) => {
      const play = student.plays.find((each) => each.round === round);
      return !play ? 'missed' : !play.moved ? 'no_move' : play.moves.at(-1).timedOut ? 'timed_out' : 'finished';
    });
    expect(
      roundRows.filter(isOwn).map(({ outcome }) => outcome),
      'rounds.csv',
    ).toEqual(outcomes);
    const shown = studentRecord(room, { seat: student.seat }).rounds.slice(0, set.length);
    expect(
      shown.map(({ state }) => state.replace(/not_played|playing/, 'missed')),
      'the console',
    ).toEqual(outcomes);
    expect(
      moveRows.filter(isOwn).map(({ kind, candidate, by_clock }) => `${kind} ${candidate} ${by_clock}`),
      'moves.csv',
    ).toEqual(
      student.plays.flatMap(({ moves }) =>
        moves.map(({ type, candidate, timedOut }) => `${type} ${candidate} ${timedOut ? 'TRUE' : 'FALSE'}`),
      ),
    );
  }
  if (roster.length > 0 && set.length > 0) await checkGradeFile(rowsOf, model, dice);
}

async function checkGradeFile(rowsOf, model, dice) {
  const { students, roster, grading, pending } = model;
  const system = dice.pick(Object.keys(GRADEBOOKS));
  const plays = students.flatMap((student) => student.plays);
  const unrated = pending || (plays.length > 0 && plays.every(({ rating }) => rating === null));
  const grade = dice.pick(GRADES.filter((name) => name !== 'rating' || !unrated));
  const wanted = roster.flatMap((entry, place) => {
    const student = students.find(({ rosterIndex }) => rosterIndex === place) ?? { plays: [], excused: [], group: 0 };
    if (student.removed && grading.removed === 'omit') return [];
    return { entry, grade: student.removed ? 0 : model.gradeOf(student, grade) };
  });
  const filled = (column) => wanted.filter(({ entry }) => entry.cells[column]);
  const matched = {
    canvas: wanted,
    blackboard: filled(2),
    brightspace: wanted.filter(({ entry }) => entry.cells[1] || entry.cells[2]),
    moodle: [3, 1, 2].map(filled).sort((a, b) => b.length - a.length)[0],
  }[system];
  const options = { system, grade, item: 'Mark' };
  if (matched.length < wanted.length) {
    const { name } = wanted.find((student) => !matched.includes(student)).entry;
    await expect(rowsOf('grades.csv', options)).rejects.toThrow(name.slice(0, 5));
    if (matched.length === 0) return;
  }
  const rows = (await rowsOf('grades.csv', { ...options, unmatched: 'omit' })).slice(system === 'canvas' ? 1 : 0);
  const marks = rows.map((row) => Object.entries(row).find(([heading]) => heading.startsWith('Mark'))[1]);
  expect(
    marks.map((mark) => (mark === (system === 'canvas' ? 'EX' : '') ? null : Number(mark || Number.NaN))),
    `${system} grades by ${grade}`,
  ).toEqual(matched.map((student) => (student.grade === null ? null : expect.closeTo(100 * student.grade, 1))));
}
