import { BROWSER_LOCALES, putLanguageFirst } from './locales.ts';

type Areas = Record<string, object>;

/** Each language's messages come in two parts, so that the way to the first board need not wait for the rest. */
const FIRST_PARTS = import.meta.glob<Areas>('./*/index.ts');
const LATER_PARTS = import.meta.glob<Areas>('./*/later.ts');

export const LANGUAGES = ['en', ...Object.keys(FIRST_PARTS).map((path) => path.split('/')[1])];

let translation: Areas = {};

/** Switches every message to the first of these that has a translation: the player's choice, then the browser's languages. */
export async function chooseLanguage(translate: boolean, chosen: string | null): Promise<void> {
  const wanted = [chosen, ...BROWSER_LOCALES.map((tag) => tag.split('-')[0])];
  const language = (translate && wanted.find((code) => code && LANGUAGES.includes(code))) || 'en';
  const firstPart = await FIRST_PARTS[`./${language}/index.ts`]?.();
  if (language !== document.documentElement.lang) translation = {};
  Object.assign(translation, firstPart);
  document.documentElement.lang = language;
  putLanguageFirst(chosen === language ? language : null);
}

/** Loads the messages of everything but the home page, the door and the board. */
export async function loadLaterMessages(): Promise<void> {
  const { lang } = document.documentElement;
  const part = await LATER_PARTS[`./${lang}/later.ts`]?.();
  if (lang === document.documentElement.lang) Object.assign(translation, part);
}

/** An area's messages, in whichever language is chosen when one is read. */
export function translated<Messages extends object>(area: string, english: Messages): Messages {
  return new Proxy(english, { get: (_, key) => Reflect.get(translation[area] ?? english, key) });
}
