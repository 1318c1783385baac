import { strToU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { refuse } from '../inquiry.ts';
import { checkCount, FILE_LIMITS, occurrences } from '../limits.ts';
import { withAddresses } from './cell-addresses.ts';
import { type Row, toRows } from './row.ts';
import { type SheetDetails, sheetDetails } from './sheet-details.ts';
import { unpackXml } from './unpack.ts';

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
    checkParts(parts);
    for (const [path, xml] of parts) if (xml.includes('sheetData')) parts.set(path, withAddresses(xml));
    const detailsOf = sheetDetails(parts);
    const sheets = await readExcelFile(packedAgain(parts));
    return sheets
      .map(({ sheet, data: read }) => {
        const { hidden, hiddenColumns, hiddenRows, cells, corrections } = detailsOf(sheet);
        const data = corrected(read, corrections);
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

function checkParts(parts: Map<string, string>): void {
  if (!parts.has('xl/workbook.xml')) refuse('is a zip archive, but no xlsx workbook. Save it as xlsx or CSV.');
  const xmls = [...parts.values()];
  checkCount(
    xmls.reduce((sum, xml) => sum + occurrences(xml, '<'), 0),
    FILE_LIMITS.xmlTags,
    'XML tags',
  );
  if (xmls.some((xml) => /[<>][^<>]{100000}/.test(xml))) throw new Error('a part of it is far too long');
}

/** The library gets only the parts that were checked, so that it cannot unpack anything that is past the limits. */
function packedAgain(parts: Map<string, string>): ArrayBuffer {
  const files = Object.fromEntries([...parts].map(([name, xml]) => [name, strToU8(xml)]));
  return zipSync(files, { level: 0 }).buffer as ArrayBuffer;
}

function corrected(data: unknown[][], corrections: SheetDetails['corrections']): unknown[][] {
  for (const { row, column, text } of corrections) {
    // The library leaves out the last rows and columns if it takes them for empty.
    while (data.length < row) data.push([]);
    const values = data[row - 1];
    while (values.length < column) values.push(null);
    values[column] = text;
  }
  return data;
}
