import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';

/** JSON, deflated and in base64url, to travel in a link. */
export function pack(value: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(value)), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined for text that is damaged, or that unpacks to more than `maxBytes`. */
export function unpack(text: string, maxBytes: number): unknown {
  try {
    const bytes = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
    return JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(maxBytes) })));
  } catch {
    return undefined;
  }
}
