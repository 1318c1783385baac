import { CsvError, parse } from 'csv-parse/sync';

import { refuse } from '../inquiry.ts';
import { checkCount, FILE_LIMITS, occurrences } from '../limits.ts';
import { type Table, toRows } from './row.ts';

/** On a tie the earlier one wins: commas also stand in numbers and names. */
const SEPARATORS = ['\t', ';', '|', ','];
const SAMPLE_LINES = 200;
const MOST_UNCLOSED = 100;
const QUOTED = /"[^"]*"/g;

export function readDelimited(input: string): Table {
  if (/^\s*<(!doctype|html|table|\?xml|meta)/i.test(input)) refuse('is a web page or XML. Save it as xlsx or CSV.');
  const declared = /^"?sep=(.)"?[\t ;,]*$/im.exec(input.split('\n', 1)[0]);
  const text = input.slice(declared?.[0].length ?? 0).trimEnd();
  checkCount(occurrences(text, '\n') + 1, FILE_LIMITS.rows, 'rows');
  const separator = declared?.[1] ?? likeliestSeparator(text);
  checkCount(occurrences(text, separator), FILE_LIMITS.cells, 'cells');
  const { records, unclosed } = parseLeniently(text, separator);
  const rows = toRows(records);
  // The rule under a Markdown table's headings is not a row.
  const isRule = (cell: string): boolean => /^(:?-{3,}:?)?$/.test(cell);
  const spaced = separator === ',' && !/,\S/.test(text);
  return { rows: rows.filter((row) => !row.cells.every(isRule)), separator: spaced ? ', ' : separator, text, unclosed };
}

/** The separator that stands, outside quotes, in the most lines. */
function likeliestSeparator(text: string): string {
  const lines = text.slice(0, 200_000).replace(QUOTED, '').split('\n', SAMPLE_LINES);
  const counts = SEPARATORS.map((separator) => lines.filter((line) => line.includes(separator)).length);
  return SEPARATORS[counts.indexOf(Math.max(...counts))];
}

/** Where a quotation mark is never closed, each line is read by itself, so that the user can see and settle the row. */
function parseLeniently(text: string, delimiter: string): { records: string[][]; unclosed: number[] } {
  const whole = parseRecords(text, delimiter);
  if (whole) return { records: whole, unclosed: [] };
  const unclosed: number[] = [];
  const records = text.split('\n').map((line, i) => {
    const record =
      unclosed.length < MOST_UNCLOSED
        ? parseRecords(line, delimiter)?.[0]
        : refuse(`row ${unclosed[0]}: a quotation mark is never closed`);
    if (!record) unclosed.push(i + 1);
    return record ?? line.replaceAll('"', '').split(delimiter);
  });
  return { records, unclosed };
}

/** The cells of each row, or undefined if a quotation mark is never closed. */
function parseRecords(text: string, delimiter: string): string[][] | undefined {
  // The parser builds an error for every row of unusual length, even when told to accept it, and that is slow.
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true };
  // Spaces around a quoted cell would make its quotes part of the text. The parser's own trimming refuses O"Brien.
  const edge = `[${delimiter.replace(/[\\\]^-]/, '\\$&')}\\n]`;
  const padded = new RegExp(`(?<=^|${edge}) {0,9}("(?:[^"\\n]|""){0,999}") {0,9}(?=$|${edge})`, 'g');
  try {
    return parse(text.replace(padded, '$1'), options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (error.code === 'CSV_QUOTE_NOT_CLOSED') return undefined;
    return refuse(`row ${Number(error.records) + 1}: ${error.message}`);
  }
}
