import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { rosterSchema } from '../../../shared/protocol/roster.ts';
import { runCli } from '../../support/cli.ts';
import { expected, INPUTS, sample, workbook } from './samples.ts';

const read = (content, settings = {}) => readRoster(Buffer.from(content), 'list.csv', settings);
const students = async (content, settings = {}) =>
  (await read(content, settings)).roster.students.map(({ name, id }) => (id ? `${name} <${id}>` : name));
const questionOf = (content, settings = {}) =>
  read(content, settings).then(
    () => null,
    (error) => error.question,
  );

const NAMES = ['Ana Example', 'Zoë Sample'];
const WITH_IDS = ['Ana Example <00451>', 'Zoë Sample <00452>'];

it.each(expected('roster-'))('reads %s', async (file, { names }) => {
  const { roster } = await read(sample(file));
  expect(roster.students.map(({ name }) => name)).toEqual(names);
  expect(roster.source).toBe(file === 'roster-typed.txt' ? 'list' : /^roster-(.*?)(-german)?\./.exec(file)[1]);
  expect(rosterSchema.parse(roster)).toEqual(roster);
});

it.each([
  ['title and empty rows', 'Week 4,\n,\nName,Student ID\n\nAna Example,00451\n,\nZoë Sample,00452\nTotal,2\n'],
  ['columns in any order and case', 'STUDENT-ID ; surname;First_Name\n00451;Example;Ana\n00452;Sample;Zoë'],
  ['a separator line', 'sep=|\r\nName|ID\r\nAna Example|00451\r\nZoë Sample|00452'],
  ['"Name" beside "Vorname"', 'Name;Vorname;Matrikelnummer\nExample;Ana;00451\nSample;Zoë;00452'],
  ['French headings', 'Nom,Prénom,Numéro étudiant\nExample,Ana,00451\nSample,Zoë,00452'],
  ['Spanish headings', 'Nombre,Apellido(s),Número de ID\nAna,Example,00451\nZoë,Sample,00452'],
  ['whole names beside first names', 'Name,First name,ID\nAna Example,Ana,00451\nZoë Sample,Zoë,00452'],
  ['ids guarded as formulas', 'Name,ID\nAna Example,="00451"\nZoë Sample,="00452"'],
  ['spaces around quotes', 'Name, ID\n "Example, Ana" , 00451\n"Sample, Zoe\u0308", "00452"'],
  ['no headings', '1\t00451\tAna Example\n2\t00452\tZoë Sample'],
  ['ids typed beside names', '1. Ana Example (00451)\n2. 00452 Zoë Sample'],
  ['a Markdown table', '| Name | ID |\n|---|---|\n| Ana Example | 00451 |\n| Zoë Sample | 00452 |'],
  ['a student in two sections', 'Name,ID\nAna Example,00451\nZoë Sample,00452\nName,ID\nAna Example,00451'],
  ['a preview account', 'Name,Username,Student ID\nAna Example,a,00451\nZoë Sample,z,00452\nBo Demo,bd_previewuser,'],
])('reads %s', async (_, text) => {
  expect(await students(text)).toEqual(WITH_IDS);
});

it.each([
  ['Example, Ana\nSample, Zoë', NAMES],
  ['Ana Example\nSample, Zoë', NAMES],
  ['- Ana\u00a0Example\n- Zoë\u200b Sample\r', NAMES],
  ['Students:\nAna Example\nZoë Sample', NAMES],
  ['Ana Example <ana@example.edu>', ['Ana Example <ana@example.edu>']],
  ['Name\n"Demo, Jr., Bo"\n"Bo Demo, III"\nBo "B" O"Demo', ['Bo Demo Jr.', 'Bo Demo, III', 'Bo "B" O"Demo']],
  ['Student 1\nStudent 2', ['Student 1', 'Student 2']],
  ['Suma\nAna', ['Suma', 'Ana']],
  ['Last Name,First Name,Email\nDate,Ana,a@x.org\nLast,Bo,b@x.org', ['Ana Date <a@x.org>', 'Bo Last <b@x.org>']],
  ['Last Name,First Name\nSukarno,-', ['Sukarno']],
])('reads the list %j', async (text, names) => {
  expect(await students(text)).toEqual(names);
});

describe('encodings', () => {
  it.each([
    ['utf-16le', 'Zoë Sample'],
    ['utf-16be', 'Zoë Sample'],
    ['windows-1252', 'José Muñoz-Groß'],
    ['windows-1252', 'Seán O’Example'],
    ['windows-1252', 'João Søren Hélène'],
    ['windows-1250', 'Jiří Dvořák'],
    ['windows-1250', 'Łukasz Kamiński'],

    ['macintosh', 'Zoë García'],
  ])('finds %s for %s', async (encoding, name) => {
    expect(await students(iconv.encode(`Name\nAna Example\n${name}\n`, encoding))).toEqual(['Ana Example', name]);
  });

  it.each([
    ['windows-1250', 'Ana Petrović'],
    ['windows-1250', 'Karel Čapek'],
    ['windows-1251', 'Анна Пример'],
    ['windows-1253', 'Άννα Δείγμα'],
    ['gb18030', '示例 学生'],
    ['euc-kr', '김예시'],
    ['big5', '範例 學生'],
    ['windows-1254', 'Ayşe Yılmaz'],
    ['shift_jis', '山田 さくら'],
  ])('reads %s rightly for %s, or offers it', async (encoding, name) => {
    const bytes = iconv.encode(`Name\n${name}\n`, encoding);
    const question = await questionOf(bytes);
    const answer = question?.options.find(({ example }) => name.endsWith(example.split(', ').at(-1))).value;
    expect(await students(bytes, answer ? { encoding: answer } : {})).toEqual([name]);
  });

  it('says that it guessed, and lets the guess be changed', async () => {
    const { notes, choices } = await read(sample('roster-moodle-german.csv'));
    expect(notes[0]).toMatch(/Western European.*Zoë/);
    expect(choices[0]).toMatchObject({ setting: 'encoding', chosen: 'windows-1252' });
  });

  it('names the line of a stray byte in UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from('Zoë Sample\nJos'), Buffer.from([0xe9]), Buffer.from(' Example')]);
    await expect(read(bytes)).rejects.toThrow(/line 2: a character is damaged/);
  });
});

describe('questions', () => {
  it('asks about unknown columns one at a time', async () => {
    const text = 'Sukun,Etun,Opnro,Puh\nExample,Ana,00451,555100\nSample,Zoë,00452,555200';
    const names = await questionOf(text);
    expect(names.options).toContainEqual({ value: '2,1', label: 'Etun + Sukun', example: NAMES.join(', ') });
    expect((await questionOf(text, { name: '2,1' })).options.slice(0, 2)).toMatchObject([
      { label: 'Opnro' },
      { label: 'Puh' },
    ]);
    expect(await students(text, { name: 'etun,sukun', id: '3' })).toEqual(WITH_IDS);
  });

  it.each([
    ['header', 'Economics 101\nAna Example\nZoë Sample', { header: '1' }],
    ['header', 'Ana\tExample\nZoë\tSample', { header: 'none', name: '1,2' }],
    ['header', 'Ana Example, Blue\nZoë Sample, Red', { header: 'none', name: '1' }],
    ['name', 'Name,Student\nAna Example,Ani\nZoë Sample,Zo', { name: '1' }],
    ['id', 'Name,Student ID,Matrikel\nAna Example,1,7\nZoë Sample,2,8', { id: 'none' }],
  ])('asks for the %s of %j', async (setting, text, answers) => {
    expect((await questionOf(text)).setting).toBe(setting);
    expect(await students(text, answers)).toEqual(NAMES);
  });
});

describe('workbooks', () => {
  const padded = (value) => ({ value, type: Number, format: '00000' });
  const list = [
    ['Name', 'Student ID'],
    ['Ana Example', padded(451)],
    ['Zoë Sample', '00452'],
  ];

  it('keeps the zeros that a number format shows, and finds the sheet with the list', async () => {
    expect(await students(await workbook({ Notes: [['Due on Friday']], Class: list }))).toEqual(WITH_IDS);
  });

  it('asks which of two lists, and offers the longer first', async () => {
    const bytes = await workbook({ Spring: [['Name'], ['Bo Demo']], Autumn: list });
    expect((await questionOf(bytes)).options.map(({ value }) => value)).toEqual(['Autumn', 'Spring']);
    expect(await students(bytes, { sheet: 'Autumn' })).toEqual(WITH_IDS);
  });
});

it.each([
  ['', /list.csv: is empty/],
  ['Name,ID\n', /has no students/],
  ['Name,ID\nAna,7\nBo,7', /rows 2 and 3: two students have the id "7"/],
  ['Name,ID\nAna,7\n,8', /row 3: the student has no name/],
  ['Name,ID\nAna,1.23E+11', /row 2: a spreadsheet has turned the id/],
  ['Name,ID\nExample, Ana,7', /row 2: has more cells/],
  ['Name,ID\nAna,7\n"Bo,8\nCy,9', /row 3: a quotation mark is never closed/],
  ['Name,ID\nAna,7\n?? Sample,8', /row 3: .* has lost letters/],
  [`Name\n${'a'.repeat(201)}`, /row 2: .* limit of 200/],
  ['<html><table>', /web page/],
  ['%PDF-1.7', /is a PDF/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old or password-protected/],
])('refuses %j', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

describe('shortlist roster', () => {
  it('prints the students as JSON', async () => {
    const { stdout } = await runCli(['roster', `${INPUTS}/roster-canvas.csv`, '--json', '--id', 'SIS Login ID']);
    expect(JSON.parse(stdout).students).toEqual([
      { name: NAMES[0], id: 'aexample' },
      { name: NAMES[1], id: 'zsample' },
    ]);
  });

  it('answers a doubt with the flags that would settle it', async () => {
    const { code, stdout, stderr } = await runCli(['roster', `${INPUTS}/scenario-long.csv`]);
    expect([code, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(/Add one of:\n +--name 1 +candidate +Steady/);
  });

  it.each([
    ['missing.csv', 'there is no such file'],
    [INPUTS, 'is a folder, not a file'],
  ])('refuses %s', async (path, cause) => {
    expect(await runCli(['roster', path])).toMatchObject({ code: 2, stderr: `error: ${path}: ${cause}\n` });
  });
});
