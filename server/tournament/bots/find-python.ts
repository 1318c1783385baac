import { spawnSync } from 'node:child_process';
import { ShortlistError } from '../../../shared/errors.ts';

const CHECK = 'import sys; assert sys.version_info >= (3, 8); sys.stdout.buffer.write(sys.executable.encode())';

let found: string | undefined;

/** The path of Python. Each name is run, because Windows and macOS ship a `python3` that only offers to install one. */
export function findPython(): string {
  if (found) return found;
  const chosen = process.env.SHORTLIST_PYTHON;
  const usual = process.platform === 'win32' ? ['python', 'py', 'python3'] : ['python3', 'python'];
  const names = chosen ? [chosen] : usual;
  for (const name of names) {
    const { status, stdout } = spawnSync(name, ['-c', CHECK], { encoding: 'utf8', windowsHide: true });
    if (status !== 0 || !stdout) continue;
    found = stdout;
    return found;
  }
  throw new ShortlistError(
    'not_found',
    `A .py bot needs Python 3.8 or later, which was not found (tried ${names.join(', ')}). Install it, or set SHORTLIST_PYTHON to its path.`,
  );
}
