import { createHash, createHmac, randomBytes } from 'node:crypto';

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

/** A secret that only the holder of `parent` can work out. It lets a token be shown again although only its hash is stored. */
export function deriveSecret(parent: string, purpose: string): string {
  return createHmac('sha256', parent).update(purpose).digest('hex').slice(0, 32);
}

export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
