const SUFFIX = /^(jr|sr|ii|iii|iv|phd|md)\.?$/i;

/** Turns "Example, Ana" and "King, Jr., Martin" round. Any other name stays as it is. */
export function firstNameFirst(name: string): string {
  const parts = name.split(/\s*[,，]\s*/).filter(Boolean);
  const names = parts.filter((part) => !SUFFIX.test(part));
  if (names.length !== 2) return parts.length === 1 ? parts[0] : name;
  return [names[1], names[0], ...parts.filter((part) => SUFFIX.test(part))].join(' ');
}

export function looksLikeId(cell: string): boolean {
  return /^\S*[\d@]\S*$/.test(cell);
}

export function looksLikeName(cell: string): boolean {
  return /\p{L}/u.test(cell) && !looksLikeId(cell);
}

/** A line of a typed list may have a bullet or a number before the name, and an address or an id beside it. */
export function splitLine(line: string): { name: string; id: string } {
  const text = line.slice(0, 500).replace(/^(\d{1,4}[.)]|[-*•–]) /, '');
  const beside = /^(\d{4,}) (?:[-–] )?|(?: [-–])? [<(]?([^\s<(]+@[^\s>)]+|\d{4,})[>)]?[,;]?$/.exec(text);
  return beside ? { name: text.replace(beside[0], ''), id: beside[1] ?? beside[2] } : { name: text, id: '' };
}
