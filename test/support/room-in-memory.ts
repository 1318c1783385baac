import { classSettings } from '../../server/rooms/actions/class-settings.ts';
import { createdFact, matchSettings } from '../../server/rooms/actions/create.ts';
import { HOST_ACTIONS } from '../../server/rooms/actions/hosting.ts';
import { join } from '../../server/rooms/actions/joining.ts';
import { makeMove } from '../../server/rooms/actions/moves.ts';
import { newRoom } from '../../server/rooms/policies/index.ts';
import { keepTime } from '../../server/rooms/rounds/timekeeping.ts';
import { decodeFact } from '../../server/rooms/state/facts.ts';
import { RoomEdit } from '../../server/rooms/state/room-edit.ts';
import { seatView } from '../../server/rooms/views/seat-view.ts';
import { requestSchemas } from '../../shared/protocol/requests.ts';

const CODE = 'CDFHJK';

/** A real room without sockets or a store, on a clock that moves only by `wait`. `name` is the request that makes it. */
export function roomInMemory(name, request) {
  const now = { wall: 0, play: 0 };
  const checked = requestSchemas[name].parse(request);
  const created = createdFact(
    (name === 'room:create' ? matchSettings : classSettings)(checked, now.wall),
    `${CODE}.host`,
  );
  const room = newRoom(CODE, created);
  const stored = [];

  function write(change) {
    const edit = new RoomEdit(room, now, true);
    try {
      return change(edit);
    } finally {
      keepTime(edit);
      stored.push(...edit.recorded.map((recorded) => recorded.stored));
    }
  }

  const move = (kind) => (seat, round, move, candidate) =>
    write((edit) => makeMove(edit, room.seats.get(seat), kind, { round, move, candidate }));

  return {
    room,
    write,
    test: move('test'),
    hire: move('hire'),
    join: (message) => write((edit) => join(edit, { bot: false, ...message }).seat.number),
    host: (action, message = {}) =>
      write((edit) => HOST_ACTIONS[action](edit, requestSchemas[action].parse(message), `${CODE}.host`)),
    view: (seat, of = room) => seatView(of, of.seats.get(seat), now),
    wait(milliseconds) {
      now.wall += milliseconds;
      now.play += milliseconds;
      write(keepTime);
    },
    /** The room as another server would build it from the stored facts. */
    rebuilt() {
      const copy = newRoom(CODE, created);
      for (const fact of stored) copy.apply(decodeFact(fact), fact.body.length);
      return copy;
    },
  };
}
