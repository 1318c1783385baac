import { Unzip, UnzipInflate } from 'fflate';
import { checkCount, FILE_LIMITS, tooManyBytes } from '../limits.ts';

/** Deflate expands at most a thousandfold, so the limit is overshot by 4 MB at worst. */
const STEP = 4096;

/** The XML parts of a zip archive. Bytes are counted as they unpack, because a stated size can be false. */
export function unpackXml(archive: Buffer): Map<string, string> {
  const parts = new Map<string, string>();
  let entries = 0;
  let total = 0;
  const checkSize = (size: number): void => {
    if (size > FILE_LIMITS.unpackedBytes) throw tooManyBytes(FILE_LIMITS.unpackedBytes, 'unpacks to more than');
  };
  const unzip = new Unzip((file) => {
    checkCount(++entries, FILE_LIMITS.packedParts, 'parts');
    if (!/\.(xml|rels)$/.test(file.name)) return;
    checkSize(total + (file.originalSize ?? 0));
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, final): void => {
      if (error) throw error;
      total += chunk.length;
      checkSize(total);
      chunks.push(chunk);
      if (final) parts.set(file.name, Buffer.concat(chunks.splice(0)).toString());
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += STEP) {
    unzip.push(archive.subarray(at, at + STEP), at + STEP >= archive.length);
  }
  return parts;
}
