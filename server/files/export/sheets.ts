import { stringify } from 'csv-stringify/sync';

export type Value = string | number | boolean | null;

export interface Sheet {
  name: string;
  headings: string[];
  /** They may be made while they are read, and can then be read only once. */
  rows: Iterable<Value[]>;
}

/** Spreadsheets treat a CSV cell that starts with one of these characters as a formula, even if it is quoted. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

const ROWS_AT_ONCE = 2_000;

/** UTF-8 with a byte-order mark, without which Excel garbles accents. Only a few rows are held at a time. */
export function toCsv(rows: Iterable<Value[]>, quoted = false): Uint8Array {
  const parts = [Buffer.from('\ufeff')];
  const held: Value[][] = [];
  for (const row of rows) {
    if (held.push(row) === ROWS_AT_ONCE) parts.push(Buffer.from(csvText(held.splice(0), quoted)));
  }
  return Buffer.concat([...parts, Buffer.from(csvText(held, quoted))]);
}

export function* withHeadings({ headings, rows }: Sheet): Iterable<Value[]> {
  yield headings;
  yield* rows;
}

function csvText(rows: Value[][], quoted: boolean): string {
  return stringify(rows, {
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
}
