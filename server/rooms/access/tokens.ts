import { customAlphabet } from 'nanoid';
import { tidyCode } from '../../../shared/protocol/codes.ts';
import { deriveSecret, hashToken } from '../../secrets.ts';
import type { Keys } from '../state/keys.ts';

/** No 0/O/Q, 1/I/L, 2/Z, 5/S, 6/G, 8/B or U/V pair to confuse, and no vowel to spell a word with. */
const ALPHABET = 'CDFHJKMNPRTVWXY34679';
const CODE = new RegExp(`^[${ALPHABET}]{6}$`);

export const newRoomCode = customAlphabet(ALPHABET, 6);
/** Short enough to read out to a student, and so it soon expires. */
export const newTransferPass = customAlphabet(ALPHABET, 8);

export function isRoomCode(code: string): boolean {
  return CODE.test(code);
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

export function personalPass(hostToken: string, place: number, timesReplaced: number): string {
  return tidyCode(deriveSecret(hostToken, timesReplaced ? `student ${place} ${timesReplaced}` : `student ${place}`));
}

/** The hashes of `count` personal passes, from this place on the roster on. */
export function passHashesOf(hostToken: string, firstPlace: number, count: number, keys?: Keys): string[] {
  const places = Array.from({ length: count }, (_, i) => firstPlace + i);
  return places.map((place) => hashToken(personalPass(hostToken, place, keys?.timesReplaced(place) ?? 0)));
}

/** What a room stores of a host token, and of the secrets that are derived from it. */
export function hashesOf(
  hostToken: string,
  students: number,
  keys?: Keys,
): { hostHash: string; projectorHash: string; passHashes: string[] } {
  return {
    hostHash: hashToken(hostToken),
    projectorHash: hashToken(projectorTokenOf(hostToken)),
    passHashes: passHashesOf(hostToken, 0, students, keys),
  };
}
