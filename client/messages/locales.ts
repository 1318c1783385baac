/** Browsers on Linux may pass on the system's locale as it is: "C", "de_DE.UTF-8", "en-US@posix". `Intl` throws on those. */
function wellFormed(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag.replace(/[.@].*/, '').replaceAll('_', '-'));
  } catch {
    return [];
  }
}

/** The browser's languages, best first. The last keeps `Intl` from falling back on the system's own. */
export const BROWSER_LOCALES: readonly string[] = [...navigator.languages.flatMap(wellFormed), 'en'];

/** The locales in which numbers and dates are written, best first. */
export let LOCALES = BROWSER_LOCALES;

/** Writes numbers as a language does that the player has chosen. If the browser names a region for it, that is kept. */
export function putLanguageFirst(language: string | null): void {
  const regional = BROWSER_LOCALES.filter((tag) => tag.split('-')[0] === language);
  LOCALES = language ? [...regional, language] : BROWSER_LOCALES;
}
