import { mkdtempSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';

let root: string | undefined;

/** A new folder for students' code. It is removed when the process ends, also by a signal such as a closed terminal's. */
export function newScratchFolder(): string {
  root ??= createRoot();
  return mkdtempSync(join(root, 'files-'));
}

function createRoot(): string {
  const folder = mkdtempSync(join(tmpdir(), 'shortlist-submissions-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  // A signal that nothing listens to ends Node without its exit handlers. One that a command listens to is left to it.
  for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      if (process.listenerCount(signal) === 1) process.exit(128 + constants.signals[signal]);
    });
  }
  return folder;
}
