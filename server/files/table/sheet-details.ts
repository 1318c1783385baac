import { checkCount, FILE_LIMITS } from '../limits.ts';
import type { CellDetail } from './row.ts';
import { type Attributes, elements, walkXml } from './xml.ts';

/** What a sheet says besides its values. The xlsx library reports none of it. */
export interface SheetDetails {
  hidden: boolean;
  /** Rows are numbered from 1, and columns from 0. */
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  cells: Map<number, Map<number, CellDetail>>;
  /** The cells that the library misreads: it takes an error or an uncalculated formula for empty, and drops leading zeros. */
  corrections: { row: number; column: number; text: string }[];
  /** The rectangle up to the furthest cell. The library fills all of it, however few cells the sheet holds. */
  extent: { rows: number; columns: number };
}

interface Cell {
  letters: string;
  row: number;
  type: string;
  format: string;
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
  const sheets = new Map(elements(parts.get('xl/workbook.xml'), 'sheet').map((sheet) => [sheet.name, sheet]));
  return (name) => {
    const { id, state = '' } = sheets.get(name) ?? {};
    return { ...(byPath.get(paths.get(id)) ?? noDetails()), hidden: /hidden/i.test(state) };
  };
}

/** For each cell style, its number format. The formats that are built into spreadsheets give an empty text. */
function numberFormats(styles: string | undefined): string[] {
  const codes = new Map(elements(styles, 'numFmt').map(({ numFmtId, formatCode }) => [numFmtId, formatCode]));
  return elements(styles, 'xf', 'cellXfs').map(({ numFmtId }) => codes.get(numFmtId) ?? '');
}

function noDetails(): SheetDetails {
  const extent = { rows: 0, columns: 0 };
  return { hidden: false, hiddenRows: new Set(), hiddenColumns: new Set(), cells: new Map(), corrections: [], extent };
}

const isHidden = ({ hidden }: Attributes): boolean => hidden === '1' || hidden === 'true';

/** 1 for column A, 27 for column AA. */
function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
}

function readSheet(xml: string, formats: readonly string[]): SheetDetails {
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
      const [, letters, row] =
        /^([A-Z]{0,3})(\d+)$/.exec(own.r ?? (element === 'row' ? `${extent.rows + 1}` : '')) ?? [];
      if (!row) throw new Error('a cell has no proper address');
      if (element === 'c' && selfClosing) return;
      extent.rows = Math.max(extent.rows, Number(row));
      checkCount(extent.rows, FILE_LIMITS.rows, 'rows');
      extent.columns = Math.max(extent.columns, columnNumber(letters));
      if (element === 'row' && isHidden(own)) hiddenRows.add(Number(row));
      if (element === 'c' && letters) {
        cell = { letters, row: Number(row), type: own.t ?? 'n', format: formats[Number(own.s)] ?? '', value: '' };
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
  const shown = type === 'n' && /^\d{1,15}$/.test(value) ? formatted(value, format) : undefined;
  if (!summarises && !shown) return;
  details.cells.set(row, (details.cells.get(row) ?? new Map()).set(column, { shown, summarises }));
}

function correctedText({ type, value, formula, format }: Cell): string | undefined {
  if (type === 'e') return value;
  if (type !== 'n') return undefined;
  if (value === '' && formula !== undefined) return '#UNCALCULATED';
  return /^0{2,30}$/.test(format) && /^\d+$/.test(value) ? value.padStart(format.length, '0') : undefined;
}

function summarised(formula: string, letters: string, row: string): CellDetail['summarises'] {
  if (formula.includes('!')) return undefined;
  if (/^(SUBTOTAL|SUM|AVERAGE)\([^()]{0,200}\[[^@\]]+\]\)$/.test(formula)) return 'column';
  const cells = [...formula.matchAll(/\b([A-Z]{1,3})\$?(\d+)\b(?!\()/g)];
  if (cells.length < 2) return undefined;
  if (cells.every((cell) => cell[1] === letters)) return 'column';
  return cells.every((cell) => cell[2] === row) ? 'row' : undefined;
}

/** A whole number under a format that is made of digit places and fixed text, such as `"S"000-000`. */
function formatted(digits: string, code: string): string | undefined {
  if (code.length > 60) return undefined;
  const pieces = code.split(';')[0].match(/"[^"]*"|\\.|./g) ?? [];
  const isPlace = (piece: string): boolean => piece === '0' || piece === '#';
  const first = pieces.findIndex(isPlace);
  if (first < 0 || pieces.some((piece) => /^[.,%[*_?@Ee]$/.test(piece))) return undefined;
  const left = [...digits];
  for (let i = pieces.length - 1; i >= 0; i--) {
    const piece = pieces[i];
    if (isPlace(piece)) pieces[i] = left.splice(i === first ? 0 : -1).join('') || (piece === '0' ? '0' : '');
    else pieces[i] = piece.replace(/^\\|^"|"$/g, '');
  }
  return pieces.join('');
}
