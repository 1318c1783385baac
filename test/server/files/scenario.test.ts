import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { loadScenario } from '../../../server/files/load-scenario.ts';
import { parseJson } from '../../../server/files/scenario/json.ts';
import { readScenario } from '../../../server/files/scenario/read-scenario.ts';
import { solve } from '../../../shared/bots/expected-values.ts';
import { runCli } from '../../support/cli.ts';
import { expected, INPUTS, withSheetXml, workbook } from './samples.ts';

const read = (content, settings = {}) => readScenario(Buffer.from(content), 'week 4.csv', settings);
const candidates = async (content, settings = {}) => (await read(content, settings)).file.candidates;
const valuesOf = async (content, settings = {}) => (await candidates(content, settings)).map(({ values }) => values);
const long = (...rows) => ['candidate;value;probability', ...rows].join('\n');

it.each(expected('scenario-'))('reads %s', async (file, { refusedNaming, ...right }) => {
  const loading = loadScenario(`${INPUTS}/${file}`);
  if (refusedNaming) return expect(loading).rejects.toThrow(refusedNaming);
  const { values } = solve(await loading, { only: ['blind', 'hindsight'] });
  expect(values).toEqual({ blind: expect.closeTo(right.blind, 9), hindsight: expect.closeTo(right.hindsight, 9) });
});

it('gives a table one test for each candidate, unless told otherwise', async () => {
  const path = `${INPUTS}/scenario-long.csv`;
  expect(await loadScenario(path)).toMatchObject({ name: 'scenario-long', tests: 2, order: 'free' });
  expect(await loadScenario(path, { tests: 0, order: 'sequential' })).toMatchObject({ tests: 0, order: 'sequential' });
  expect((await loadScenario('rare-star', { tests: 1 })).tests).toBe(1);
});

it('tells its caller what it assumed', async () => {
  const notes = [];
  await loadScenario(`${INPUTS}/scenario-spreadsheet.csv`, {}, (note) => notes.push(note));
  expect(notes).toEqual([expect.stringMatching(/Western European.*Löng/), 'Row 1: left out, as above the headings.']);
});

it('lists the built-in scenarios when there is no such id or file', async () => {
  await expect(loadScenario('rare-stars')).rejects.toThrow(/^rare-stars: there is no such file.*rare-star,/);
});

describe('numbers', () => {
  it.each([
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1 234,5', 1234.5],
    ['1\u202f234', 1234],
    ["1'234.50", 1234.5],
    ['12,34,567', 1234567],
    ['1.234.567', 1234567],
    ['0,125', 0.125],
    ['.5', 0.5],
    ['2,5E+3', 2500],
    ['$1,200.00', 1200],
    ['12,50 €', 12.5],
    ['CHF 7', 7],
    ['3/4', 0.75],
    ['1 1/2', 1.5],
    ['1½', 1.5],
    ['７５ ％', 0.75],
    ['-0', 0],
  ])('reads %s', async (cell, value) => {
    expect(await valuesOf(long(`A;${cell};1`))).toEqual([[value]]);
  });

  it.each(['1,2,3', '12,34.5', '10²', '1/0', '1e999', '0x10', '5k', '40-60', '(5)', '4 0', 'NaN', 'TRUE', '#REF!'])(
    'refuses %s',
    async (cell) => {
      await expect(read(long(`A;${cell};1`))).rejects.toThrow(`row 2, column "value": "${cell}" is not a number`);
    },
  );

  it('learns what 1,250 means from the other numbers, or asks', async () => {
    expect(await valuesOf('A;B\n1,250;0,5')).toEqual([[1.25], [0.5]]);
    expect(await valuesOf('A;B\n1,250;0.5')).toEqual([[1250], [0.5]]);
    expect(await valuesOf('A,B\n1.250,5')).toEqual([[1.25], [5]]);
    for (const text of ['A;B\n1.250;5', 'A,B\n"1,250",5', 'A\tB\tC\n1,250\t0,5\t0.5']) {
      await expect(read(text)).rejects.toMatchObject({
        question: { setting: 'decimal' },
        message: expect.stringContaining('row 2'),
      });
    }
    expect(await valuesOf('A;B\n1.250;5', { decimal: 'comma' })).toEqual([[1250], [5]]);
  });
});

describe('long tables', () => {
  it.each([
    ['0.33', '0.33', '0.33'],
    ['33%', '33%', '33%'],
    ['1/3', '1/3', '1/3'],
    Array(6).fill('0,17'),
    ['0.125', '0.5', '0.37'],
  ])('takes probabilities that miss 1 by rounding: %s, %s, %s', async (...chances) => {
    expect(await candidates(long(...chances.map((chance, i) => `A;${i};${chance}`)))).toHaveLength(1);
  });

  it.each([
    ['0.5', '0.4'],
    ['0.5', '0.48'],
    ['0.333', '0.661'],
    ['0.6', '0.6'],
    ['25', '75'],
    ['1', '2'],
  ])('refuses %s and %s', async (a, b) => {
    await expect(read(long(`A;1;${a}`, `A;2;${b}`))).rejects.toThrow(/rows 2 to 3: the probabilities of "A" sum to/);
  });

  it('takes weights, percentages named in the heading, and bare observations', async () => {
    const weighted = [{ name: 'A', values: [1, 2], weights: [25, 75] }];
    expect(await candidates('Weight,Value (€),Name\n25,1,A\n75,2,a')).toEqual(weighted);
    expect(await candidates('Kandidat;Wert;Wahrscheinlichkeit (%)\nA;1;25\n;2;75\nSumme;3;100')).toEqual(weighted);
    expect(await valuesOf('candidate,score,notes\nA,1,x\nB,5\nA,2')).toEqual([[1, 2], [5]]);
  });

  it('asks before it takes unknown headings for a long table', async () => {
    const text = 'Who,Gain,Odds\nA,1,1\nA,2,3';
    await expect(read(text)).rejects.toMatchObject({ question: { setting: 'layout' } });
    expect(await candidates(text, { layout: 'long' })).toEqual([{ name: 'A', values: [1, 2], weights: [1, 3] }]);
  });
});

it.each([
  ['a title', 'Scores 2025\nRows,2\n\nA,B\n1,3\n2,4'],
  ['row numbers', ',A,B\n0,1,3\n1,2,4'],
  ['years and notes', 'Year,A,B,Notes\n2024,1,3,ok\n2025,2,4,'],
  ['units and a mean', ',A,B\n,(pts),(pts)\nAna,1,3\nBo,2,4\nMean,1.5,3.5'],
  ['missing scores', 'A,B\n1,3\n2,NA\n,4'],
])('reads past scores with %s', async (_, text) => {
  expect(await candidates(text)).toEqual([
    { name: 'A', values: [1, 2] },
    { name: 'B', values: [3, 4] },
  ]);
});

it.each([
  ['value,probability\n1,0.5\n2,0.5', /row 1: no column is headed "candidate"/],
  ['candidate,value,odds\nA,1,3', /row 1: what is "odds"/],
  ['candidate,value,weight,probability\nA,1,3,1', /not both/],
  ['candidate,value,weight\nA,200,5,1', /row 2: "1" stands under no heading/],
  ['candidate,value,weight\nA,-1,1', /row 2, column "value": "-1" is negative/],
  ['candidate,value,weight\nA,1,0', /row 2: every weight of "A" is 0/],
  ['candidate,value,weight\nA,1,\n', /row 2, column "weight": the cell is empty/],
  ['candidate,value\nA,1e16', /"A": values: Too big/],
  ['A,B\n$1,€2', /row 2, column "B": "€2" is not in \$/],
  ['A,B\n85%,1\n90,2', /row 3, column "A": only some/],
  ['A,B\n1,2\n3,4\n5,6\n9,12', /row 5: each number is the sum/],
  ['A,B\n1,2\n\nC,D\n3,4', /row 4, column "A": "C" is not a number/],
  ['A,B\nabout 1,about 2\n3,4', /row 2 or an earlier one/],
  ['1,2\n3,4', /row 1: there is no row of names/],
  ['A,Day\n1,5\n2,9\n7,3', /row 1: is "Day" a candidate/],
  ['A,,C\n7,8,9', /Column 2 has numbers, but no name/],
])('refuses %j', async (text, cause) => {
  await expect(read(text)).rejects.toThrow(cause);
});

describe('workbooks', () => {
  const scores = () =>
    workbook({
      Scores: [
        ['A', 'B'],
        [1.234, '0,5'],
        [0.1 + 0.2, 7],
      ],
    });

  it('takes stored numbers as they are, beside numbers typed as text', async () => {
    expect(await valuesOf(await scores())).toEqual([
      [1.234, 0.3],
      [0.5, 7],
    ]);
  });

  it.each([
    ['<c r="B3" t="e"><f>1/0</f><v>#DIV/0!</v></c>', '"#DIV/0!" is not a number'],
    ['<c r="B3"><f>A3*2</f><v/></c>', '"#UNCALCULATED" is not a number'],
    ['<c r="B3" t="d"><v>2025-01-02T00:00:00Z</v></c>', '"2025-01-02" is a date'],
  ])('does not skip %s', async (cell, cause) => {
    const bytes = withSheetXml(await scores(), (xml) => xml.replace(/<c r="B3".*?<\/c>/, cell));
    await expect(read(bytes)).rejects.toThrow(`row 3, column "B": ${cause}`);
  });
});

describe('JSON', () => {
  const text =
    '{\n  "name": "Zoë",\n  "tests": 3,\n  "candidates": [\n    { "values": [1, 2] },\n    { "values": [3] }\n  ]\n}\n';

  it.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'windows-1252'])(
    'reads %s, with or without a mark',
    async (encoding) => {
      for (const addBOM of encoding === 'utf-32le' ? [true] : [true, false]) {
        expect((await read(iconv.encode(text.replaceAll('\n', '\r\n'), encoding, { addBOM }))).file).toEqual(
          JSON.parse(text),
        );
      }
    },
  );

  it('hands the editor a family as the schema spells it', async () => {
    const { file } = await read(text.replace('"values": [3]', '"family": "Pareto", "scale": 1, "shape": 2'));
    expect(file.candidates[1]).toEqual({ family: 'pareto', scale: 1, shape: 2 });
  });

  it.each([
    ['[3] }', '[3] },', 'line 6: no comma may stand before ]'],
    ['3,', '3', 'line 4: expected a comma or }'],
    ['3,', '3, // k', 'line 3: JSON has no comments'],
    ['"Zoë"', '“Zoë”', 'line 2: JSON needs straight double quotes'],
    ['"Zoë"', '"Zoë', 'line 2: a text in quotes is not closed'],
    ['3,', '3, "tests": 4,', 'line 3: the key "tests" is given twice'],
    [']\n}', ']', 'line 7: expected a comma or }, but the file ends'],
    ['[3]', '[-3]', 'line 6: candidates[1].values[0]: must not be negative'],
    ['[3]', '[3], "wieghts": [1]', 'line 6: candidates[1]: Unrecognized key: "wieghts"'],
    ['"tests": 3,', '', 'line 1: tests: is missing'],
  ])('names the line when %j becomes %j', async (from, to, cause) => {
    await expect(read(text.replace(from, to))).rejects.toThrow(`week 4.csv: ${cause}`);
  });

  it('accepts just what JSON.parse accepts', () => {
    const edit = fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom(...'{}[]",:\\ \n\t-+.0e1tu', ''));
    fc.assert(
      fc.property(fc.json({ maxDepth: 3 }), edit, (json, [place, cut, insert]) => {
        const at = place % json.length;
        const edited = json.slice(0, at) + insert + json.slice(at + cut);
        const outcome = (parse) => {
          try {
            return { value: parse(edited) };
          } catch (error) {
            return { error };
          }
        };
        const [ours, theirs] = [outcome(parseJson), outcome(JSON.parse)];
        if (theirs.error) expect(ours.error.message).toMatch(/^line \d+: /);
        else if (!ours.error?.message.includes('given twice')) expect(ours).toEqual(theirs);
      }),
      { numRuns: 2000 },
    );
  });
});

it('publishes the current JSON Schema', async () => {
  const { stdout } = await runCli(['schema']);
  expect(
    JSON.parse(readFileSync('docs/scenario.schema.json', 'utf8')),
    'write it again with `shortlist schema`',
  ).toEqual(JSON.parse(stdout));
  expect(JSON.parse(stdout).required).toEqual(['tests', 'candidates']);
});
