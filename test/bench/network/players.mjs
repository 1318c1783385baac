import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { io } from 'socket.io-client';
import { K, N, newView, nextMove } from '../baselines/game.mjs';

/** The baselines' game. */
export const SCENARIO = { tests: K, candidates: [{ count: N, family: 'uniform', min: 1, max: 100 }] };

/** A group of sockets, with what they have measured. */
export class Players {
  sockets = [];
  latencies = [];
  bytes = 0;
  rounds = 0;
  running = true;

  constructor({ thinkMs = 0, tests = K } = {}) {
    Object.assign(this, { thinkMs, tests });
  }

  async connect(url) {
    const socket = io(url, { transports: ['websocket'], forceNew: true, reconnection: false, timeout: 60_000 });
    this.sockets.push(socket);
    socket.io.engine.on('data', (text) => {
      this.bytes += text.length;
    });
    await once(socket, 'connect');
    return socket;
  }

  /** Takes a seat that plays every round by the baselines' policy. */
  async seat(url, code, bot) {
    const name = `Player ${this.sockets.length}`;
    const socket = await this.connect(url);
    socket.on('round:started', ({ round, view }) => this.play(socket, round, view));
    socket.on('round:revealed', () => this.rounds++);
    await must(socket, 'room:join', { code, name, bot });
  }

  /** Rooms that run their rounds back to back, as rooms of bots do. */
  async startRooms(urls, rooms, seatsEach, settings = {}) {
    const open = async (_, room) => {
      const host = await this.connect(urls[room % urls.length]);
      const { code } = await must(host, 'room:create', {
        scenario: SCENARIO,
        rounds: 10_000,
        draws: 'own',
        ...settings,
      });
      await Promise.all(
        Array.from({ length: seatsEach }, (_, seat) => this.seat(urls[(room + seat) % urls.length], code, true)),
      );
      return host;
    };
    for (const host of await Promise.all(Array.from({ length: rooms }, open))) {
      await must(host, 'room:start', {});
      host.close();
    }
  }

  async play(socket, round, { level, scenario }) {
    const view = { ...newView(), testsLeft: level ? scenario.tests : this.tests };
    for (let move = 0; this.running; move++) {
      if (this.thinkMs > 0) await sleep(2 * this.thinkMs * Math.random());
      const [kind, choice] = nextMove(view);
      // A deal has fewer candidates than the baselines' game.
      const candidate = level ? choice % scenario.candidates.length : choice;
      const start = performance.now();
      const { passed } = await must(socket, kind === 'test' ? 'round:test' : 'round:hire', { round, move, candidate });
      this.latencies.push(performance.now() - start);
      if (kind !== 'test') return;
      view.width[choice] /= 2;
      if (passed) view.low[choice] += view.width[choice];
      view.testsLeft--;
    }
  }

  async until(rounds) {
    for (const giveUpAt = Date.now() + 300_000; this.rounds < rounds; await sleep(10)) {
      if (Date.now() > giveUpAt) throw new Error(`Only ${this.rounds} of ${rounds} rounds were revealed`);
    }
  }

  /** CPU per move by each of several clocks, after the baselines' warm-up. */
  async measure(cpuUs, seconds = 3.5) {
    await sleep(2000);
    const before = await cpuUs();
    this.latencies = [];
    await sleep(1000 * seconds);
    const after = await cpuUs();
    const moves = this.latencies.length;
    return {
      perMove: after.map((us, i) => (us - before[i]) / moves),
      movesPerSec: moves / seconds,
      ...this.percentiles(),
    };
  }

  percentiles() {
    const sorted = Float64Array.from(this.latencies).sort();
    return { p50Ms: sorted[Math.floor(0.5 * sorted.length)], p99Ms: sorted[Math.floor(0.99 * sorted.length)] };
  }

  async close() {
    this.running = false;
    await sleep(500);
    for (const socket of this.sockets) socket.close();
  }
}

export function must(socket, name, message) {
  return new Promise((resolve, reject) => {
    socket.emit(name, message, (answer) =>
      answer.ok ? resolve(answer) : reject(new Error(`${name}: ${answer.error.message}`)),
    );
  });
}

export const rounded = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, typeof value === 'number' ? Number(value.toPrecision(3)) : value]),
  );
