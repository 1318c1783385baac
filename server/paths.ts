import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

// Tests load this file as source, one folder nearer the package's root than its built copy.
const root = new URL(import.meta.url.endsWith('.ts') ? '../' : '../../', import.meta.url);

/** A file of the package, such as `dist/client`. Worker threads always run built code. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(relative, root));
}

export function packageInfo(): { version: string; description: string } {
  return JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
}
