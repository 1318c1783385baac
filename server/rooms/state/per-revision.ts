import type { Room } from './room.ts';

/** Remembers what `derive` gives for a room until the room's next fact that is not a move. It must not depend on moves. */
export function perRevision<Value>(derive: (room: Room) => Value): (room: Room) => Value {
  const known = new WeakMap<Room, { revision: number; value: Value }>();
  return (room) => {
    let entry = known.get(room);
    if (entry?.revision !== room.revision) {
      entry = { revision: room.revision, value: derive(room) };
      known.set(room, entry);
    }
    return entry.value;
  };
}
