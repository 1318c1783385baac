import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { refuse } from '../inquiry.ts';
import { checkCount, FILE_LIMITS, occurrences } from '../limits.ts';
import { type Row, toRows } from './row.ts';
import { type SheetDetails, sheetDetails } from './sheet-details.ts';
import { unpackXml } from './unpack.ts';
import { attribute, CELL, columnNumber, numberFormats } from './xml.ts';

export interface Sheet extends Pick<SheetDetails, 'hidden' | 'hiddenColumns'> {
  name: string;
  rows: Row[];
}

export function isZip(bytes: Buffer): boolean {
  return bytes.toString('latin1', 0, 4) === 'PK\x03\x04';
}

/** The sheets of an xlsx file that hold anything. */
export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    const parts = unpackXml(bytes);
    const sheets = await readExcelFile(prepare(parts));
    const detailsOf = sheetDetails(parts);
    return sheets
      .map(({ sheet, data }) => {
        const { hidden, hiddenColumns, hiddenRows, cells } = detailsOf(sheet);
        const rows = toRows(
          data.map((values) => values.map(cellText)),
          data.map((values) => values.map((value) => typeof value === 'number')),
        ).map((row) => ({ ...row, hidden: hiddenRows.has(row.number), details: cells.get(row.number) }));
        return { name: sheet, hidden, hiddenColumns, rows };
      })
      .filter(({ rows }) => rows.length > 0);
  } catch (error) {
    if (error instanceof ShortlistError) throw error;
    return refuse(`is a damaged xlsx file (${messageOf(error).split('\n')[0].slice(0, 100)}). Save it again.`);
  }
}

function cellText(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  // Spreadsheets show 15 digits, and keep the noise of binary fractions behind them.
  return String(typeof cell === 'number' && !Number.isInteger(cell) ? Number(cell.toPrecision(15)) : (cell ?? ''));
}

/** Packs the parts again, once they are known to be within the limits and their cells say what they show. */
function prepare(parts: Map<string, string>): ArrayBuffer {
  if (!parts.has('xl/workbook.xml')) refuse('is a zip archive, but no xlsx workbook. Save it as xlsx or CSV.');
  const xmls = [...parts.values()];
  checkCount(
    xmls.reduce((sum, xml) => sum + occurrences(xml, '<'), 0),
    FILE_LIMITS.xmlTags,
    'XML tags',
  );
  if (xmls.some((xml) => /[<>][^<>]{100000}/.test(xml))) throw new Error('a part of it is far too long');
  const widths = numberFormats(parts).map((code) => (/^0{2,30}$/.test(code) ? code.length : 0));
  const files: Record<string, Uint8Array> = {};
  let cells = 0;
  for (const [name, xml] of parts) {
    const isSheet = /<(\w+:)?sheetData/.test(xml);
    if (isSheet) cells += area(xml);
    checkCount(cells, FILE_LIMITS.cells, 'cells');
    files[name] = strToU8(isSheet ? asShown(xml, widths) : xml);
  }
  return zipSync(files, { level: 0 }).buffer as ArrayBuffer;
}

/** The reader fills the whole rectangle up to the furthest cell, however few cells the sheet holds. */
function area(xml: string): number {
  let rows = 0;
  let columns = 0;
  for (const [tag, element] of xml.matchAll(/<(?:\w+:)?(c|row)(?=[\s/>])[^<>]*>/g)) {
    const address = /^([A-Z]{0,3})(\d+)$/.exec(attribute(tag, 'r') ?? (element === 'row' ? `${rows + 1}` : ''));
    if (!address) throw new Error('a cell has no proper address');
    const [, letters, row] = address;
    if (element === 'c' && tag.endsWith('/>')) continue;
    rows = Math.max(rows, Number(row));
    checkCount(rows, FILE_LIMITS.rows, 'rows');
    columns = Math.max(columns, columnNumber(letters));
  }
  return rows * columns;
}

/** The reader would take an error or an uncalculated formula for an empty cell, and drop an id's leading zeros. */
function asShown(xml: string, widths: number[]): string {
  return xml.replace(CELL, (cell, prefix: string, tag: string, body: string) => {
    const type = attribute(tag, 't') ?? 'n';
    const value = /<(?:\w+:)?v>([^<]*)/.exec(body)?.[1] ?? '';
    const asText = (text: string): string =>
      `<${prefix}c r="${attribute(tag, 'r')}" t="str"><${prefix}v>${text}</${prefix}v></${prefix}c>`;
    if (type === 'e') return asText(value);
    if (type !== 'n') return cell;
    if (value === '' && body.includes(`<${prefix}f`)) return asText('#UNCALCULATED');
    const width = widths[Number(attribute(tag, 's'))];
    return width && /^\d+$/.test(value) ? asText(value.padStart(width, '0')) : cell;
  });
}
