/** A cell of a sheet that is not empty. The groups are its namespace prefix, its attributes and its content. */
export const CELL = /<((?:\w+:)?)c (?=([^<>]*))\2(?<!\/)>((?:[^<]|<(?!\/?\1c[ >]))*)<\/\1c>/g;

const ATTRIBUTES = new Map<string, RegExp>();
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The value of a tag's attribute, under any namespace prefix. */
export function attribute(tag: string, name: string): string | undefined {
  const pattern = ATTRIBUTES.get(name) ?? new RegExp(`(?:^|\\s)(?:\\w+:)?${name}\\s*=\\s*(?:"([^"]*)|'([^']*))`);
  ATTRIBUTES.set(name, pattern);
  const found = pattern.exec(tag);
  return found ? (found[1] ?? found[2]) : undefined;
}

export function unescapeXml(text: string): string {
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[\da-f]{1,4}|\d{1,5}));/g, (_, name?: string, code?: string) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** The opening tags of all elements with this name. */
export function tags(xml: string | undefined, element: string): string[] {
  return xml?.match(new RegExp(`<(?:\\w+:)?${element}\\s[^<>]*>`, 'g')) ?? [];
}

/** 1 for column A, 27 for column AA. */
export function columnNumber(letters: string): number {
  return [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
}

/** For each cell style, its number format. The formats that are built into spreadsheets give an empty text. */
export function numberFormats(parts: ReadonlyMap<string, string>): string[] {
  const styles = parts.get('xl/styles.xml') ?? '';
  const codes = new Map(
    tags(styles, 'numFmt').map((tag) => [attribute(tag, 'numFmtId'), unescapeXml(attribute(tag, 'formatCode') ?? '')]),
  );
  return tags(styles.split(/<\/?(?:\w+:)?cellXfs/)[1], 'xf').map((tag) => codes.get(attribute(tag, 'numFmtId')) ?? '');
}
