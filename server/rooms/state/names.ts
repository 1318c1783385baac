import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';

/** Controls, lone surrogates and the marks that reverse text. Joiners stay: Persian and emoji need them. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u200b\ufeff]/gu;
const IGNORED = /[\s\p{Default_Ignorable_Code_Point}\u2800]/gu;

/** Equal for texts that differ only in case, spacing or Unicode form. */
export function comparable(text: string): string {
  return text.normalize('NFKC').toLowerCase().toUpperCase().normalize('NFKC').replace(IGNORED, '');
}

export function printable(text: string): string {
  return text.replace(/\s/g, ' ').replace(UNPRINTABLE, '').replace(/ +/g, ' ').trim().normalize('NFC');
}

export function tidyName(typed: string): string {
  const name = printable(typed);
  if (comparable(name) === '') throw new ShortlistError('invalid', 'A name is needed.');
  if ([...name].length > SERVER_LIMITS.nameLength) {
    throw new ShortlistError('invalid', `A name may have at most ${SERVER_LIMITS.nameLength} characters.`);
  }
  return name;
}

export function checkNameIsFree(name: string, isTaken: (name: string) => boolean): void {
  if (!isTaken(name)) return;
  const stem = [...name].slice(0, SERVER_LIMITS.nameLength - 5).join('');
  let number = 2;
  while (isTaken(`${stem} ${number}`)) number++;
  const suggestion = `${stem} ${number}`;
  throw new ShortlistError('name_taken', `Someone here is already called "${name}". Try "${suggestion}".`, suggestion);
}

/** `what` completes the refusal "Two … "text"." */
export function checkDistinct(texts: readonly string[], what: string): void {
  const seen = new Set<string>();
  for (const text of texts) {
    if (seen.has(comparable(text))) throw new ShortlistError('invalid', `Two ${what} "${text}".`);
    seen.add(comparable(text));
  }
}
