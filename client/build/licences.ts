import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const LEADING_COMMENT = /^\s*(?:\/\*[\s\S]*?\*\/|(?:\/\/.*\r?\n\s*)+)/;

/**
 * Writes licences.txt, with the notice of every package that the pages or their workers contain. Vite's own `build.license`
 * misses the workers, and packages that keep their notice in the source. `collect` goes into the workers' builds.
 */
export function licenceNotices(): { collect(): Plugin; write(): Plugin } {
  const filesByPackage = new Map<string, Set<string>>();
  const collect = (): Plugin => ({
    name: 'collect-licences',
    renderChunk(_code, { moduleIds }): void {
      for (const id of moduleIds) {
        const file = id.replaceAll('\\', '/').replace(/^\0|\?.*$/g, '');
        const folder = PACKAGE_FOLDER.exec(file)?.[0];
        if (folder) filesByPackage.set(folder, (filesByPackage.get(folder) ?? new Set<string>()).add(file));
      }
    },
  });
  const write = (): Plugin => ({
    ...collect(),
    name: 'write-licences',
    generateBundle(): void {
      const notices = new Set([...filesByPackage].map(([folder, files]) => noticeOf(folder, [...files].sort())));
      const source = ['These pages contain the following software.', ...[...notices].sort()].join(
        `\n\n${'='.repeat(80)}\n`,
      );
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `${source}\n` });
    },
  });
  return { collect, write };
}

function noticeOf(folder: string, bundledFiles: string[]): string {
  const read = (path: string): string => readFileSync(path, 'utf8').trim();
  const { name, version } = JSON.parse(read(join(folder, 'package.json')));
  const licenceFiles = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts =
    licenceFiles.length > 0
      ? licenceFiles.map((file) => read(join(folder, file)))
      : bundledFiles
          .map((file) => LEADING_COMMENT.exec(read(file))?.[0].trim() ?? '')
          .filter((text) => /copyright/i.test(text));
  if (texts.length === 0) throw new Error(`${name} is bundled into the pages, but no licence notice was found in it.`);
  return [`${name} ${version}`, ...texts].join('\n\n');
}
