import { createAdapter } from '@socket.io/redis-adapter';
import { nanoid } from 'nanoid';
import type { Logger } from 'pino';
import type { Server } from 'socket.io';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import type { Rooms } from '../rooms/rooms.ts';
import type { Audiences } from './audiences.ts';
import { AdapterRedis } from './redis-client.ts';

const PRESENCE_MS = 2_000;

type Presence = [code: string, seats: number[]][];

/**
 * The other servers, reached through the socket.io Redis adapter. A message says only which rooms changed; each server
 * reads the facts and pushes to its own sockets. So no secret passes through Redis, and a lost message only delays.
 */
export class Peers {
  private readonly presence = new Map<string, { heardAt: number; rooms: Map<string, Set<number>> }>();
  private timer: NodeJS.Timeout | undefined;

  private constructor(
    private readonly publisher: AdapterRedis,
    private readonly subscriber: AdapterRedis,
  ) {}

  static async connect(url: string, log: Logger): Promise<Peers> {
    const publisher = new AdapterRedis(url);
    const subscriber = new AdapterRedis(url);
    let cause = '';
    for (const client of [publisher, subscriber]) {
      client.on('error', (error) => {
        if (cause !== messageOf(error)) log.error({ cause: messageOf(error) }, 'Redis failed');
        cause = messageOf(error);
      });
    }
    try {
      await Promise.all([publisher.connect(), subscriber.connect()]);
    } catch (error) {
      publisher.disconnect();
      subscriber.disconnect();
      throw new ShortlistError('unavailable', `Redis cannot be used: ${cause || messageOf(error)}`);
    }
    return new Peers(publisher, subscriber);
  }

  attach(io: Server, rooms: Rooms, audiences: Audiences): void {
    io.adapter(createAdapter(this.publisher, this.subscriber, { key: 'shortlist' }));
    const tell = (event: string, ...message: unknown[]): void => {
      // While Redis is unreachable, messages would only pile up. Servers find the changes by polling the database instead.
      if (this.publisher.status === 'ready') io.serverSideEmit(event, ...message);
    };

    const changed: string[] = [];
    rooms.on('settled', ({ room: { code }, changedHere }) => {
      if (changedHere && changed.push(code) === 1) queueMicrotask(() => tell('rooms:changed', changed.splice(0)));
    });
    io.on('rooms:changed', (codes: string[]) => {
      for (const code of codes) if (rooms.watched.has(code)) rooms.refresh(code);
    });

    const id = nanoid();
    this.timer = setInterval(() => {
      const present: Presence = [...audiences.byCode].map(([code, { seats }]) => [code, seats.online()]);
      tell('seats:present', id, present);
      for (const [peer, { heardAt }] of this.presence) {
        if (heardAt < Date.now() - 3 * PRESENCE_MS) this.forget(peer, audiences);
      }
    }, PRESENCE_MS);
    io.on('seats:present', (peer: string, present: Presence) => this.notePresence(peer, present, audiences));
  }

  isOnline(code: string, seat: number): boolean {
    for (const { rooms } of this.presence.values()) if (rooms.get(code)?.has(seat)) return true;
    return false;
  }

  /** Stops announcing this server's players. The connections stay open, because the adapter still needs them to unsubscribe. */
  close(): void {
    clearInterval(this.timer);
  }

  /** Drops a server that has gone silent, so that its players show as offline. */
  private forget(peer: string, audiences: Audiences): void {
    this.notePresence(peer, [], audiences);
    this.presence.delete(peer);
  }

  /** Notes which seats are online at another server, and tells the hosts here of any change. */
  private notePresence(peer: string, present: Presence, audiences: Audiences): void {
    const before = this.presence.get(peer)?.rooms;
    const followed = present.filter(([code]) => audiences.byCode.has(code));
    const rooms = new Map(followed.map(([code, seats]) => [code, new Set(seats)]));
    this.presence.set(peer, { heardAt: Date.now(), rooms });
    for (const code of new Set([...rooms.keys(), ...(before?.keys() ?? [])])) {
      if (String([...(rooms.get(code) ?? [])]) !== String([...(before?.get(code) ?? [])]))
        audiences.of(code).presenceChanged();
    }
  }
}
