// Tells a submission's helpers from its bots by reading the text. Nothing is run.
import { dirname, join } from 'node:path';
import { checkSourceSize, defaultNameOf, languageOf, readSource } from './bot-file.ts';

const RELATIVE_PATH = /['"](\.\.?\/[^'"\n]{1,255})['"]/g;
/** Python's `import a, b.c`, and `from .a import b, c` with or without brackets. */
const PYTHON_IMPORT =
  /^[ \t]*(?:from[ \t]+(\.*)([^\s#]{0,255})[ \t]+)?import[ \t]*(\([^)]{0,2000}\)|[^#;\n]{1,2000})/gm;

/** The file's text, or none if it cannot be read. Such a file is listed with the cause when it is entered. */
export function sourceOrNothing(path: string): string {
  try {
    checkSourceSize(path);
    return readSource(path);
  } catch {
    return '';
  }
}

/** How an import names a file: by its path without the ending. */
export function moduleOf(path: string): string {
  return join(dirname(path), defaultNameOf(path));
}

/** The modules that a file may import from around it. It can list more than exist, since a name may also be a function's. */
export function modulesImportedBy(path: string): string[] {
  const source = sourceOrNothing(path);
  const folder = dirname(path);
  const modules =
    languageOf(path) === 'python'
      ? [...source.matchAll(PYTHON_IMPORT)].flatMap(([, dots = '', from = '', names]) => {
          const base = join(folder, '../'.repeat(Math.max(0, dots.length - 1)), ...from.split('.'));
          const dotted = names.split(',').flatMap((name) => /[\p{L}\p{N}_.]+/u.exec(name)?.[0] ?? []);
          return [base, ...dotted.map((name) => join(base, ...name.split('.')))];
        })
      : [...source.matchAll(RELATIVE_PATH)].flatMap(([, file]) => [
          join(folder, file),
          moduleOf(join(folder, file)),
          join(folder, file, 'index'),
        ]);
  return modules.filter((module) => module !== moduleOf(path));
}

export function hasMove(path: string): boolean {
  const source = sourceOrNothing(path);
  if (languageOf(path) === 'python')
    return /^(def move\b|move *=|from .{1,255} import .{0,2000}\bmove\b)/m.test(source);
  return /\bexport\s+default\b|\bas default\b|\bexports\b/.test(source) && /\bmove\b/.test(source);
}
