import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../shared/group-by.ts';
import { defaultNameOf, languageOf } from './bot-file.ts';
import { sourceOrNothing } from './helpers.ts';
import { newScratchFolder } from './scratch-folder.ts';

/** Canvas names a file `student_userId_fileId_name`, with `LATE` after a late student. */
const CANVAS_NAME = /^(.+?_(?:late_)?\d+)_\d+_(.+)$/i;

/** Where a file is run from, and the other paths under which its student's files can import it. */
export interface Placed {
  path: string;
  aliases: string[];
}

/** The name that the student gave, and that name without the `-1` that Canvas adds to a second upload. */
function givenNames(name: string): string[] {
  const given = name.replace(CANVAS_NAME, '$2');
  return [given, given.replace(/-\d+(\.\w+)$/, '$1')];
}

/**
 * Canvas puts all students' files into one folder, under longer names, so they can no longer import each other. This copies
 * the files of each student who needs that into a folder of their own, under both names. It gives the files that it moved.
 */
export function separateCanvasFiles(folder: string, names: string[]): Map<string, Placed> {
  const placed = new Map<string, Placed>();
  for (const [student, own] of groupBy(names, (name) => CANVAS_NAME.exec(name)?.[1].replace(/_late_/i, '_'))) {
    if (student === undefined || own.length === 1 || !referToEachOther(folder, own)) continue;
    const separate = newScratchFolder();
    for (const name of own) placed.set(name, { path: join(separate, name), aliases: [] });
    // A name as it was given goes before one that was made by taking a number off.
    for (const version of [0, 1]) {
      for (const name of own) {
        const alias = join(separate, givenNames(name)[version]);
        if (existsSync(alias)) continue;
        copyFileSync(join(folder, name), alias);
        placed.get(name)?.aliases.push(alias);
      }
    }
    for (const name of own) copyFileSync(join(folder, name), join(separate, name));
  }
  return placed;
}

function referToEachOther(folder: string, names: string[]): boolean {
  return names.filter(languageOf).some((name) => {
    const source = sourceOrNothing(join(folder, name));
    return names.some((other) => other !== name && source.includes(defaultNameOf(givenNames(other)[1])));
  });
}
