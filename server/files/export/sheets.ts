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
