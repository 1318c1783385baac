import { Parser } from 'saxen';

export type Attributes = Record<string, string | undefined>;

interface Visitor {
  /** The attributes are parsed only when they are asked for. */
  open(element: string, attributes: () => Attributes, selfClosing: boolean): void;
  text?(text: string): void;
  close?(element: string): void;
}

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Goes through a document in order. Names come without their namespace prefix, which differs from program to program. */
export function walkXml(xml: string, { open, text, close }: Visitor): void {
  const parser = new Parser().on('openTag', (name, raw, decode, selfClosing) => {
    const attributes = (): Attributes => {
      const plain: Attributes = {};
      for (const [key, value] of Object.entries(raw())) plain[withoutPrefix(key)] = decode(value);
      return plain;
    };
    open(withoutPrefix(name), attributes, selfClosing);
  });
  if (text) parser.on('text', (raw, decode) => text(decode(raw)));
  if (close) parser.on('closeTag', (name) => close(withoutPrefix(name)));
  parser.parse(xml);
}

/** The attributes of the elements with this name, anywhere or only inside the element `within`. A missing part has none. */
export function elements(xml: string | undefined, name: string, within?: string): Attributes[] {
  const found: Attributes[] = [];
  let inside = within === undefined;
  if (xml === undefined) return found;
  walkXml(xml, {
    open(element, attributes) {
      if (element === within) inside = true;
      if (element === name && inside) found.push(attributes());
    },
    close(element) {
      if (element === within) inside = false;
    },
  });
  return found;
}
