import type { Created } from '../state/facts.ts';
import { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { Settings } from '../state/settings.ts';
import { CLASS } from './class.ts';
import { HOMEWORK } from './homework.ts';
import { MATCH } from './match.ts';
import type { RoomPolicy } from './policy.ts';

const POLICIES: Record<Settings['kind'], RoomPolicy> = { match: MATCH, class: CLASS, homework: HOMEWORK };

export function policyOf({ settings }: { settings: Settings }): RoomPolicy {
  return POLICIES[settings.kind];
}

/** A room as it is after its first fact. */
export function newRoom(code: string, created: Created): Room {
  return new Room(code, created, policyOf(created).botsCompete);
}

/** Starts the next round of a room that needs no host for that, unless nobody is connected to see it. */
export function startIfWatched(edit: RoomEdit): void {
  const policy = policyOf(edit.room);
  if (edit.watched && policy.startsByItself(edit.room)) policy.start(edit, undefined);
}
