import { vi } from 'vitest';

/** Stands in for the two things that messages read from a browser. Modules imported afterwards are fresh. */
export async function speak(...languages) {
  vi.resetModules();
  vi.stubGlobal('navigator', { languages });
  vi.stubGlobal('document', { documentElement: {} });
  const { chooseLanguage, loadLaterMessages } = await import('../../client/messages/language.ts');
  await chooseLanguage(true, null);
  await loadLaterMessages();
  return chooseLanguage;
}
