import type { Request } from '../../shared/protocol/requests.ts';
import { navigate, pathSegments } from '../lib/address.ts';
import type { Connection } from '../lib/connection.ts';
import { joinRoom } from '../lib/join-room.ts';
import { type Purpose, savedRooms, saveRoom } from '../lib/saved-rooms.ts';
import { recall } from '../lib/storage.ts';
import { home } from '../messages/home.ts';
import { withCreateKey } from '../ui/create-key.tsx';

type MatchRequest = Request<'room:create'>;

async function createRoom(connection: Connection, request: MatchRequest): Promise<{ code: string; hostToken: string }> {
  const { code, hostToken } = await withCreateKey((createKey) =>
    connection.ask('room:create', { ...request, createKey }),
  );
  saveRoom(code, { hostToken, key: undefined, seatToken: undefined });
  return { code, hostToken };
}

/** Opens a room and goes to its door, from where friends can be invited. */
export async function openForFriends(connection: Connection, request: MatchRequest): Promise<void> {
  navigate(`room/${(await createRoom(connection, { ...request, sharedControl: true })).code}`);
}

/** Opens a room, takes its only seat, starts it and goes to the board. */
export async function playAlone(connection: Connection, request: MatchRequest, purpose?: Purpose): Promise<void> {
  const { code, hostToken } = await createRoom(connection, request);
  connection.hold({ token: hostToken, onView() {}, onRefused() {} }, { held: true });
  await joinRoom(connection, code, { name: recall<string>('name') ?? home.defaultName });
  await connection.insist('room:start', { round: 1 });
  saveRoom(code, { purpose });
  // A match that follows another, or a level's idea, takes its place in the history, so that going back leads out of the game.
  navigate(`room/${code}`, { replace: ['room', 'level'].includes(pathSegments()[0]) });
}

/** The code of a match that this device began for a like purpose, and has not finished. */
export function unfinishedMatch(matches: (purpose: Purpose) => boolean): string | undefined {
  return savedRooms().find(({ purpose, over, seatToken }) => purpose && seatToken && !over && matches(purpose))?.code;
}
