import { type Inquiry, quote, refuse } from '../inquiry.ts';
import { cellOf, type Row, type Table } from '../table/row.ts';

/** Most cells are as plain as this, and need none of the slower checks. */
const PLAIN = /^\d{1,15}(\.\d\d?)?$/;

type Mark = 'point' | 'comma';

/** A cell's number under each decimal mark that it could be written with. */
interface Written extends Partial<Record<Mark, number>> {
  percent: boolean;
  currency: string | undefined;
}

const CURRENCY = '(?:US|[ACR])?\\p{Sc}|EUR|USD|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|INR|CNY|kr\\.?|zł|Kč|円|元';
const DRESSED = new RegExp(`^(-?)(${CURRENCY})? ?(.*?) ?(?:(%)|(${CURRENCY}))?$`, 'iu');
/** The accounting format of spreadsheets shows zero as a dash beside the currency. */
const ACCOUNTING_ZERO = new RegExp(`^(?:(${CURRENCY}) ?[-–—]{1,2}|[-–—]{1,2} ?(${CURRENCY}))$`, 'iu');
const FRACTION = /^(?:(\d+) )?(\d+) ?[/⁄] ?(\d+)$/;

function notation(mark: string, group: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:[${group}]\\d{2})+[${group}]\\d{3}`;
  return new RegExp(`^[-+]?(?:(?:${grouped}|\\d+)(?:[${mark}]\\d*)?|[${mark}]\\d+)(?:e[-+]?\\d+)?$`, 'i');
}

const NOTATIONS = { point: notation('.', ','), comma: notation(',', '.') };

function written(cell: string): Written | null {
  const zero = ACCOUNTING_ZERO.exec(cell);
  if (zero) return { point: 0, comma: 0, percent: false, currency: zero[1] ?? zero[2] };
  if (cell.length > 60 || !/\p{N}/u.test(cell)) return null;
  // Unicode's own folding would turn 1½ into 11/2, and 10² into 102.
  const plain = cell
    .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, ' ')
    .replace(/[²³¹⁰-⁹]/g, '^')
    .normalize('NFKC')
    .replace('−', '-');
  const [, minus, before, digits, percent, after] = DRESSED.exec(plain) ?? [];
  const scaled = (value: number): number =>
    (minus ? -1 : 1) * (percent ? Number((value / 100).toPrecision(15)) : value);
  const result: Written = { percent: Boolean(percent), currency: before ?? after };
  const fraction = FRACTION.exec(digits);
  if (fraction) {
    result.point = scaled(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]));
    result.comma = result.point;
  }
  if (NOTATIONS.point.test(digits)) result.point = scaled(Number(digits.replace(/[, '’]/g, '')));
  if (NOTATIONS.comma.test(digits)) result.comma = scaled(Number(digits.replace(/[. '’]/g, '').replace(',', '.')));
  return Number.isFinite(result.point ?? result.comma) ? result : null;
}

export function isNumber(cell: string): boolean {
  return PLAIN.test(cell) || written(cell) !== null;
}

/** A cell's number, or NaN. It is a guess at a doubtful decimal mark, so it serves only to compare cells. */
export function looseNumber(cell: string): number {
  if (PLAIN.test(cell)) return Number(cell);
  const number = written(cell);
  if (!number) return Number.NaN;
  const isThousands = /^\D*[1-9]\d{0,2}\.\d\d0\D*$/.test(cell);
  return (isThousands ? number.comma : (number.point ?? number.comma)) as number;
}

export function isNoScore(cell: string): boolean {
  return /^(|-|–|—|na|n\/a)$/i.test(cell);
}

/** The "pts" of "40 pts". Undefined unless the cell is a number followed by a unit that is no currency. */
export function unitOf(cell: string): string | undefined {
  return isNumber(cell) ? undefined : /^\d[\d.,]{0,20} ?(\p{L}[\p{L}./]{0,14})$/u.exec(cell)?.[1];
}

/** Reads a table's numbers. Whether 1,234 has a decimal comma is learnt from its other numbers, or asked. */
export class NumberReader {
  private mark: Mark | undefined;
  private hasNotedZero = false;
  private currency: string | undefined;
  /** For each column, whether its numbers above 1 have had a percent sign. */
  private readonly percents = new Map<number, boolean>();

  constructor(
    private readonly table: Table,
    private readonly header: Row,
    private readonly columns: readonly number[],
    private readonly inquiry: Inquiry,
  ) {}

  read(row: Row, column: number): number {
    const cell = cellOf(row, column);
    const place = `row ${row.number}, column ${quote(cellOf(this.header, column))}`;
    if (cell === '') refuse(`${place}: the cell is empty`);
    const number = written(cell);
    if (!number) {
      const dated = /^\d{4}-\d\d-\d\d$|^\d\d?[-. ]+[a-z]{3}$/i.test(cell);
      refuse(
        `${place}: ${quote(cell)} is ${dated ? 'a date. A spreadsheet may have made it from a number.' : 'not a number'}`,
      );
    }
    if (!this.hasNotedZero && ACCOUNTING_ZERO.test(cell)) {
      this.inquiry.notes.push(`A dash beside a currency, as in ${place}, was read as 0.`);
      this.hasNotedZero = true;
    }
    const { point, comma, percent, currency } = number;
    const doubtful = point !== undefined && comma !== undefined && point !== comma && !row.stored?.[column];
    const value = (doubtful ? number[this.markFor(place, cell, number)] : (point ?? comma)) as number;
    if (value < 0) refuse(`${place}: ${quote(cell)} is negative`);
    this.currency ??= currency;
    if (currency && currency !== this.currency)
      refuse(`${place}: ${quote(cell)} is not in ${this.currency} like the rest`);
    if (percent || value > 1) {
      if (this.percents.get(column) === !percent) refuse(`${place}: only some of the column’s numbers have a % sign`);
      this.percents.set(column, percent);
    }
    return Math.abs(value);
  }

  private markFor(place: string, cell: string, number: Written): Mark {
    if (this.mark) return this.mark;
    this.mark = this.inquiry.choose(
      {
        setting: 'decimal',
        message: `In ${place}, is ${quote(cell)} ${number.point} or ${number.comma}?`,
        options: [
          {
            value: 'point',
            label: cell.includes('.') ? 'A decimal point' : 'A thousands comma',
            example: `${number.point}`,
          },
          {
            value: 'comma',
            label: cell.includes(',') ? 'A decimal comma' : 'A thousands point',
            example: `${number.comma}`,
          },
        ],
      },
      this.evidentMark(cell),
      'Write it without a thousands separator, or with a fourth decimal.',
    ) as Mark;
    this.inquiry.notes.push(`${quote(cell)} was read as ${number[this.mark]}, and numbers like it in the same way.`);
    return this.mark;
  }

  private evidentMark(doubtful: string): Mark | undefined {
    const seen = new Set<Mark>();
    for (const row of this.table.rows) {
      for (const column of this.columns) {
        const number = row.stored?.[column] ? null : written(cellOf(row, column));
        if (number && number.comma === undefined) seen.add('point');
        if (number && number.point === undefined) seen.add('comma');
      }
    }
    if (seen.size > 0) return seen.size === 1 ? [...seen][0] : undefined;
    // Money is not written with three decimals of which the last are zeros, nor with a decimal comma after $ or £.
    if (written(doubtful)?.currency && /00\D*$|^[$£¥₹]\d+,|\.\d+ ?[^\d ]+$/.test(doubtful)) {
      return /\d,\d/.test(doubtful) ? 'point' : 'comma';
    }
    // A program that separates cells with commas writes decimal points.
    return this.table.separator?.startsWith(',') && doubtful.includes('.') ? 'point' : undefined;
  }
}

/** Whether a column's numbers add up to `whole`, as chances do. */
export function addsUpTo(whole: number, rows: readonly Row[], column: number): boolean {
  const sum = rows.reduce((total, row) => total + (looseNumber(cellOf(row, column)) || 0), 0);
  return rows.length > 1 && Math.abs(sum / whole - 1) <= 0.02;
}
