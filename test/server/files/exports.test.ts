import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { exportClass } from '../../../server/files/exports.ts';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { EXPORT_FILES } from '../../../shared/protocol/export-files.ts';
import { classRecord, SURE_OR_RISKY } from '../../support/class-record.ts';

const solo = { files: [SURE_OR_RISKY] };
const rosterOf = async (text) => (await readRoster(Buffer.from(text), null)).roster;
const sample = (name) => rosterOf(readFileSync(`test/fixtures/inputs/${name}`));
const textOf = async (record, file, options = {}) =>
  Buffer.from((await exportClass(record, file, options)).bytes).toString();
const rowsOf = async (record, file, options) =>
  parse(await textOf(record, file, options), { bom: true, columns: true });

const record = classRecord({
  roster: await rosterOf('Name,Student ID\nZoë Sample,00451\n=Sum(A1),00452\nBo Example,00453\nCy Example,00454'),
  rounds: [solo, solo],
  students: [{ lines: ['1+ 1', '1- 1'] }, { lines: ['0!', '1+ 1!'] }, { lines: ['0', null], removed: true }, {}],
});

describe('tables', () => {
  it('summarises every student, absent and removed ones too', async () => {
    const rows = await rowsOf(record, 'students.csv');
    expect(
      rows.map((row) => [
        row.student_id,
        row.status,
        row.rounds_played,
        row.participation_grade,
        row.mean_rating,
        row.rating_grade,
      ]),
    ).toEqual([
      ['00451', 'joined', '2', '1', '0', '0'],
      ['00452', 'joined', '1', '0', '1', '0.5'],
      ['00453', 'removed', '1', '0.5', '0', '0'],
      ['00454', 'absent', '0', '0', '', '0'],
    ]);
  });

  it('has a row for each student in each round', async () => {
    const rows = await rowsOf(record, 'rounds.csv');
    expect(rows.map(({ outcome, rating }) => `${outcome} ${rating}`.trim())).toEqual([
      ...['finished 1', 'no_move', 'finished 0', 'missed'],
      ...['finished -1', 'timed_out 1', 'missed', 'missed'],
    ]);
  });

  it('gives each move its answer, loss and time', async () => {
    const rows = (await rowsOf(record, 'moves.csv')).filter(({ seat, round }) => seat === '1' && round === '2');
    expect(rows).toMatchObject([
      {
        move: '0',
        kind: 'test',
        candidate_name: 'Risky',
        passed: 'FALSE',
        mean_before: '50',
        mean_after: '0',
        loss: '0',
        seconds: '1.5',
      },
      { move: '1', kind: 'hire', candidate: '1', passed: '', loss: '50', by_clock: 'FALSE', seconds: '3' },
    ]);
  });

  it('marks a CSV file as UTF-8', async () => {
    expect(await textOf(record, 'students.csv')).toMatch(/^\uFEFFseat,.*\r\n1,00451,Zoë Sample,/);
  });

  it.each(['=1+1', '+1', '-A1', '@SUM(A1)', ' =1', '\t=1', '＝1', 'a;=1+1', 'a\n=1'])(
    'keeps %j from running as a formula',
    async (name) => {
      const text = await textOf(classRecord({ rounds: [solo], students: [{ name, lines: ['0'] }] }), 'students.csv');
      expect(text).not.toMatch(/[,;\n]["\s]*[=+@＝-]/);
      expect(parse(text, { bom: true, columns: true })[0].name.replaceAll("'", '')).toBe(name);
    },
  );

  it('stores ids and names as text in a workbook, and figures as numbers', async () => {
    const { bytes } = await exportClass(record, 'class.xlsx', {});
    const sheets = await readExcelFile(Buffer.from(bytes));
    expect(sheets.map(({ sheet, data }) => [sheet, data.length])).toEqual([
      ['Students', 5],
      ['Rounds', 9],
      ['Moves', 9],
    ]);
    expect(sheets[0].data[2].slice(0, 7)).toEqual([2, '00452', '=Sum(A1)', 'joined', null, 2, 1]);
    expect(
      Object.values(unzipSync(bytes))
        .map((part) => strFromU8(part))
        .join(),
    ).not.toMatch(/<f[ >]/);
  });

  it('serves each listed file, even for an empty class, and no other', async () => {
    const empty = classRecord({ rounds: [], students: [] });
    for (const file of EXPORT_FILES.filter((name) => name !== 'grades.csv')) {
      expect((await exportClass(empty, file, {})).filename).toBe(`shortlist-ABCD-${file}`);
    }
    await expect(exportClass(record, 'class.csv', {})).rejects.toMatchObject({ code: 'not_found' });
  });
});

describe('grade files', () => {
  const gradesFor = async (roster, options = {}) => {
    const graded = classRecord({
      roster: await roster,
      rounds: [solo, solo, solo],
      students: [{ lines: ['0', '0', '0!'] }, {}],
    });
    return (await textOf(graded, 'grades.csv', options)).replace('\uFEFF', '').split('\r\n').slice(0, -1);
  };

  it('suits Canvas, which drops a column named like "Final Score"', async () => {
    expect(await gradesFor(sample('roster-canvas.csv'), { item: 'Hiring Final Score', points: '10' })).toEqual([
      'Student,ID,SIS User ID,SIS Login ID,Section,Hiring Final score',
      'Points Possible,,,,,10',
      'Ana Example,101,00451,aexample,ECON 1,6.67',
      'Zoë Sample,102,00452,zsample,ECON 1,0',
    ]);
  });

  it('excuses a student in Canvas with EX, and leaves the cell empty for the systems that have no such mark', async () => {
    const excused = classRecord({
      roster: await rosterOf('Name,Student ID,Username\nAna Example,00451,ana'),
      rounds: [solo],
      students: [{ lines: ['0'], excused: [1] }],
    });
    for (const [system, mark] of Object.entries({ canvas: 'EX', moodle: '', blackboard: '', brightspace: '' })) {
      const row = (await rowsOf(excused, 'grades.csv', { system, item: 'Mark' })).at(-1);
      expect(Object.entries(row).find(([heading]) => heading.startsWith('Mark'))[1], system).toBe(mark);
    }
  });

  it('keeps Canvas from reading a closing year as the id of an assignment', async () => {
    const headingOf = async (options) => (await gradesFor(sample('roster-canvas.csv'), options))[0].split(',').at(-1);
    expect(await headingOf({ item: 'Hiring (2026)' })).toBe('Hiring [2026]');
    expect(await headingOf({ item: 'Hiring (2026) again' })).toBe('Hiring (2026) again');
    expect(await headingOf({ item: 'Hiring (4711)', column: 'existing' })).toBe('Hiring (4711)');
  });

  it('grades a new Moodle item out of 100, which is what Moodle makes it', async () => {
    const gradeOf = async (options) => (await gradesFor(sample('roster-moodle.csv'), options))[1].split(',').at(-1);
    expect(await gradeOf({ points: '10' })).toBe('66.67');
    expect(await gradeOf({ points: '10', column: 'existing' })).toBe('6.67');
  });

  it('gives Moodle no identifier column with a gap in it', async () => {
    expect(await gradesFor(sample('roster-moodle.csv'))).toEqual([
      'Email address,Name,Week 4',
      'ana@example.edu,Ana Example,66.67',
      'zoe@example.edu,Zoë Sample,0',
    ]);
    expect((await gradesFor(sample('roster-moodle-german.csv')))[1]).toBe('ana@example.edu,00451,Ana Example,66.67');
  });

  it('suits Blackboard', async () => {
    expect(await gradesFor(sample('roster-blackboard.xls'))).toEqual([
      '"Last Name","First Name","Username","Student ID","Week 4"',
      '"Example","Ana","aexample","00451","66.67"',
      '"Sample","Zoë","zsample","00452","0"',
    ]);
  });

  it('suits Brightspace', async () => {
    expect(await gradesFor(sample('roster-brightspace.csv'))).toEqual([
      'OrgDefinedId,Username,Week 4 Points Grade <Numeric MaxPoints:100>,End-of-Line Indicator',
      '#00451,#aexample,66.67,#',
      '#00452,#zsample,0,#',
    ]);
  });

  it('never passes another system’s ID off as a key of Canvas', async () => {
    const rows = await gradesFor(rosterOf('Name,ID\nAna Example,101\nZoë Sample,102'), { system: 'canvas' });
    expect(rows[2]).toBe('Ana Example,,101,,,66.67');
  });

  it.each([
    ['roster-typed.txt', {}, /Choose the system/],
    ['roster-typed.txt', { system: 'moodle' }, /finds a student by email address/],
    ['roster-moodle.csv', { system: 'blackboard' }, /by username.*Ana Example/],
    ['roster-moodle.csv', { system: 'brightspace' }, /Zoë Sample/],
    ['roster-moodle.csv', { points: 'ten' }, /points/],
  ])('refuses %s with %j', async (file, options, cause) => {
    await expect(gradesFor(sample(file), options)).rejects.toThrow(cause);
  });

  it('counts a missed rated round as 0, skips unrated ones, and clamps only the final grade', async () => {
    const unrated = { files: [{ ...SURE_OR_RISKY, tests: 0 }] };
    const graded = classRecord({
      roster: await rosterOf('Name,Email\nAna,a@x.org\nBo,b@x.org\nCy,c@x.org\nDi,d@x.org'),
      rounds: [solo, solo, solo, solo, unrated, unrated, { ...solo, mode: 'market' }],
      students: [
        { lines: ['1+ 1', '1+ 1', '1- 1', null, '0', null, '0'] },
        { lines: ['1- 1', '1- 1', '1+ 1'] },
        { lines: ['1+ 1', '0!', '1+ 1'] },
        { lines: ['1+ 1', '1+ 1', '1+ 1'], removed: true },
      ],
    });
    const rows = await rowsOf(graded, 'grades.csv', { system: 'moodle', grade: 'rating' });
    expect(rows.map((row) => row['Week 4'])).toEqual(['25', '0', '50', '0']);
  });
});
