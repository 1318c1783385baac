import { format, getFormatInfo, isValidFormat } from 'numfmt';

/** The longest format that a spreadsheet accepts. */
const LONGEST_FORMAT = 255;

/** Shows a whole number as a cell's format does. */
export type WholeFormat = (value: number) => string;

/** Undefined unless the format could be an id's, such as `"S"000-000`. Those of amounts, shares and dates cannot. */
export function wholeFormat(code: string): WholeFormat | undefined {
  if (code.length > LONGEST_FORMAT) return undefined;
  // Some programs write the letters before the digits without the quotation marks that they need.
  const valid = [code, code.replace(/^\p{L}+/u, '"$&"')].find((each) => isValidFormat(each));
  if (valid === undefined) return undefined;
  const { type, maxDecimals, scale, grouped } = getFormatInfo(valid);
  const isPlain = (type === 'number' || type === 'currency') && maxDecimals === 0 && scale === 1 && !grouped;
  return isPlain ? (value) => format(valid, value, { throws: false }).trim() : undefined;
}
