import { createHash, createHmac, randomBytes } from 'node:crypto';
import { customAlphabet } from 'nanoid';

/** No 0/O/Q, 1/I/L, 2/Z, 5/S, 6/G, 8/B or U/V pair to confuse, and no vowel to spell a word with. */
const ALPHABET = 'CDFHJKMNPRTVWXY34679';
const CODE = new RegExp(`^[${ALPHABET}]{6}$`);

export const newRoomCode = customAlphabet(ALPHABET, 6);
/** Short enough to read out to a student, and so it soon expires. */
export const newTransferPass = customAlphabet(ALPHABET, 8);

/** A code or pass as typed: in any letter case or width, with any spaces or dashes. */
export function tidyCode(typed: string): string {
  return typed.normalize('NFKC').replace(/[\s-]/g, '').toUpperCase();
}

export function isRoomCode(code: string): boolean {
  return CODE.test(code);
}

export function newSecret(): string {
  return randomBytes(24).toString('base64url');
}

/** A secret that only the holder of `parent` can work out. It lets a token be shown again although only its hash is stored. */
export function deriveSecret(parent: string, purpose: string): string {
  return createHmac('sha256', parent).update(purpose).digest('hex').slice(0, 32);
}

/** A token starts with its room's code, so any server can find the room that knows it. */
export function tokenFor(code: string, secret: string): string {
  return `${code}.${secret}`;
}

export function codeOfToken(token: string): string {
  return token.split('.', 1)[0];
}

export function projectorTokenOf(hostToken: string): string {
  return tokenFor(codeOfToken(hostToken), deriveSecret(hostToken, 'projector'));
}

export function personalPass(hostToken: string, rosterIndex: number): string {
  return tidyCode(deriveSecret(hostToken, `student ${rosterIndex}`));
}

export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
