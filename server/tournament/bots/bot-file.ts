import { readFileSync, statSync } from 'node:fs';
import { basename, parse } from 'node:path';
import { FILE_LIMITS, tooManyBytes } from '../../files/limits.ts';

export type BotKind = 'module' | 'python' | 'program';

/** A bot on disk, and how to run it. */
export interface BotFile {
  /** The path as it is shown. For a file from an archive, it lies inside the archive. */
  id: string;
  path: string;
  kind: BotKind;
  digest: string;
  /** A named file that cannot be loaded is refused. One that was found in a folder forfeits instead. */
  origin: 'named' | 'folder' | 'submission';
  /** For a submission, its path below the folder or archive, which tells whose it is. */
  owner?: string;
  sandboxed?: boolean;
}

/** The name without the `.txt` that editors and learning platforms add to code. */
export function intendedName(path: string): string {
  return basename(path).replace(/(\.(?:[mc]?js|m?ts|py))\.txt$/i, '$1');
}

/** The language that a file's ending names, or null if it names none. */
export function languageOf(path: string): 'javascript' | 'typescript' | 'python' | null {
  const name = intendedName(path);
  if (/\.[mc]?js$/i.test(name)) return 'javascript';
  if (/\.m?ts$/i.test(name)) return 'typescript';
  return /\.py$/i.test(name) ? 'python' : null;
}

export function defaultNameOf(path: string): string {
  return parse(intendedName(path)).name;
}

export function checkSourceSize(path: string): void {
  if (statSync(path).size > FILE_LIMITS.bytes) throw tooManyBytes(FILE_LIMITS.bytes, 'the file is larger than');
}

/** Reads code as UTF-8, or as the UTF-16 that Notepad and PowerShell write. */
export function readSource(path: string): string {
  const bytes = readFileSync(path);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}
