import type { Reply } from '../../shared/protocol/replies.ts';
import type { Connection } from './connection.ts';
import { freshKey, savedRoom, saveRoom } from './saved-rooms.ts';

export interface Identity {
  name?: string;
  studentId?: string;
  pass?: string;
}

/** Takes a seat under this device's key for the room, however often the request has to be sent. */
export async function joinRoom(
  connection: Connection,
  code: string,
  identity: Identity,
  onDelay?: (error: unknown) => void,
): Promise<Reply<'room:join'>> {
  const saved = savedRoom(code);
  const { pass = saved.pass } = identity;
  // A new personal link is about its own seat, and not about one that this device held before.
  const key = (pass === saved.pass && saved.key) || freshKey();
  saveRoom(code, { key, pass });
  const joined = await connection.insist('room:join', { ...identity, code, key }, onDelay);
  saveRoom(code, { seatToken: joined.seatToken, kind: joined.view.room.kind, promised: undefined });
  return joined;
}
