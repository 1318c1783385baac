import { Zip, ZipDeflate } from 'fflate';
import { ShortlistError } from '../../../shared/errors.ts';
import type { Sheet, Value } from './sheets.ts';

// Writes a workbook row by row into a compressed stream. The libraries for this keep an object for every cell, which took
// more than 500 MB for a large class.

/** Excel opens no sheet with more rows, the headings included. */
const MOST_ROWS = 1_048_576;
const CHUNK_CHARACTERS = 256_000;

const HEADER = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Indexes into the cell formats below. The text format (49) keeps an id's leading zeros when its cell is edited. */
const STYLE = { heading: 1, text: 2 };
const STYLES = `<styleSheet xmlns="${MAIN}">
<fonts count="2"><font><sz val="12"/><name val="Calibri"/></font><font><b/><sz val="12"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="3"><xf numFmtId="0" fontId="0"/><xf numFmtId="0" fontId="1" applyFont="1"/><xf numFmtId="49" fontId="0" applyNumberFormat="1"/></cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\r': '&#13;' };

/** XML cannot hold most control characters, so they are left out. Excel would read "_x0041_" as a letter, unless escaped. */
function escaped(text: string): string {
  return text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '')
    .replace(/[&<>"\r]/g, (character) => ENTITIES[character])
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

function relationships(targets: [type: string, target: string][]): string {
  const entries = targets.map(
    ([type, target], i) => `<Relationship Id="rId${i + 1}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

/** `strings` gives each different text its number in the workbook's list of texts. */
function* sheetXml({ headings, rows }: Sheet, strings: Map<string, number>): Iterable<string> {
  const columns = headings.map((_, i) => columnName(i));
  const cellXml = (value: Value, place: string, style: number): string => {
    if (value === null || value === '') return '';
    if (typeof value === 'number') return `<c r="${place}"><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `<c r="${place}" t="b"><v>${Number(value)}</v></c>`;
    if (!strings.has(value)) strings.set(value, strings.size);
    return `<c r="${place}" s="${style}" t="s"><v>${strings.get(value)}</v></c>`;
  };
  const rowXml = (cells: Value[], row: number, style: number): string =>
    `<row r="${row}">${cells.map((value, i) => cellXml(value, columns[i] + row, style)).join('')}</row>`;
  const widths = headings.map((heading, i) => {
    const width = /name|scenario|detail|time/.test(heading) ? 26 : Math.max(9, heading.length + 3);
    return `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`;
  });
  yield `<worksheet xmlns="${MAIN}"><sheetViews><sheetView workbookViewId="0">`;
  yield '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';
  yield `<cols>${widths.join('')}</cols><sheetData>${rowXml(headings, 1, STYLE.heading)}`;
  let row = 1;
  for (const cells of rows) {
    if (++row > MOST_ROWS)
      throw new ShortlistError('too_large', `Excel holds at most ${MOST_ROWS} rows. Download CSV.`);
    yield rowXml(cells, row, STYLE.text);
  }
  yield '</sheetData></worksheet>';
}

export function toXlsx(sheets: Sheet[]): Uint8Array {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const add = (path: string, pieces: Iterable<string>): void => {
    const file = new ZipDeflate(path, { level: 1 });
    zip.add(file);
    let text = HEADER;
    for (const piece of pieces) {
      text += piece;
      if (text.length < CHUNK_CHARACTERS) continue;
      file.push(Buffer.from(text));
      text = '';
    }
    file.push(Buffer.from(text), true);
  };
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const parts = [
    ...paths.map((path): [string, string] => ['worksheet', path]),
    ['styles', 'styles.xml'],
    ['sharedStrings', 'sharedStrings.xml'],
  ] as [string, string][];
  add('[Content_Types].xml', [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    `<Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>`,
    ...parts.map(([type, path]) => `<Override PartName="/xl/${path}" ContentType="${PART_TYPE}.${type}+xml"/>`),
    '</Types>',
  ]);
  add('_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]);
  add('xl/_rels/workbook.xml.rels', [relationships(parts)]);
  add('xl/workbook.xml', [
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>`,
    ...sheets.map(({ name }, i) => `<sheet name="${escaped(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`),
    '</sheets></workbook>',
  ]);
  add('xl/styles.xml', [STYLES]);
  const strings = new Map<string, number>();
  for (const [i, sheet] of sheets.entries()) add(`xl/${paths[i]}`, sheetXml(sheet, strings));
  const texts = [...strings.keys()].map((text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`);
  add('xl/sharedStrings.xml', [`<sst xmlns="${MAIN}">`, ...texts, '</sst>']);
  zip.end();
  return Buffer.concat(chunks);
}
