import type { SeatLink } from './seat-link.ts';

/** A connection that has left a ping unanswered for this long is taken to be lost, until it answers again. */
const SILENT_MS = 5_000;

const NONE: ReadonlySet<SeatLink> = new Set();

/** The seats of one room that have a socket on this server, and since when those without one have been away. */
export class Connections {
  private readonly bySeat = new Map<number, Set<SeatLink>>();
  /** For each link that owes an answer to a ping, when the first such ping was sent. */
  private readonly pingedAt = new Map<SeatLink, number>();
  private readonly silent = new Set<SeatLink>();
  private readonly leftAt = new Map<number, number>();

  get size(): number {
    return this.bySeat.size;
  }

  of(seat: number): ReadonlySet<SeatLink> {
    return this.bySeat.get(seat) ?? NONE;
  }

  *links(): Iterable<SeatLink> {
    for (const links of this.bySeat.values()) yield* links;
  }

  add(link: SeatLink): void {
    this.bySeat.set(link.seat, (this.bySeat.get(link.seat) ?? new Set()).add(link));
    this.leftAt.delete(link.seat);
  }

  remove(link: SeatLink): void {
    const links = this.bySeat.get(link.seat);
    if (links?.delete(link) && links.size === 0) {
      this.bySeat.delete(link.seat);
      this.leftAt.set(link.seat, this.pingedAt.get(link) ?? Date.now());
    }
    this.pingedAt.delete(link);
    this.silent.delete(link);
  }

  online(): number[] {
    return [...this.bySeat.keys()].filter((seat) => this.isOnline(seat));
  }

  isOnline(seat: number): boolean {
    for (const link of this.of(seat)) if (!this.silent.has(link) && !link.hasLeft) return true;
    return false;
  }

  /** Takes the connections that have not answered their ping in time to be lost. It returns whether there were any. */
  noteSilence(): boolean {
    const before = this.silent.size;
    for (const [link, pingedAt] of this.pingedAt) if (Date.now() - pingedAt >= SILENT_MS) this.silent.add(link);
    return this.silent.size > before;
  }

  /** For how long a seat that is not online has been away, as far as this server knows. */
  awayMs(seat: number): number {
    const times = [...this.of(seat)].flatMap((link) => this.pingedAt.get(link) ?? []);
    return Date.now() - (times.length > 0 ? Math.max(...times) : (this.leftAt.get(seat) ?? Date.now()));
  }

  /**
   * Asks each of the seat's sockets for a sign of life. A phone that loses its network closes nothing, and socket.io
   * would notice that only after 45 seconds. Its own ping is used, because every client answers that one.
   */
  ping(seat: number, onReturn: () => void): void {
    for (const link of this.of(seat)) {
      if (this.pingedAt.has(link)) continue;
      const { conn } = link.socket;
      this.pingedAt.set(link, Date.now());
      conn.once('heartbeat', () => {
        this.pingedAt.delete(link);
        if (this.silent.delete(link)) onReturn();
      });
      (conn as unknown as { sendPacket(type: 'ping'): void }).sendPacket('ping');
    }
  }
}
