const ROW_OR_CELL = /<((?:\w{1,20}:)?(row|c))(?=[\s/>])([^<>]*)>/g;
const ADDRESS = /\sr\s*=\s*["']([A-Z]*)(\d+)["']/;

/** 1 for column A, 27 for column AA. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
}

function columnLetters(column: number): string {
  return column === 0
    ? ''
    : columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

/** A sheet's XML with an address on every row and cell. One that has none follows the one before it. */
export function withAddresses(xml: string): string {
  let [row, column] = [0, 0];
  return xml.replace(ROW_OR_CELL, (tag, name: string, kind: string, attributes: string) => {
    const given = ADDRESS.exec(attributes);
    if (kind === 'row') [row, column] = [given ? Number(given[2]) : row + 1, 0];
    else column = given ? columnNumber(given[1].slice(0, 4)) : column + 1;
    return /\sr\s*=/.test(attributes) ? tag : `<${name} r="${columnLetters(column)}${row}"${attributes}>`;
  });
}
