import { io } from 'socket.io-client';
import { afterAll, afterEach, expect, vi } from 'vitest';
import { pushSchemas, refusalSchema, replySchemas } from '../../shared/protocol/replies.ts';
import { CLI, scratchFolder, startProcess } from './cli.ts';

const sockets = new Set();
const offSchema = [];

afterEach(() => expect(offSchema.splice(0), 'messages that break their schema').toEqual([]));
afterAll(() => {
  for (const socket of sockets) socket.close();
});

/** A real `shortlist serve` process on loopback. `wrap` may put a command in front of it. */
export async function startServer({ args = [], data = scratchFolder(), port = 0, env = {}, wrap = [] } = {}) {
  const [command, ...rest] = [...wrap, process.execPath, CLI, 'serve', '--port', String(port), '--data', data, ...args];
  const { child, output, exited } = startProcess(command, rest, { env });
  const listening = vi.waitFor(() => /http:\/\/\S+/.exec(output.stdout)[0], { timeout: 60_000, interval: 10 });
  const url = await Promise.race([listening, exited.then(({ stderr }) => Promise.reject(new Error(stderr)))]);
  const end = (signal) => () => {
    child.kill(signal);
    return exited;
  };
  const server = { url: url.replace(/\/$/, ''), port: Number(new URL(url).port), data, child, output };
  const restart = () => startServer({ args, data, port: server.port, env });
  return { ...server, restart, stop: end('SIGTERM'), kill: end('SIGKILL') };
}

const preloading = (file) => `--import ${new URL(file, import.meta.url)}`;

/** A server whose solvers give up on a room's scenario after this many positions. */
export const startServerWithBudget = (positions) =>
  startServer({ env: { NODE_OPTIONS: preloading('small-budget.mjs'), ROOM_POSITIONS: String(positions) } });

/** A server on which a closing time passes when the test calls `passADay`, however slow the machine is until then. */
export async function startServerWithClock() {
  const server = await startServer({ env: { NODE_OPTIONS: preloading('movable-clock.mjs') } });
  return { ...server, passADay: () => server.child.kill('SIGUSR2') };
}

function check(schema, message, name) {
  const { error } = schema.safeParse(message);
  if (error) offSchema.push(`${name}: ${error.message}`);
}

/**
 * A socket client that holds every message to its schema.
 * `ask` gives the acknowledgement, `must` throws on a refusal, and `next` takes the oldest matching push not yet taken.
 */
export async function connect(url, options = {}) {
  const { origin, pathname } = new URL(url);
  const path = `${pathname.replace(/\/$/, '')}/socket.io`;
  const socket = io(origin, { path, transports: ['websocket'], forceNew: true, reconnection: false, ...options });
  sockets.add(socket);
  const received = [];
  const untaken = [];
  socket.onAny((name, message) => {
    check(pushSchemas[name], message, name);
    received.push({ name, message });
    untaken.push({ name, message });
  });
  await new Promise((resolve, reject) => {
    socket.once('connect', resolve).once('connect_error', reject);
    // A server that goes in the middle of the handshake causes neither of those.
    socket.io.once('close', (reason) => reject(new Error(reason)));
  });

  async function ask(name, message = {}) {
    if (!socket.connected && !socket.io.reconnection()) throw new Error('The socket is closed');
    const answer = await new Promise((resolve, reject) => {
      socket.timeout(30_000).emit(name, message, (error, reply) => {
        if (error) return reject(error);
        received.push({ name, message: reply });
        resolve(reply);
      });
    });
    const { ok, ...reply } = answer;
    check(ok ? replySchemas[name] : refusalSchema, ok ? reply : answer, name);
    return answer;
  }

  async function must(name, message) {
    const answer = await ask(name, message);
    if (!answer.ok) throw new Error(`${name} was refused: ${answer.error.code}: ${answer.error.message}`);
    return answer;
  }

  function next(name, matches = (_message) => true) {
    const take = () => {
      const index = untaken.findIndex((push) => push.name === name && matches(push.message));
      if (index < 0) throw new Error(`No such ${name} came`);
      return untaken.splice(index, 1)[0].message;
    };
    return vi.waitFor(take, { timeout: 40_000, interval: 5 });
  }

  return Object.assign(socket, { ask, must, next, received });
}
