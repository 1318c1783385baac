import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { newSecret } from '../secrets.ts';

/** The create key in a file. A missing file is made with a random key, so that a new server is never open to everyone. */
export function createKeyIn(path: string): string {
  let key: string;
  try {
    if (!existsSync(path)) {
      mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
      writeFileSync(path, `${newSecret()}\n`, { mode: 0o600, flag: 'wx' });
    }
    key = readFileSync(path, 'utf8').trim();
  } catch (error) {
    throw new ShortlistError('unavailable', `The key file ${path} cannot be used: ${messageOf(error)}`);
  }
  if (/^.{1,200}$/.test(key)) return key;
  throw new ShortlistError(
    'invalid',
    `${path} must hold one line of 1 to 200 characters. Delete the file to get a random key.`,
  );
}
