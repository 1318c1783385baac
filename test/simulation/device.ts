import { pushSchemas, refusalSchema, replySchemas } from '../../shared/protocol/replies.ts';
import { afterMove, afterReveal, afterTurns } from '../../shared/protocol/seat-state.ts';

/** A client that knows only what it is sent. Unlike a page it never asks for its view again, so no missing push is hidden. */
export class Device {
  token = null;
  view = null;
  /** When the spans of time in the view were received. */
  viewAt = 0;
  wire = null;
  /** Whether the socket has been given a role. It keeps it while its seat is removed. */
  follows = false;
  /** The seat of which it was last told that another device holds it. */
  lostSeat = null;
  /** The messages that have not been checked yet, and what was wrong with any. */
  received = [];
  faults = [];

  constructor(key) {
    this.key = key;
  }

  get online() {
    return this.wire !== null && !this.wire.silent;
  }

  async connect(server) {
    this.disconnect();
    this.server = server;
    this.wire = server.connect((name, message) => this.push(name, message));
    if (this.token) await this.ask('room:resume', { token: this.token });
  }

  disconnect() {
    this.wire?.close();
    this.wire = null;
    this.view = null;
    this.follows = false;
  }

  async ask(name, message) {
    let answer;
    this.wire.send(name, message, (reply) => {
      answer = reply;
      this.answered(name, message, reply);
    });
    await this.server.settle();
    while (!answer) await this.server.wait(50);
    return answer;
  }

  answered(name, request, { ok, ...reply }) {
    this.check(name, ok ? replySchemas[name] : refusalSchema, ok ? reply : { ok, ...reply });
    if (!ok) return;
    this.token = reply.seatToken ?? reply.hostToken ?? this.token;
    this.follows ||= 'view' in reply;
    if (reply.view) this.replace(reply.view);
    if (name !== 'round:test' && name !== 'round:hire') return;
    const move = { kind: name.slice('round:'.length), candidate: request.candidate };
    if (this.view) this.update(name, afterMove(this.view, request.round, request.move, move, reply));
  }

  push(name, message) {
    this.check(name, pushSchemas[name], message);
    if (name.endsWith(':view')) this.replace(message);
    else if (name === 'round:started') this.replace(message.view);
    else if (name === 'room:left') this.leave(message.reason);
    else if (!this.view) return;
    else if (name === 'round:revealed') this.update(name, afterReveal(this.view, message));
    else if (name === 'room:progress') this.view = { ...this.view, progress: message };
    else if (name === 'market:turn') this.replace(this.update(name, afterTurns(this.view, message)));
  }

  leave(reason) {
    if (reason === 'moved') this.lostSeat = this.view?.seat ?? 'unknown';
    this.view = null;
  }

  replace(view) {
    this.lostSeat = null;
    this.view = view;
    this.viewAt = Date.now();
  }

  update(name, view) {
    if (!view) this.faults.push(`${name} does not fit the view that the device had`);
    this.view = view;
    return view;
  }

  check(name, schema, message) {
    this.received.push({ name, message });
    const { error } = schema.safeParse(message);
    if (error) this.faults.push(`${name} breaks its schema: ${error.message}`);
  }

  /** The view as the device would show it now, with its countdowns run on. */
  viewNow() {
    const elapsed = Date.now() - this.viewAt;
    const { paused } = this.view.room;
    return JSON.parse(JSON.stringify(this.view), function (key, value) {
      // A pause stops the clocks of rounds, but not the time until the homework closes.
      const runs = key === 'remainingMs' && value !== null && (!paused || 'holdReviews' in this);
      return runs ? Math.max(0, value - elapsed) : value;
    });
  }
}
