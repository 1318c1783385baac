/** A copy that passes between threads without being copied again. Copying megabytes would hold up the main thread. */
export function sharedBytes(content: string | Uint8Array): Uint8Array {
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(content)));
  if (typeof content === 'string') bytes.write(content);
  else bytes.set(content);
  return bytes;
}
