import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { readScenario } from '../../../server/files/scenario/read-scenario.ts';
import { sample, withSheetXml, workbook } from './samples.ts';

const roster = (content, answers = {}) => readRoster(Buffer.from(content), null, answers);
const studentsOf = async (content) => (await roster(content)).roster.students.map(({ name, id }) => [name, id]);
const asked = (reading) =>
  reading.then(
    () => 'nothing',
    (error) => error.question?.setting ?? error.message,
  );

test.each([
  'Steady value,Steady probability,Long shot value,Long shot probability\n40,0.5,0,0.8\n60,0.5,200,0.2',
  'Steady,P(Steady),Long shot,P(Long shot)\n40,50%,0,80%\n60,50%,200,20%',
  'Chance: Steady;Value: Steady;Chance: Long shot;Value: Long shot\n0,5;40;0,8;0\n0,5;60;0,2;200',
  'Steady,Long shot,Long shot %,Steady %\n40,0,80,50\n60,200,20,50',
  'Steady,,Long shot,\nValue,Probability,Value,Probability\n40,0.5,0,0.8\n60,0.5,200,0.2\nTotal,1,Total,1',
  'Steady,weight,,Long shot,weight\n40,1,,0,4\n60,1,,200,1',
])('columns in pairs are read from %j', async (text) => {
  const { candidates } = (await readScenario(Buffer.from(text), null)).scenario;
  const chances = ({ weights }) => weights.map((weight) => weight / (weights[0] + weights[1]));
  expect(candidates.map((each) => [each.name, each.values, chances(each)])).toEqual([
    ['Steady', [40, 60], [0.5, 0.5]],
    ['Long shot', [0, 200], [0.8, 0.2]],
  ]);
});

test('pairs may differ in length, are asked about where only their sums show them, and must sum to 1', async () => {
  const read = (text, answers) => readScenario(Buffer.from(text), null, answers);
  const unheaded = 'Ana,Ana odds,Ben,Ben odds\n40,1,0,0.8\n,,200,0.2';
  expect(await asked(read(unheaded))).toBe('layout');
  expect((await read(unheaded, { layout: 'pairs' })).scenario.candidates.map(({ values }) => values)).toEqual([
    [40],
    [0, 200],
  ]);
  expect(await asked(read('A,A prob,B\n1,0.5,1\n2,0.5,2'))).toBe('layout');
  await expect(read('A,A prob,B,B prob\n1,0.5,1,0.5\n2,0.5,2,0.3')).rejects.toThrow('"B" sum to 0.8');
});

test.each(['Tutor email', 'Email (parent)', 'E-Mail Betreuer', 'Advisor ID'])('%s gives no id', async (heading) => {
  const reading = await roster(`Name,${heading}\nAna Example,pat@example.edu\nBen Sample,tom@example.edu`);
  expect(reading.roster.students.map(({ id }) => id)).toEqual([null, null]);
  expect(reading.notes.join()).toContain('about someone else');
});

test('an address that may belong to a person in another column is asked about', async () => {
  expect(
    await asked(roster('Name,Buddy,Buddy mail\nAna Example,Pat,p@example.edu\nBen Sample,Tom,t@example.edu')),
  ).toBe('id');
});

test.each([
  'Muster, Cem (dropped)',
  'Muster (withdrawn), Cem',
  'Muster, Cem [Dropped]',
  'Muster, Cem - dropped',
  'Muster, Cem *dropped*',
])('%s is left out with a note', async (line) => {
  const { roster: read, notes } = await roster(`Example, Ana\nSample, Ben (Benny)\n${line}`);
  expect(read.students).toHaveLength(2);
  expect(notes.join()).toContain('marked');
});

test.each(['Muster (dropped 3 Oct),Cem', 'Muster,Cem (on leave)', 'Muster DROPPED,Cem'])(
  '%s is asked about',
  async (line) => {
    expect(await asked(roster(`Last name,First name\nExample,Ana\nSample,Ben\n${line}`))).toBe('rows');
  },
);

test.each([': ', ':', ' = ', ' -> ', ' → ', ' / ', ' ... ', '—', ':\t', ' - ID: ', ' #'])(
  '%j belongs to neither name nor id',
  async (mark) => {
    for (const ids of [
      ['ana@example.edu', 'ben@example.edu'],
      ['700451', '700452'],
    ]) {
      expect(await studentsOf(`Ana Example${mark}${ids[0]}\nBen Sample Jr.${mark}${ids[1]}`)).toEqual([
        ['Ana Example', ids[0]],
        ['Ben Sample Jr.', ids[1]],
      ]);
    }
  },
);

test('a mark after a leading id belongs to neither', async () => {
  expect(await studentsOf('700451 => Ana Example\n700452=Ben Sample')).toEqual([
    ['Ana Example', '700451'],
    ['Ben Sample', '700452'],
  ]);
});

test.each([
  ['Name,Student ID,Email\nAna Example,700451,ana@example.edu\n,700452,cem@example.edu', '700452'],
  ['Ana Example <ana@example.edu>\nBen Sample <ben@example.edu>\ndee@example.edu\ncem@example.edu', 'cem@example.edu'],
])('an address stands in for a missing name in %j', async (text, id) => {
  expect((await studentsOf(text)).at(-1)).toEqual(['cem@example.edu', id]);
  expect((await roster(text)).notes.join()).toContain('stands in');
});

test('a sheet of bare names competes with one that has headings, and a sheet of instructions does not', async () => {
  const Template = [['Name'], ['Sample Student']];
  expect(await asked(roster(await workbook({ Template, Group: [['Ana Example'], ['Ben Sample']] })))).toBe('sheet');
  expect(await asked(roster(await workbook({ Help: [['Fill in the list.'], ['Use one row each.']], Template })))).toBe(
    'nothing',
  );
});

test.each([
  ['[$-409]00000000', '00000451'],
  ['00000000_);(0)', '00000451'],
  ['[Blue]&quot;S&quot;000\\-000;@', 'S000-451'],
  ['S000000', 'S000451'],
  ['#,##0.00', '451'],
])('the format %s shows the id as %s', async (code, id) => {
  const parts = unzipSync(sample('misread/id-format-padded.xlsx'));
  const styles = strToU8(strFromU8(parts['xl/styles.xml']).replace('00000000_ ', () => code));
  expect((await studentsOf(zipSync({ ...parts, 'xl/styles.xml': styles })))[0]).toEqual(['Ana Example', id]);
});

test('a cell without an address follows the cell before it, which may be empty or have one', async () => {
  const bytes = withSheetXml(sample('misread/cells-without-address.xlsx'), (xml) =>
    xml.replace('<row>', '<row r="3"><c r="B3"/>').replaceAll('<row>', '<row><c/><c/>'),
  );
  expect(await studentsOf(bytes)).toEqual([
    ['Ana Example', '000451'],
    ['Ben Sample', '000452'],
  ]);
});
