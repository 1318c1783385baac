import { io, type Socket } from 'socket.io-client';
import { refusalFromData, ShortlistError } from '../../shared/errors.ts';
import { checkMessageSize } from '../../shared/protocol/message-size.ts';
import type { Push, PushName, Refusal, Reply } from '../../shared/protocol/replies.ts';
import type { Request, RequestName } from '../../shared/protocol/requests.ts';
import { BACK_ONLINE, isRefusal, UnreachableError } from './errors.ts';
import { reloadIfOlderThan } from './upgrade.ts';

const ANSWER_MS = 5_000;
const LONGEST_ANSWER_MS = 20_000;
const RESEND_MS = 1_000;

type View = Reply<'room:resume'>['view'];

interface Holder {
  token: string;
  onView(view: View): void;
  onRefused(error: ShortlistError): void;
}

function isPassing(error: unknown): boolean {
  return error instanceof UnreachableError || isRefusal(error, 'unavailable', 'rate_limited');
}

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/** A socket that keeps coming back, and takes up its seat or its host's role again each time. */
export class Connection {
  private readonly socket: Socket;
  private holder: Holder | null = null;
  private closed = false;
  /** Whether requests can be sent: connected, and in the room again if there is one. */
  private ready = false;
  private readonly waiting = new Set<() => void>();

  constructor(private readonly onOnline: (online: boolean) => void = () => {}) {
    this.socket = io({
      path: new URL('socket.io', document.baseURI).pathname,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
      forceNew: true,
      timeout: ANSWER_MS,
      reconnectionDelay: 400,
      reconnectionDelayMax: 4_000,
    });
    this.socket.on('connect', () => this.refresh());
    this.socket.on('connect_error', () => {
      // Some networks swallow a WebSocket without refusing it.
      this.socket.io.opts.transports = ['polling', 'websocket'];
      this.lost();
    });
    this.socket.on('disconnect', () => this.lost());
    this.on('server:hello', ({ build }) => reloadIfOlderThan(build));
    addEventListener('online', this.wake);
    document.addEventListener('visibilitychange', this.wake);
  }

  on<Name extends PushName>(name: Name, listener: (message: Push<Name>) => void): void {
    this.socket.on(name as string, listener);
  }

  /** Resumes with this token now, unless it is `held` already, and after every reconnection. */
  hold(holder: Holder | null, { held = false } = {}): void {
    this.holder = holder;
    if (held || !holder) return;
    this.ready = false;
    void this.refresh();
  }

  /** Sends a request once. A refusal is thrown as a `ShortlistError`, and silence as an `UnreachableError`. */
  async ask<Name extends RequestName>(name: Name, message: Request<Name>): Promise<Reply<Name>> {
    await this.whenReady();
    return this.send(name, message, LONGEST_ANSWER_MS);
  }

  /** Resends until the server takes the request or refuses it for good. Only for requests that are safe to repeat. */
  async insist<Name extends RequestName>(
    name: Name,
    message: Request<Name>,
    onDelay?: (error: unknown) => void,
  ): Promise<Reply<Name>> {
    for (let attempt = 1; ; attempt++) {
      try {
        await this.whenReady();
        return await this.send(name, message, Math.min(attempt * ANSWER_MS, LONGEST_ANSWER_MS));
      } catch (error) {
        if (this.closed || !isPassing(error)) throw error;
        onDelay?.(error);
        if (error instanceof ShortlistError) await pause(Math.min(attempt, 5) * RESEND_MS * (0.5 + Math.random()));
      }
    }
  }

  /** Fetches the whole view again. */
  async refresh(): Promise<void> {
    const { holder, socket } = this;
    const { id } = socket;
    const current = (): boolean => socket.connected && socket.id === id && this.holder === holder;
    while (holder && current()) {
      try {
        const { view } = await this.send('room:resume', { token: holder.token }, ANSWER_MS * (this.ready ? 1 : 4));
        if (current()) holder.onView(view);
        break;
      } catch (error) {
        if (!isPassing(error)) {
          holder.onRefused(error as ShortlistError);
          break;
        }
        this.onOnline(false);
        await pause(RESEND_MS * (1 + Math.random()));
      }
    }
    if (!socket.connected || socket.id !== id) return;
    if (!this.ready) dispatchEvent(new Event(BACK_ONLINE));
    this.ready = true;
    this.onOnline(true);
    for (const proceed of this.waiting) proceed();
  }

  close(): void {
    this.closed = true;
    removeEventListener('online', this.wake);
    document.removeEventListener('visibilitychange', this.wake);
    this.socket.off().disconnect();
  }

  /** A sleeping phone's socket can look open when it is dead, and its timers have stood still. */
  private readonly wake = (): void => {
    if (document.hidden) return;
    if (this.socket.connected) void this.refresh();
    else this.socket.disconnect().connect();
  };

  private lost(): void {
    this.ready = false;
    this.onOnline(false);
    // socket.io does not retry by itself when it was the server that said no.
    if (!this.socket.active) setTimeout(() => this.closed || this.socket.connect(), RESEND_MS);
  }

  private whenReady(): Promise<void> {
    if (this.ready) return Promise.resolve();
    return new Promise((resolve, reject) => {
      const proceed = (): void => {
        this.waiting.delete(proceed);
        clearTimeout(timer);
        if (this.ready) resolve();
        else reject(new UnreachableError());
      };
      const timer = setTimeout(proceed, 2.5 * ANSWER_MS);
      this.waiting.add(proceed);
    });
  }

  private async send<Name extends RequestName>(name: Name, message: Request<Name>, ms: number): Promise<Reply<Name>> {
    checkMessageSize(name, message);
    const { socket } = this;
    const { id } = socket;
    const answer: { ok: true } | Refusal = await socket
      .timeout(ms)
      .emitWithAck(name as string, message)
      .catch(() => {
        if (socket.connected && socket.id === id) socket.disconnect().connect();
        throw new UnreachableError();
      });
    if (answer.ok) return answer as unknown as Reply<Name>;
    throw refusalFromData(answer.error);
  }
}
