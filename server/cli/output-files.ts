import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { messageOf, ShortlistError } from '../../shared/errors.ts';

export const STANDARD_OUTPUT = '-';

/** Checks before any work that each output that was asked for can be written, and that none replaces an input. */
export async function checkOutputPaths(asked: (string | undefined)[], inputs: string[]): Promise<void> {
  const read = await Promise.all(inputs.map((input) => stat(input).catch(() => null)));
  const paths = asked.filter((path) => path !== undefined);
  for (const [i, path] of paths.entries()) {
    const printed = path === STANDARD_OUTPUT;
    if (paths.slice(0, i).some((other) => resolve(other) === resolve(path))) {
      throw new ShortlistError('invalid', `Only one format can go to ${printed ? 'standard output' : path}.`);
    }
    if (printed) continue;
    if (path.startsWith('--')) throw new ShortlistError('invalid', `Expected a file’s name, and got ${path}.`);
    const existing = await stat(resolve(path)).catch(() => null);
    if (existing?.isDirectory()) throw new ShortlistError('invalid', `Cannot write "${path}": it is a folder.`);
    if (existing && read.some((input) => input?.ino === existing.ino && input.dev === existing.dev)) {
      throw new ShortlistError('invalid', `Cannot write the report to "${path}": this command reads that file.`);
    }
    await access(existing ? path : `${dirname(path)}/`, constants.W_OK).catch((error) => refuseWrite(path, error));
  }
}

export async function writeOutput(path: string, text: string): Promise<void> {
  if (path === STANDARD_OUTPUT) process.stdout.write(text);
  else await writeFile(path, text).catch((error) => refuseWrite(path, error));
}

export function refuseWrite(path: string, error: unknown): never {
  const cause = (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'its folder does not exist' : messageOf(error);
  throw new ShortlistError('invalid', `Cannot write "${path}": ${cause}.`);
}
