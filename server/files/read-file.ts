import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { FILE_LIMITS, tooManyBytes } from './limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'is a folder, not a file',
  EACCES: 'may not be read by this user',
};

/** A file's bytes. A pipe states no size, so reading also stops at the limit. */
export async function readLimited(path: string): Promise<Buffer> {
  try {
    if ((await stat(path)).size <= FILE_LIMITS.bytes) {
      const bytes = Buffer.concat(await createReadStream(path, { end: FILE_LIMITS.bytes }).toArray());
      if (bytes.length <= FILE_LIMITS.bytes) return bytes;
    }
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    throw new ShortlistError(code === 'ENOENT' ? 'not_found' : 'invalid', CAUSES[code] ?? messageOf(error));
  }
  throw tooManyBytes(FILE_LIMITS.bytes);
}
