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

/** A name without the quotation marks that a mail program or an export has put around it. */
export function unquoted(name: string): string {
  return name.replace(/^["“„«]([^"“”»]+)["”“»]$|^['‘](.+)['’]$/, '$1$2').trim();
}

/** A name without the colon, dash or arrow that was typed between it and the next column. */
export function withoutMarks(name: string): string {
  return name.replace(/^[:=|>→–—-]{1,3} |(?<=\S) ?[:=|>→–—-]{1,3}$/gu, '');
}
