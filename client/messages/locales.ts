/** Browsers on Linux may pass on the system's locale as it is: "C", "de_DE.UTF-8", "en-US@posix". `Intl` throws on those. */
function wellFormed(tag: string): string[] {
  try {
    return Intl.getCanonicalLocales(tag.replace(/[.@].*/, '').replaceAll('_', '-'));
  } catch {
    return [];
  }
}

/** The browser's languages, best first. The last keeps `Intl` from falling back on the system's own. */
export const LOCALES: readonly string[] = [...navigator.languages.flatMap(wellFormed), 'en'];
