import { FILE_LIMITS } from '../limits.ts';
import type { CellDetail } from './row.ts';
import { attribute, CELL, columnNumber, numberFormats, tags, unescapeXml } from './xml.ts';

/** What a sheet says besides its values. The xlsx library reports none of it. */
export interface SheetDetails {
  hidden: boolean;
  /** Rows are numbered from 1, and columns from 0. */
  hiddenRows: Set<number>;
  hiddenColumns: Set<number>;
  cells: Map<number, Map<number, CellDetail>>;
}

/** Gives the details of a workbook's sheets by their names. */
export function sheetDetails(parts: ReadonlyMap<string, string>): (name: string) => SheetDetails {
  const formats = numberFormats(parts);
  const paths = new Map(
    tags(parts.get('xl/_rels/workbook.xml.rels'), 'Relationship').map((tag) => [
      attribute(tag, 'Id'),
      attribute(tag, 'Target')?.replace(/^\/?(xl\/)?/, 'xl/'),
    ]),
  );
  const sheets = new Map(
    tags(parts.get('xl/workbook.xml'), 'sheet').map((tag) => [unescapeXml(attribute(tag, 'name') ?? ''), tag]),
  );
  return (name) => {
    const tag = sheets.get(name) ?? '';
    const xml = parts.get(paths.get(attribute(tag, 'id')) ?? '') ?? '';
    const hiddenRows = tags(xml, 'row').filter(isHidden);
    return {
      hidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
      hiddenRows: new Set(hiddenRows.map((row) => Number(attribute(row, 'r')))),
      hiddenColumns: hiddenColumns(xml),
      cells: cellDetails(xml, formats),
    };
  };
}

function isHidden(tag: string): boolean {
  return /^(1|true)$/.test(attribute(tag, 'hidden') ?? '');
}

function hiddenColumns(xml: string): Set<number> {
  const hidden = new Set<number>();
  // The ranges come in ascending order, so no column needs to be visited twice.
  let column = 0;
  for (const tag of tags(xml, 'col').filter(isHidden)) {
    const end = Math.min(Number(attribute(tag, 'max')), FILE_LIMITS.columns);
    for (column = Math.max(column, Number(attribute(tag, 'min')) - 1); column < end; column++) hidden.add(column);
  }
  return hidden;
}

function cellDetails(xml: string, formats: readonly string[]): SheetDetails['cells'] {
  const rows: SheetDetails['cells'] = new Map();
  // A formula that was filled into several cells is written out only in the first.
  const shared = new Map<string | undefined, CellDetail['summarises']>();
  for (const [, , tag, body] of xml.matchAll(CELL)) {
    const [, letters, row] = /^([A-Z]+)(\d+)$/.exec(attribute(tag, 'r') ?? '') ?? [];
    if (!letters) continue;
    const [, formulaTag, formula] = /<(?:\w+:)?f(\s[^<>]*|)>([^<]*)/.exec(body) ?? [];
    const group = formulaTag && attribute(formulaTag, 'si');
    const summarises = formula?.trim() ? summarised(formula, letters, row) : group ? shared.get(group) : undefined;
    if (group) shared.set(group, summarises);
    const digits = (attribute(tag, 't') ?? 'n') === 'n' && /<(?:\w+:)?v>(\d{1,15})</.exec(body)?.[1];
    const shown = digits ? formatted(digits, formats[Number(attribute(tag, 's'))] ?? '') : undefined;
    if (!summarises && !shown) continue;
    const cells = rows.get(Number(row)) ?? new Map<number, CellDetail>();
    rows.set(Number(row), cells.set(columnNumber(letters) - 1, { shown, summarises }));
  }
  return rows;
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
