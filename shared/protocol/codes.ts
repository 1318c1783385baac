/** A room's code or a pass as the server writes it, in whatever case, width and punctuation it was typed. */
export function tidyCode(typed: string): string {
  return typed
    .normalize('NFKC')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toUpperCase()
    .slice(0, 40);
}
