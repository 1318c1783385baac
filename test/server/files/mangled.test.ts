import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { FILE_LIMITS } from '../../../server/files/limits.ts';
import { loadScenario } from '../../../server/files/load-scenario.ts';
import { readRoster } from '../../../server/files/roster/read-roster.ts';
import { readScenario } from '../../../server/files/scenario/read-scenario.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { rosterSchema } from '../../../shared/protocol/roster.ts';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { scratchFolder } from '../../support/cli.ts';
import { expected, sample, withSheetXml, workbook } from './samples.ts';

const book = await workbook({
  Sheet: [
    ['Name', 'Value'],
    ['Ana', 1],
    ['Bo', 2.5],
  ],
});

/** The ways in which one table gets saved. */
const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  record_delimiter: fc.constantFrom('\n', '\r\n', '\r'),
  quoted: fc.boolean(),
  encoding: fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'windows-1252'),
  addBOM: fc.boolean(),
  title: fc.constantFrom([], [['Week 4, group B; draft'], ['']]),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  shout: fc.boolean(),
  gap: fc.nat(),
});

function save([headings, ...body], { encoding, addBOM, title, order, shout, gap, ...options }) {
  const rows = [
    headings.map((heading) => (shout ? heading.toUpperCase() : heading)),
    ...body.toSpliced(gap % body.length, 0, ['', '', '']),
  ];
  return iconv.encode(
    stringify([...title, ...rows.map((row) => order.map((column) => row[column]))], options),
    encoding,
    { addBOM },
  );
}

it('reads a roster alike however it was saved', async () => {
  const name = fc.constantFrom('Ana', 'Zoë', 'José', 'O’Example', 'de la Peña', 'Groß', 'Mary-Jo', 'Date');
  const students = fc.uniqueArray(fc.tuple(name, name, fc.stringMatching(/^0\d{4}$/)), {
    minLength: 1,
    selector: ([, , id]) => id,
  });
  await fc.assert(
    fc.asyncProperty(students, dialect, async (rows, how) => {
      const { roster } = await readRoster(save([['First name', 'Last name', 'Student ID'], ...rows], how), null);
      expect(roster.students.map(({ name, id }) => [name, id])).toEqual(
        rows.map(([first, last, id]) => [`${first} ${last}`, id]),
      );
    }),
    { numRuns: 300 },
  );
});

it('reads a scenario’s numbers rightly in any locale, or asks', async () => {
  const style = fc.record({
    locale: fc.constantFrom('en-GB', 'de-DE', 'de-CH', 'en-IN'),
    useGrouping: fc.boolean(),
    money: fc.boolean(),
  });
  const amounts = fc.array(
    fc.nat(2e9).map((thousandths) => thousandths / 1000),
    { minLength: 1, maxLength: 4 },
  );
  let asked = 0;
  await fc.assert(
    fc.asyncProperty(amounts, style, dialect, async (values, { locale, useGrouping, money }, how) => {
      const format = new Intl.NumberFormat(locale, {
        useGrouping,
        maximumFractionDigits: 3,
        ...(money && { style: 'currency', currency: 'EUR' }),
      });
      const rows = values.map((value) => ['Steady', format.format(value), `1/${values.length}`]);
      const bytes = save([['Candidate', 'Value', 'Probability'], ...rows], how);
      const { file } = await readScenario(bytes, null).catch((error) => {
        expect(error.question?.setting, error.message).toBe('decimal');
        asked++;
        return readScenario(bytes, null, { decimal: locale === 'de-DE' ? 'comma' : 'point' });
      });
      expect(file.candidates).toMatchObject([{ name: 'Steady', values }]);
    }),
    { numRuns: 500 },
  );
  expect(asked).toBeLessThan(100);
});

it('gives a mangled file a valid reading or a refusal, and never crashes', async () => {
  const sound = [
    ...expected('').map(([name]) => sample(name)),
    Buffer.from(JSON.stringify(SCENARIO_FILES['eight-alike'])),
    book,
  ];
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...',;"\n\t#%/<>-0', '', 'Name', 'Total').map((text) => Buffer.from(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), insert), { minLength: 1, maxLength: 4 });
  const mangle = (bytes, changes) =>
    changes.reduce((before, [place, cut, added]) => {
      const at = place % (before.length + 1);
      return Buffer.concat([before.subarray(0, at), added, before.subarray(at + cut)]);
    }, bytes);
  const file = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.tuple(fc.constantFrom(...sound), edits).map(([bytes, changes]) => mangle(bytes, changes)),
    },
    {
      weight: 1,
      arbitrary: edits.map((changes) => withSheetXml(book, (xml) => mangle(Buffer.from(xml), changes).toString())),
    },
  );
  const answer = fc.constantFrom('1', '2,1', 'none', 'wide', 'long', 'comma', 'utf-16', '__proto__', '');
  const settings = fc.dictionary(
    fc.constantFrom('encoding', 'sheet', 'header', 'layout', 'decimal', 'name', 'id'),
    answer,
    { maxKeys: 1 },
  );
  const refused = (error) => {
    if (!(error instanceof ShortlistError)) throw error;
    expect(error.message).toMatch(/^F: .{1,500}$/s);
  };
  await fc.assert(
    fc.asyncProperty(file, settings, async (bytes, answers) => {
      await readRoster(bytes, 'F', answers).then(({ roster }) => rosterSchema.parse(roster), refused);
      await readScenario(bytes, 'F', answers).then(({ scenario }) => parseScenario(scenario), refused);
    }),
    { numRuns: 800 },
  );
});

describe('limits', () => {
  const bomb = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(FILE_LIMITS.unpackedBytes + 1) }, { level: 1 }));
  const lying = Buffer.from(bomb);
  lying.writeUInt32LE(100, 22);
  const parts = Object.fromEntries(Array.from({ length: 1001 }, (_, i) => [`${i}.xml`, new Uint8Array()]));

  it.each([
    ['an archive that unpacks too far', bomb, /unpacks to more than the limit of 40 MB/],
    ['an archive that hides its size', lying, /unpacks to more than the limit of 40 MB/],
    ['too many parts', zipSync(parts), /more parts than the limit of 1000/],
    [
      'one cell in a far corner',
      withSheetXml(book, (xml) => xml.replace('r="B3"', 'r="XFD3000"')),
      /more cells than the limit/,
    ],
    ['a far row', withSheetXml(book, (xml) => xml.replace('r="3"', 'r="999999999"')), /more rows than the limit/],
    ['too many rows', 'a\n'.repeat(FILE_LIMITS.rows + 1), /more rows than the limit of 250000/],
    ['too many cells', 'a,'.repeat(FILE_LIMITS.cells + 1), /more cells than the limit of 1000000/],
    ['too many columns', 'a,'.repeat(20_000), /more columns than the limit of 16384/],
    ['a long table with one wide row', 'a,'.repeat(9000) + '\n1'.repeat(200), /more cells than the limit/],
    ['a cell without a proper address', withSheetXml(book, (xml) => xml.replace('r="3"', 'r="9e9"')), /damaged xlsx/],
    ['deep nesting', '['.repeat(1e6), /line 1: nesting is deeper than the limit of 20/],
    ['too many values', `A\n${'1\n'.repeat(10_001)}`, /"A": values: has 10001 entries, and the limit is 10000/],
  ])('refuses %s', async (_, content, cause) => {
    await expect(readScenario(Buffer.from(content), null)).rejects.toThrow(cause);
  });

  it('takes a full class, and no more', async () => {
    const list = (length) => readRoster(Buffer.from('Ana Example\n'.repeat(length)), null);
    expect((await list(10_000)).roster.students).toHaveLength(10_000);
    await expect(list(10_001)).rejects.toThrow(/more students than the limit of 10000/);
  });

  it('refuses a large file without reading it', async () => {
    const path = join(scratchFolder(), 'large.csv');
    writeFileSync(path, '');
    truncateSync(path, 8e9);
    await expect(loadScenario(path)).rejects.toThrow('is larger than the limit of 20 MB');
  });
});
