import { checkCount, FILE_LIMITS } from '../limits.ts';
import { columnNumber } from './cell-addresses.ts';
import { type WholeFormat, wholeFormat } from './number-format.ts';
import type { CellDetail } from './row.ts';
import { type Attributes, elements, walkXml } from './xml.ts';

/** What a sheet says besides its values. The xlsx library reports none of it. */
export interface SheetDetails {
  hidden: boolean;
  /** Rows are numbered from 1, and columns from 0. */
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  cells: Map<number, Map<number, CellDetail>>;
  /** The cells that the library misreads: it takes an error or an uncalculated formula for empty. */
  corrections: { row: number; column: number; text: string }[];
  /** The rectangle up to the furthest cell. The library fills all of it, however few cells the sheet holds. */
  extent: { rows: number; columns: number };
}

type FormatOfStyle = (style: number) => WholeFormat | undefined;

interface Cell {
  letters: string;
  row: number;
  type: string;
  format?: WholeFormat;
  value: string;
  formula?: string;
  /** A formula that was filled into several cells is written out only in the first. They all have this number. */
  formulaGroup?: string;
}

/** Gives the details of a workbook's sheets by their names. It refuses a workbook with too many rows or cells. */
export function sheetDetails(parts: ReadonlyMap<string, string>): (name: string) => SheetDetails {
  const formats = numberFormats(parts.get('xl/styles.xml'));
  const byPath = new Map<string | undefined, SheetDetails>();
  let cells = 0;
  for (const [path, xml] of parts) {
    if (!xml.includes('sheetData')) continue;
    const details = readSheet(xml, formats);
    cells += details.extent.rows * details.extent.columns;
    checkCount(cells, FILE_LIMITS.cells, 'cells');
    byPath.set(path, details);
  }
  const relations = elements(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship');
  const paths = new Map(relations.map(({ Id, Target }) => [Id, Target?.replace(/^\/?(xl\/)?/, 'xl/')]));
  const listed = elements(parts.get('xl/workbook.xml'), 'sheet');
  // The limits count each part once, and the library would read it again for each of its names.
  const named = listed.flatMap(({ id }) => paths.get(id) ?? []);
  if (new Set(named).size < named.length) throw new Error('it lists one sheet under several names');
  const sheets = new Map(listed.map((sheet) => [sheet.name, sheet]));
  return (name) => {
    const { id, state = '' } = sheets.get(name) ?? {};
    return { ...(byPath.get(paths.get(id)) ?? noDetails()), hidden: /hidden/i.test(state) };
  };
}

/** Gives a cell style's number format. None that is built into spreadsheets changes how an id is shown. */
function numberFormats(styles: string | undefined): FormatOfStyle {
  const codes = new Map(elements(styles, 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  const styleCodes = elements(styles, 'xf', 'cellXfs').map(({ numFmtId }) => codes.get(numFmtId));
  const parsed = new Map<string, WholeFormat | undefined>();
  return (style) => {
    const code = styleCodes[style];
    if (code && !parsed.has(code)) parsed.set(code, wholeFormat(code));
    return code ? parsed.get(code) : undefined;
  };
}

function noDetails(): SheetDetails {
  const extent = { rows: 0, columns: 0 };
  return { hidden: false, hiddenRows: new Set(), hiddenColumns: new Set(), cells: new Map(), corrections: [], extent };
}

const isHidden = ({ hidden }: Attributes): boolean => hidden === '1' || hidden === 'true';

function readSheet(xml: string, formatOf: FormatOfStyle): SheetDetails {
  const details = noDetails();
  const { extent, hiddenRows, hiddenColumns } = details;
  const formulaGroups = new Map<string, CellDetail['summarises']>();
  let cell: Cell | null = null;
  let reading = '';
  // The ranges of hidden columns come in ascending order, so no column needs to be visited twice.
  let column = 0;
  walkXml(xml, {
    open(element, attributes, selfClosing) {
      reading = element;
      if (element === 'col' && isHidden(attributes())) {
        const { min, max } = attributes();
        const end = Math.min(Number(max), FILE_LIMITS.columns);
        for (column = Math.max(column, Number(min) - 1); column < end; column++) hiddenColumns.add(column);
      }
      if (element === 'f' && cell) Object.assign(cell, { formula: '', formulaGroup: attributes().si });
      if (element !== 'row' && element !== 'c') return;
      const own = attributes();
      const [, letters, row] = /^([A-Z]{0,3})(\d+)$/.exec(own.r ?? '') ?? [];
      if (!row) throw new Error('a cell has no proper address');
      if (element === 'c' && selfClosing) return;
      extent.rows = Math.max(extent.rows, Number(row));
      checkCount(extent.rows, FILE_LIMITS.rows, 'rows');
      extent.columns = Math.max(extent.columns, columnNumber(letters));
      if (element === 'row' && isHidden(own)) hiddenRows.add(Number(row));
      if (element === 'c' && letters) {
        cell = { letters, row: Number(row), type: own.t ?? 'n', format: formatOf(Number(own.s)), value: '' };
      }
    },
    text(text) {
      if (cell && reading === 'v') cell.value += text;
      if (cell && reading === 'f') cell.formula += text;
    },
    close(element) {
      reading = '';
      if (element !== 'c' || !cell) return;
      noteCell(details, cell, formulaGroups);
      cell = null;
    },
  });
  return details;
}

function noteCell(details: SheetDetails, cell: Cell, groups: Map<string, CellDetail['summarises']>): void {
  const { letters, row, type, format, value, formula, formulaGroup: group } = cell;
  const column = columnNumber(letters) - 1;
  const text = correctedText(cell);
  if (text !== undefined) details.corrections.push({ row, column, text });
  const summarises = formula?.trim() ? summarised(formula, letters, `${row}`) : group ? groups.get(group) : undefined;
  if (group) groups.set(group, summarises);
  const shown = type === 'n' && /^\d{1,15}$/.test(value) ? format?.(Number(value)) : undefined;
  if (!summarises && !shown) return;
  details.cells.set(row, (details.cells.get(row) ?? new Map()).set(column, { shown, summarises }));
}

function correctedText({ type, value, formula }: Cell): string | undefined {
  if (type === 'e') return value;
  return type === 'n' && value === '' && formula !== undefined ? '#UNCALCULATED' : undefined;
}

function summarised(formula: string, letters: string, row: string): CellDetail['summarises'] {
  if (formula.includes('!')) return undefined;
  if (/^(SUBTOTAL|SUM|AVERAGE)\([^()]{0,200}\[[^@\]]+\]\)$/.test(formula)) return 'column';
  const cells = [...formula.matchAll(/\b([A-Z]{1,3})\$?(\d+)\b(?!\()/g)];
  if (cells.length < 2) return undefined;
  if (cells.every((cell) => cell[1] === letters)) return 'column';
  return cells.every((cell) => cell[2] === row) ? 'row' : undefined;
}
