import { lineAt } from '../decode.ts';
import { quote, refuse } from '../inquiry.ts';
import { checkCount, FILE_LIMITS } from '../limits.ts';

const SPACE = /[ \t\n]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
const STRING_STOP = /["\\]|[^ -\uFFFF]/g;
const ESCAPE = /\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** What people put in JSON that does not belong there. */
const SLIPS: [RegExp, string][] = [
  [/^(\/[/*]|#)/, 'JSON has no comments'],
  [/^['“”„‘’]/, 'JSON needs straight double quotes'],
  [/^(NaN|-?Infinity)/, 'a number must be finite'],
  [/^\s/, 'this kind of space is not allowed'],
];

/**
 * Walks a JSON text. `JSON.parse` gives no line for most faults, keeps the last of two equal keys in silence,
 * and follows any depth of nesting.
 */
class Walk {
  private at = 0;
  private values = 0;
  private readonly path: PropertyKey[] = [];
  /** Where the value at `sought` begins, or else the nearest one around it. */
  found = 0;

  constructor(
    private readonly text: string,
    private readonly sought: readonly PropertyKey[] = [],
  ) {
    this.value();
    if (this.next() !== undefined) this.fail('expected the end of the file');
  }

  private value(): void {
    const first = this.next();
    checkCount(++this.values, FILE_LIMITS.cells, 'values');
    if (this.path.every((key, depth) => key === this.sought[depth])) this.found = this.at;
    if (first === '{') this.members('}', new Set());
    else if (first === '[') this.members(']');
    else if (first === '"') this.string();
    else if (!this.take(LITERAL)) this.fail('expected a value');
  }

  private members(close: string, keys?: Set<string>): void {
    if (this.path.length >= FILE_LIMITS.nesting)
      this.stop(`nesting is deeper than the limit of ${FILE_LIMITS.nesting}`);
    this.at++;
    for (let index = 0; this.next() !== close; index++) {
      if (index > 0) {
        if (this.next() !== ',') this.fail(`expected a comma or ${close}`);
        const comma = this.at++;
        if (this.next() === close) this.stop(`no comma may stand before ${close}`, comma);
      }
      this.path.push(keys ? this.key(keys) : index);
      this.value();
      this.path.pop();
    }
    this.at++;
  }

  private key(seen: Set<string>): string {
    if (this.next() !== '"') this.fail('expected a key in double quotes');
    const key: string = JSON.parse(this.string());
    if (seen.has(key)) this.stop(`the key ${quote(key)} is given twice`);
    seen.add(key);
    if (this.next() !== ':') this.fail('expected a colon');
    this.at++;
    return key;
  }

  private string(): string {
    const start = this.at++;
    for (;;) {
      STRING_STOP.lastIndex = this.at;
      this.at = STRING_STOP.exec(this.text)?.index ?? this.text.length;
      const stop = this.text[this.at];
      if (stop === '"') return this.text.slice(start, ++this.at);
      if (stop === undefined || stop === '\n') this.stop('a text in quotes is not closed on its line');
      if (stop !== '\\') this.stop('a text in quotes holds a tab or another control character');
      if (!this.take(ESCAPE)) this.stop('a backslash in a text must be doubled');
    }
  }

  private next(): string | undefined {
    this.take(SPACE);
    return this.text[this.at];
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    if (!pattern.test(this.text)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private fail(expected: string): never {
    const rest = this.text.slice(this.at, this.at + 20).split('\n')[0];
    if (rest === '') this.stop(`${expected}, but the file ends`, this.text.trimEnd().length);
    this.stop(`${SLIPS.find(([pattern]) => pattern.test(rest))?.[1] ?? expected}, at ${quote(rest)}`);
  }

  private stop(cause: string, at = this.at): never {
    refuse(`line ${lineAt(this.text, at)}: ${cause}`);
  }
}

export function parseJson(text: string): unknown {
  new Walk(text);
  return JSON.parse(text);
}

/** The line of the value at this path in a sound JSON text, or of the nearest one around it. */
export function lineOfPath(text: string, path: readonly PropertyKey[]): number {
  return lineAt(text, new Walk(text, path).found);
}
