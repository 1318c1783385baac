import { checkAddresses } from './addresses.ts';
import { checkCertificate } from './certificate.ts';
import type { Check } from './check.ts';
import { checkFiles, checkPage } from './page.ts';
import { checkTransport } from './sockets.ts';

/** Tries what a phone would need from the server at `url`. If its page cannot be opened, that is the only check. */
export async function runChecks(url: URL): Promise<Check[]> {
  const { check, site } = await checkPage(url);
  if (!site) return [check];
  const others = await Promise.all([
    checkFiles(site),
    checkCertificate(site),
    checkTransport(site, 'websocket'),
    checkTransport(site, 'polling'),
    checkAddresses(site),
  ]);
  return [check, ...others.flat()];
}

export function describeChecks(checks: Check[]): string {
  const width = Math.max(...checks.map(({ name }) => name.length));
  const lines = checks.flatMap(({ name, ok, found, advice }) => {
    const start = `${ok ? 'ok  ' : 'FAIL'}  ${name.padEnd(width)}  `;
    return [`${start}${found}`, ...(advice ? [`${' '.repeat(start.length)}${advice}`] : [])];
  });
  const failures = checks.filter(({ ok }) => !ok).length;
  const verdict =
    failures === 0
      ? 'Every check passed.'
      : checks.length === 1
        ? 'The other checks need the page, so they were not run.'
        : `${failures} of ${checks.length} checks failed.`;
  return `${lines.join('\n')}\n\n${verdict}`;
}
