import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { vi } from 'vitest';
import { JobRunner } from '../../server/analysis/job-runner.ts';
import { ROOM_BUDGET } from '../../server/analysis/jobs.ts';
import { Audiences } from '../../server/net/audiences.ts';
import { Guards } from '../../server/net/guards.ts';
import { Gate } from '../../server/net/limits/gate.ts';
import { answerSockets } from '../../server/net/sockets.ts';
import { Rooms } from '../../server/rooms/rooms.ts';
import { Archive } from '../../server/rooms/storage/archive.ts';
import { PlayClock } from '../../server/rooms/storage/play-clock.ts';
import { SqliteStore } from '../../server/store/sqlite.ts';

export const ADDRESSES = { publicUrl: null, networkUrls: [] };

export const KEEP_MS = 180 * 86_400_000;

const runner = new JobRunner(ROOM_BUDGET);
const overTheWire = (message) => JSON.parse(JSON.stringify(message));

/** The real solvers, in this thread. Now and then a score is too slow, and comes some seconds after its reveal. */
const solvers = {
  run: async (_room, kind, scenario, input) =>
    kind === 'score' && Math.random() < 0.15 ? null : structuredClone(runner.run({ kind, scenario, input })),
  async runUntimed(_room, kind, scenario, input) {
    await new Promise((resolve) => setTimeout(resolve, 1_500));
    return runner.run({ kind, scenario, input });
  },
  warmUp() {},
};

/** The real rooms, handlers, pushes and SQLite store. Only the sockets are objects in memory, so that time can be skipped. */
export async function startSimulatedServer(folder) {
  const errors = [];
  const log = { info() {}, warn() {}, error: (details, message) => errors.push(details.err ?? new Error(message)) };
  const store = await SqliteStore.open(folder);
  const clock = await PlayClock.start(store, true);
  const rooms = new Rooms({ store, clock, solvers, log, keepMs: KEEP_MS, maxRooms: 1_000 });
  const audiences = new Audiences(rooms, { addresses: () => ADDRESSES, isOnlineElsewhere: () => false });
  const archive = new Archive(store);
  const io = new EventEmitter();
  answerSockets(
    io,
    { rooms, audiences, archive, guards: new Guards({ trustProxy: 0 }), gate: new Gate() },
    '',
    { countRequest() {} },
    log,
  );
  let sockets = 0;
  let commits = 0;
  rooms.on('settled', () => commits++);

  /** Lets everything happen that needs no time to pass. */
  async function settle() {
    for (let quiet = 0; quiet < 3; ) {
      const before = commits;
      await setImmediate();
      quiet = commits === before ? quiet + 1 : 0;
    }
    if (errors.length > 0) throw errors[0];
  }

  async function wait(milliseconds) {
    for (let left = milliseconds; left > 0; left -= 100) {
      vi.advanceTimersByTime(Math.min(left, 100));
      await settle();
    }
  }

  /** A wire that is `silent` has lost its network without closing: nothing passes, and the server is not told. */
  function connect(onPush) {
    const wire = { silent: false };
    const conn = Object.assign(new EventEmitter(), { sendPacket: () => wire.silent || conn.emit('heartbeat') });
    const handlers = {};
    const socket = {
      id: `socket ${sockets++}`,
      connected: true,
      conn,
      request: { headers: {}, socket: { remoteAddress: '127.0.0.1' } },
      emit: (name, message) => socket.connected && !wire.silent && onPush(name, overTheWire(message)),
      onAny: (handler) => Object.assign(handlers, { request: handler }),
      on: (name, handler) => Object.assign(handlers, { [name]: handler }),
    };
    io.emit('connection', socket);
    return Object.assign(wire, {
      send: (name, message, onAnswer) =>
        handlers.request(name, overTheWire(message), (answer) => onAnswer(overTheWire(answer))),
      close() {
        socket.connected = false;
        handlers.disconnect();
      },
    });
  }

  async function close() {
    audiences.close();
    await rooms.close();
    vi.clearAllTimers();
    await store.close();
  }

  return { store, clock, rooms, audiences, archive, settle, wait, connect, close };
}
