import { LOCALES } from './locales.ts';

type Areas = Record<string, object>;

const TRANSLATIONS = import.meta.glob<Areas>('./*/index.ts');

const preferred = LOCALES.map((tag) => tag.split('-')[0]).find(
  (tag) => tag === 'en' || `./${tag}/index.ts` in TRANSLATIONS,
);

let translation: Areas | undefined;

/** Switches every message to the browser's language, or to English. */
export async function chooseLanguage(translate: boolean): Promise<void> {
  const language = (translate && preferred) || 'en';
  translation = await TRANSLATIONS[`./${language}/index.ts`]?.();
  document.documentElement.lang = language;
}

/** An area's messages, in whichever language is chosen when one is read. */
export function translated<Messages extends object>(area: string, english: Messages): Messages {
  return new Proxy(english, { get: (_, key) => Reflect.get(translation?.[area] ?? english, key) });
}
