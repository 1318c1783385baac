import type { Rooms } from '../rooms/rooms.ts';
import { awaitedSeats, presenceNews, recordPresence } from '../rooms/rounds/presence.ts';
import { Audience, type AudienceContext, type ScreenLink } from './audience.ts';
import type { SeatLink } from './seat-link.ts';

/** A reload or a short gap in a connection is mostly over before the next look, and then nothing is stored. */
const PRESENCE_MS = 1_000;

/** The audience of every room that has a socket on this server. */
export class Audiences {
  readonly byCode = new Map<string, Audience>();
  private readonly context: AudienceContext;
  private readonly presenceTimer = setInterval(() => this.storePresence(), PRESENCE_MS).unref();

  constructor(
    private readonly rooms: Rooms,
    context: Omit<AudienceContext, 'refresh'>,
  ) {
    this.context = { ...context, refresh: (code) => rooms.refresh(code) };
    rooms.on('settled', (settled) => {
      const { code } = settled.room;
      if (!settled.deleted) return this.byCode.get(code)?.publish(settled);
      void this.byCode.get(code)?.tellDeleted();
      this.forget(code);
    });
    rooms.on('time-returned', () => {
      for (const audience of this.byCode.values()) audience.outdate();
    });
  }

  /** The room's audience, or an empty one that is not kept until a link is added. */
  of(code: string): Audience {
    return this.byCode.get(code) ?? new Audience(code, this.context);
  }

  addSeat(link: SeatLink): void {
    const audience = this.keep(link.code);
    audience.seats.add(link);
    audience.presenceChanged();
  }

  removeSeat(link: SeatLink): void {
    // News of a deletion may still be on its way out, and must not reach a socket that has gone on to another room.
    link.hasLeft = true;
    const audience = this.of(link.code);
    audience.seats.remove(link);
    audience.presenceChanged();
    if (audience.empty) this.forget(link.code);
  }

  addScreen(link: ScreenLink): void {
    this.keep(link.code).screens.add(link);
  }

  removeScreen(link: ScreenLink): void {
    const audience = this.of(link.code);
    audience.screens.delete(link);
    if (audience.empty) this.forget(link.code);
  }

  close(): void {
    clearInterval(this.presenceTimer);
  }

  private storePresence(): void {
    for (const [code, audience] of this.byCode) {
      const { latestRoom: room, seats, isOnline } = audience;
      if (seats.noteSilence()) audience.presenceChanged();
      if (!room) continue;
      // A program may think for a long time without answering a ping.
      for (const { seat } of awaitedSeats(room)) {
        if (!room.seats.get(seat).bot) seats.ping(seat, () => audience.presenceChanged());
      }
      if (presenceNews(room, isOnline).length === 0) continue;
      // If the write fails, the news is still there at the next look.
      this.rooms.write(code, (edit) => recordPresence(edit, isOnline, (seat) => seats.awayMs(seat))).catch(() => {});
    }
  }

  private keep(code: string): Audience {
    const audience = this.of(code);
    this.byCode.set(code, audience);
    this.rooms.watched.add(code);
    return audience;
  }

  private forget(code: string): void {
    this.byCode.delete(code);
    this.rooms.watched.delete(code);
  }
}
