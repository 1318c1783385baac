import { setTimeout as sleep } from 'node:timers/promises';
import { io, type Socket } from 'socket.io-client';
import { refusalFromData, ShortlistError } from '../../../shared/errors.ts';
import type { ServerEvents } from '../../../shared/protocol/events.ts';
import { checkMessageSize } from '../../../shared/protocol/message-size.ts';
import type { Acknowledgement, Reply } from '../../../shared/protocol/replies.ts';
import type { Request, RequestName } from '../../../shared/protocol/requests.ts';

type OnReply<Name extends RequestName> = (reply: Reply<Name>) => void;

const ANSWER_MS = 10_000;
const RETRY_MS = 250;
const GIVE_UP_MS = 300_000;

/** A connection to a server, for commands. It outlasts lost connections and restarts. */
export class Remote {
  /** Takes up the seat or the host's place again on a new connection. */
  rejoin: (() => Promise<unknown>) | null = null;
  private joinedAs: string | undefined;
  private wake: (() => void) | null = null;
  private pushed = false;

  private constructor(
    readonly base: string,
    readonly socket: Socket<ServerEvents>,
  ) {
    this.joinedAs = socket.id;
    const notice = (): void => {
      this.pushed = true;
      this.wake?.();
    };
    socket.onAny(notice).on('disconnect', notice);
  }

  static async connect(url: string): Promise<Remote> {
    const { origin, pathname } = new URL(url);
    const path = pathname.replace(/\/+$/, '');
    const socket = io(origin, {
      path: `${path}/socket.io`,
      transports: ['websocket', 'polling'],
      tryAllTransports: true,
    });
    await new Promise<void>((resolve, reject) => {
      socket.once('connect', resolve).once('connect_error', () => {
        reject(new ShortlistError('unavailable', `No Shortlist server answers at ${origin}${path}.`));
      });
    });
    return new Remote(`${origin}${path}`, socket);
  }

  /**
   * Sends a request once. A refusal throws; so does silence, as `unavailable`.
   * `onReply` runs before any push that follows the reply, which code after an `await` cannot count on.
   */
  send<Name extends RequestName>(name: Name, message: Request<Name>, onReply?: OnReply<Name>): Promise<Reply<Name>> {
    return new Promise((resolve, reject) => {
      checkMessageSize(name, message);
      const silence = (): void =>
        reject(new ShortlistError('unavailable', `The server at ${this.base} does not answer.`));
      if (!this.socket.connected) return silence();
      (this.socket as Socket)
        .timeout(ANSWER_MS)
        .emit(name as string, message, (lost: unknown, answer: Acknowledgement<Name>) => {
          if (lost) return silence();
          if (!answer.ok) return reject(refusalFromData(answer.error));
          onReply?.(answer as Reply<Name>);
          resolve(answer as Reply<Name>);
        });
    });
  }

  /** Sends a request that is safe to repeat, until it is answered. */
  ask<Name extends RequestName>(name: Name, message: Request<Name>, onReply?: OnReply<Name>): Promise<Reply<Name>> {
    return this.persist(() => this.send(name, message, onReply));
  }

  /** Resolves after the next push or reconnection, or at once if one came since the last call. */
  async nextPush(): Promise<void> {
    if (!this.pushed) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
    }
    this.pushed = false;
    await this.persist(async () => {});
  }

  private async persist<Result>(attempt: () => Promise<Result>): Promise<Result> {
    for (const giveUpAt = Date.now() + GIVE_UP_MS; ; await sleep(RETRY_MS)) {
      try {
        const { id } = this.socket;
        if (id !== this.joinedAs) await this.rejoin?.();
        this.joinedAs = id;
        return await attempt();
      } catch (error) {
        const passing = error instanceof ShortlistError && ['unavailable', 'rate_limited'].includes(error.code);
        if (!passing || Date.now() > giveUpAt) throw error;
      }
    }
  }
}
