import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { scratchFolder } from '../cli.ts';

/** The path of the first of these commands that is installed. */
export function findProgram(commands, debianPackage) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const path = commands.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (path) return path;
  throw new Error(`${commands[0]} is not on the PATH. On Debian, install the package ${debianPackage}.`);
}

/** An environment in which a browser sees nothing of the user's home folder, desktop or proxy. */
export function emptyHome() {
  const home = scratchFolder();
  return { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, LANG: 'en_GB.UTF-8' };
}
