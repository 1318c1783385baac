/** Text that is already HTML or SVG. Anything else that enters a template is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

type Part = string | number | Markup | false | null | readonly Part[];

export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(strings.reduce((text, piece, i) => text + written(parts[i - 1]) + piece));
}

function written(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (part === false || part === null) return '';
  if (typeof part === 'number') return String(Math.round(part * 10) / 10);
  if (typeof part === 'string') return part.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
  return part.map(written).join('');
}
