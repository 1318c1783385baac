import { stringify } from 'csv-stringify/sync';
import writeExcelFile, { type Cell } from 'write-excel-file/node';
import { ShortlistError } from '../../../shared/errors.ts';

export type Value = string | number | boolean | null;

export interface Sheet {
  name: string;
  headings: string[];
  rows: Value[][];
}

/** The xlsx library holds every cell in memory, so a workbook's size is limited. */
const MOST_XLSX_CELLS = 2_000_000;

/** Spreadsheets treat a CSV cell that starts with one of these characters as a formula, even if it is quoted. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** UTF-8 with a byte-order mark, without which Excel garbles accents. */
export function toCsv(rows: Value[][], quoted = false): Uint8Array {
  const text = stringify(rows, {
    bom: true,
    quoted,
    quoted_empty: quoted,
    // Where Excel splits at semicolons, an unquoted one would start a new cell, and that could be a formula.
    quoted_match: /[;\t\r\n]/,
    record_delimiter: 'windows',
    cast: {
      boolean: (value) => (value ? 'TRUE' : 'FALSE'),
      string: (value) => (FORMULA.test(value) ? `'${value}` : value).replace(/(?<=[;\t\r\n]\s{0,9})(?=[=+@-])/g, "'"),
    },
  });
  return Buffer.from(text);
}

export async function toXlsx(sheets: Sheet[]): Promise<Uint8Array> {
  const cells = sheets.reduce((sum, { headings, rows }) => sum + headings.length * rows.length, 0);
  if (cells > MOST_XLSX_CELLS) {
    throw new ShortlistError(
      'too_large',
      `The workbook would pass the limit of ${MOST_XLSX_CELLS} cells. Download CSV.`,
    );
  }
  return writeExcelFile(
    sheets.map(({ name, headings, rows }) => ({
      sheet: name,
      stickyRowsCount: 1,
      columns: headings.map((heading) => ({
        width: /name|scenario/.test(heading) ? 26 : Math.max(9, heading.length + 3),
      })),
      data: [headings.map((value): Cell => ({ value, fontWeight: 'bold' })), ...rows.map((row) => row.map(toCell))],
    })),
  ).toBuffer();
}

/** Strings get Excel's text format, so that an id keeps its leading zeros and a name stays text when it is edited. */
function toCell(value: Value): Cell {
  return typeof value === 'string' ? { value, type: String, format: '@' } : value;
}
