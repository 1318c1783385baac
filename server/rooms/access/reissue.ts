import { ShortlistError } from '../../../shared/errors.ts';
import { hashToken, newSecret } from '../../secrets.ts';
import type { Store } from '../../store/store.ts';
import { type Created, decodeFact } from '../state/facts.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import { hashesOf, tokenFor } from './tokens.ts';

// A new host token is issued from the command line, while a server may be running. Only servers may add to a room's facts,
// so the command leaves the token's hash in a document. The server that first meets the token makes it the room's own.

interface Reissue {
  version: 1;
  /** The room's first host hash, which tells it from an earlier room with the same code. */
  room: string;
  tokenHash: string;
}

function documentId(code: string): string {
  return `privatelink${code}`;
}

export async function issueHostToken(
  store: Pick<Store, 'readFacts' | 'putDocument'>,
  code: string,
): Promise<{ token: string; title: string }> {
  const [first] = await store.readFacts(code, 0, 1);
  if (!first) throw new ShortlistError('not_found', `There is no class with the code ${code}.`);
  const { hostHash, settings } = decodeFact(first) as Created;
  const token = tokenFor(code, newSecret());
  const reissue: Reissue = { version: 1, room: hostHash, tokenHash: hashToken(token) };
  await store.putDocument(documentId(code), JSON.stringify(reissue));
  return { token, title: settings.title };
}

/** Whether this is the latest token that the command line has issued for the room. */
export async function wasIssued(store: Pick<Store, 'getDocument'>, room: Room, token: string): Promise<boolean> {
  const reissue: Reissue | null = JSON.parse((await store.getDocument(documentId(room.code))) ?? 'null');
  return reissue?.room === room.created.hostHash && reissue.tokenHash === hashToken(token);
}

export function replaceHost(edit: RoomEdit, token: string): void {
  const { keys, settings } = edit.room;
  if (keys.hostHash === hashToken(token)) return;
  edit.record({ type: 'host-replaced', ...hashesOf(token, settings.roster?.students.length ?? 0, keys) });
}
