import type { Inquiry } from '../inquiry.ts';
import { type Row, type Table, toRows } from '../table/row.ts';
import { roleOf } from './headings.ts';
import { looksLikeId, looksLikeName } from './names.ts';

const ADDRESS = '[^\\s<>()[\\],;":=|/–—→]{1,99}@[^\\s<>()[\\],;":|]{1,99}';
const ID = `${ADDRESS}|[A-Za-z]{0,3}\\d{4,}`;
const ID_ALONE = new RegExp(`^[<(]?(?:${ID})[>)]?$`);
/** What stands between a name and an id: spaces, marks and rows of dots. One dot may end the name, as in "Jr.". */
const GAP = `(?:[^\\p{L}\\p{M}\\p{N}.)'’"”“„«»]|\\.{2,40}(?!\\.)){1,20}`;
const LABEL =
  '(?:(?:student )?(?:ID|[Ii]d(?=:)|[Ee]-?[Mm]ail|[Mm]atr(?:ikel|\\.)-?[Nn]r\\.?|N[or]\\.|mailto)[:# ]{1,3})?';
const ID_BEFORE = new RegExp(`^[<([#]?(${ID})[>)\\].]?${GAP}(?=[\\p{L}"'“„«])`, 'u');
const ID_AFTER = new RegExp(`${GAP}${LABEL}<?(${ID})[>)\\]]?[,;.]?$`, 'u');
const AFTER_ADDRESS = new RegExp(`(?<=[<(]${ADDRESS}[>)]) ?[,;]? *(?=[^\\n]{0,200}[<(]${ADDRESS}[>)])`, 'g');
const BULLET = /^(?:\(?\d{1,4}(?:[.):]|\.-| [-–])(?: |(?=\D))|[-*•–·] )/;
const BARE_NUMBER = /^#?(\d{1,3}) (?=\D)/;

/** Turns the ways in which people type or paste a list into rows and columns. A real table stays as it is. */
export function tabulate(table: Table, inquiry: Inquiry): Row[] {
  const rows = addressLines(table, inquiry) ?? namesInOneLine(table.rows, inquiry) ?? withWholeNames(table, inquiry);
  if (rows.some(({ cells }) => cells.length > 1)) return rows;
  const lines = withoutNumbering(rows, inquiry);
  // Where ids stand beside the names, an address on a line of its own is a student whose name is not known.
  const areBeside = lines.filter(({ cells }) => splitLine(cells[0]).length > 1).length >= lines.length / 3;
  const split = (line: string): string[] =>
    areBeside && ID_ALONE.test(line) && line.includes('@') ? ['', line.replace(/^[<(]|[>)]$/g, '')] : splitLine(line);
  return (areBeside ? lines : foldLines(lines, inquiry)).map((row) =>
    row.cells.length > 1 ? row : { ...row, cells: split(row.cells[0]) },
  );
}

/** Recipients as a mail program writes them: `"Example, Ana" <ana@example.edu>`, often all in one line. */
function addressLines({ text }: Table, inquiry: Inquiry): Row[] | undefined {
  if (text === undefined || /[\t|]/.test(text) || !/@[^\s@]{1,99}[>)]/.test(text)) return undefined;
  const split = text.replace(/^(to|cc|bcc): /i, '').replace(AFTER_ADDRESS, '\n');
  const rows = toRows(split.split('\n').map((line) => [line]));
  const addressed = rows.filter(({ cells: [line] }) => ID_AFTER.test(line) && !/[,;] ?[<(][^<(]*$|^[^"]*;./.test(line));
  if (addressed.length <= rows.length / 2) return undefined;
  if (split.split('\n').length > text.split('\n').length)
    inquiry.notes.push('Each address was given a row of its own.');
  return rows;
}

/** A single line of three or more whole names is a class, and not one student's cells. */
function namesInOneLine(rows: Row[], inquiry: Inquiry): Row[] | undefined {
  const names = rows[0].cells.filter(Boolean);
  const isWhole = (name: string): boolean => name.includes(' ') && looksLikeName(name) && !roleOf(name);
  if (rows.length > 1 || names.length < 3 || !names.every(isWhole)) return undefined;
  inquiry.notes.push('Each name in the line was given a row of its own.');
  return toRows(names.map((name) => [name]));
}

/** In a typed list, the comma of "Example, Ana" is part of the name, and separates nothing. */
function withWholeNames({ rows, separator }: Table, inquiry: Inquiry): Row[] {
  const split = rows.filter(({ cells }) => cells.length > 1);
  const isTabular = ({ cells }: Row): boolean => cells.some((cell) => roleOf(cell) || looksLikeId(cell));
  if (separator !== ', ' || inquiry.answers.name?.match(/[2-9]/) || split.some(isTabular)) return rows;
  // "Ana Example, Blue team" is two columns after all.
  const lastName = (cell: string): string => splitLine(cell.replace(BULLET, '').replace(BARE_NUMBER, ''))[0];
  const unlike = split.filter(({ cells }) => cells.length > 2 || lastName(cells[0]).includes(' '));
  if (unlike.length > split.length / 2) return rows;
  inquiry.noteRows(
    split.map(({ number }) => number),
    'read as “last name, first name”',
  );
  return rows.map(({ number, cells }) => ({ number, cells: [cells.join(', ')] }));
}

/** Takes bullets and numbers off the lines. A number without a mark after it counts only if most lines have one. */
function withoutNumbering(rows: Row[], inquiry: Inquiry): Row[] {
  const unmarked = rows.filter(({ cells }) => BARE_NUMBER.test(cells[0])).length >= rows.length / 2;
  const changed: number[] = [];
  const plain = rows.map((row) => {
    const text = row.cells[0].replace(BULLET, '').replace(unmarked ? BARE_NUMBER : /^/, '');
    if (text === row.cells[0]) return row;
    changed.push(row.number);
    return { ...row, cells: [text], listed: true };
  });
  inquiry.noteRows(changed, 'the number or bullet in front is no part of the name');
  return plain;
}

/** Text copied from a web page has each of a student's cells on a line of its own. */
function foldLines(rows: Row[], inquiry: Inquiry): Row[] {
  const isId = rows.map(({ cells }) => ID_ALONE.test(cells[0]));
  const starts = isId.flatMap((id, i) => (id && !isId[i - 1] ? [i] : []));
  if (starts.length === 0 || (starts.length === 1 && rows.length > 2) || isId.every(Boolean)) return rows;
  inquiry.notes.push('The lines that belong to one student were joined into one row.');
  const joined = (lines: Row[]): Row => ({ ...lines[0], cells: lines.map(({ cells }) => cells[0]) });
  const period = starts[1] - starts[0];
  const titles = rows.length - period * starts.length;
  if (titles >= 0 && titles <= starts[0] && starts.every((start, i) => start === starts[0] + i * period)) {
    const students = starts.map((_, i) => joined(rows.slice(titles + i * period, titles + (i + 1) * period)));
    return [...rows.slice(0, titles), ...students];
  }
  // Where some students have no id, each id belongs to the name before it, unless the list opens with an id.
  const groups: Row[][] = [];
  rows.forEach((row, i) => {
    if (i > 0 && (isId[0] ? isId[i - 1] && !isId[i] : isId[i])) groups[groups.length - 1].push(row);
    else groups.push([row]);
  });
  return groups.map((lines) => joined(isId[0] ? lines.toReversed() : lines));
}

/** A line's name, and the address or id that stands before or after it. */
function splitLine(line: string): string[] {
  if (ID_ALONE.test(line) || !/@|\d{4}/.test(line)) return [line];
  const beside = ID_BEFORE.exec(line) ?? ID_AFTER.exec(line);
  return beside ? [line.replace(beside[0], ''), beside[1]] : [line];
}
