import { decodeText } from '../decode.ts';
import { type Inquiry, refuse } from '../inquiry.ts';
import { readDelimited } from './delimited.ts';
import { preview, type Row, type Table } from './row.ts';
import { isZip, readWorkbook } from './workbook.ts';

/** The rows of a CSV, TSV or xlsx file. `fit` rates a sheet, with 0 for one that cannot be meant. If two may be, it asks. */
export async function readTable(bytes: Buffer, inquiry: Inquiry, fit: (rows: Row[]) => number): Promise<Table> {
  if (!isZip(bytes)) return readDelimited(decodeText(bytes, inquiry));
  const sheets = await readWorkbook(bytes);
  if (sheets.length === 0) refuse('is empty');
  const visible = sheets.filter(({ hidden }) => !hidden);
  const fits = new Map(visible.map((sheet) => [sheet, visible.length === 1 ? 1 : fit(sheet.rows)]));
  const fitting = visible.filter((sheet) => fits.get(sheet));
  const likeliestFirst = sheets.toSorted((a, b) => (fits.get(b) ?? -1) - (fits.get(a) ?? -1));
  const options = likeliestFirst.map(({ name, rows, hidden }) => ({
    value: name,
    label: hidden ? `${name} (hidden)` : name,
    example: preview(rows[0].cells),
  }));
  const chosen = inquiry.choose(
    { setting: 'sheet', message: `The workbook has ${sheets.length} sheets. Which one should be read?`, options },
    fitting.length === 1 ? fitting[0].name : undefined,
    'Save that sheet as a file of its own.',
  );
  if (sheets.length > 1) inquiry.notes.push(`Only the sheet “${chosen}” was read.`);
  const [{ rows, hiddenColumns }] = sheets.filter(({ name }) => name === chosen);
  return { rows, hiddenColumns, separator: null };
}
