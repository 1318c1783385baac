import type { Move } from '../../../shared/model/move.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import { afterMove, afterReveal, afterTurns, ownMoves } from '../../../shared/protocol/seat-state.ts';
import type { SeatView } from '../../../shared/protocol/views.ts';
import { rewriteAddress } from '../../lib/address.ts';
import { Connection } from '../../lib/connection.ts';
import { isRefusal } from '../../lib/errors.ts';
import { type Identity, joinRoom } from '../../lib/join-room.ts';
import { savedRoom, saveRoom } from '../../lib/saved-rooms.ts';

/** A pass that works only once is this short. Those of personal links are longer, and keep working. */
const LONGEST_TRANSFER_PASS = 9;

export type Stage =
  | { at: 'loading' | 'missing' | 'removed' | 'moved' | 'deleted' }
  | { at: 'failed'; error: unknown }
  | { at: 'door'; room: Reply<'room:peek'>; needsPass?: boolean }
  | { at: 'seated'; view: SeatView };

/** The commitment that this device was given before the first move of the view's play, if it saw that play begin. */
export function promisedFor({ room, round, attempt }: SeatView): string | undefined {
  const { promised } = savedRoom(room.code);
  return promised?.round === round && promised.attempt === attempt ? promised.commitment : undefined;
}

/** This device's place in one room, from the door to the last reveal. */
export class Seat {
  stage: Stage = { at: 'loading' };
  online = true;
  /** The latest word on the time left. */
  clock: { remainingMs: number | null } = { remainingMs: null };
  /** The move that is on its way. */
  pending: Move | null = null;
  /** Why a request is being resent, or why the last move was refused. */
  trouble: unknown = null;
  /** The latest round whose true values were shown ahead of its reveal. */
  valuesSeenIn = 0;
  readonly connection: Connection;

  constructor(
    readonly code: string,
    private readonly changed: () => void,
  ) {
    const connection = new Connection((online) => this.set({ online }));
    connection.on('seat:view', (view) => this.receive(view));
    connection.on('round:started', ({ view }) => this.receive(view));
    connection.on('round:revealed', (reveal) => this.update((view) => afterReveal(view, reveal)));
    connection.on('room:progress', (progress) => this.update((view) => ({ ...view, progress })));
    connection.on('market:turn', (turns) => {
      this.clock = turns;
      this.update((view) => afterTurns(view, turns));
    });
    connection.on('room:left', ({ reason }) => {
      if (reason !== 'removed') this.forget();
      this.set({ stage: { at: reason } });
    });
    this.connection = connection;
  }

  get isHost(): boolean {
    return savedRoom(this.code).hostToken !== undefined;
  }

  /** Comes in by a personal link, or returns to this device's seat, or else goes to the door. */
  async enter(pass: string | null = null): Promise<void> {
    const saved = savedRoom(this.code);
    try {
      if (pass !== null && !(pass === saved.pass && saved.seatToken)) await this.join({ pass });
      else if (saved.seatToken) this.hold(saved.seatToken, false, pass);
      else {
        const room = await this.connection.insist('room:peek', { code: this.code }, this.delayed);
        this.set({ stage: { at: 'door', room }, trouble: null });
      }
      // Whoever reads a pass off this screen could take the seat.
      if (pass !== null) rewriteAddress(`room/${this.code}`);
      if (pass !== null && pass.length > LONGEST_TRANSFER_PASS) saveRoom(this.code, { personalPass: pass });
    } catch (error) {
      const missing = isRefusal(error, 'not_found') || this.code === '';
      // The home page must not go on leading to a room that has expired.
      if (missing && saved.title) saveRoom(this.code, { over: true });
      this.set({ stage: missing ? { at: 'missing' } : { at: 'failed', error }, trouble: null });
    }
  }

  /** Brings the seat back from another device. If this device has no right to it any more, it asks for a pass. */
  async takeBack(): Promise<void> {
    const { personalPass: pass } = savedRoom(this.code);
    try {
      await this.join({ pass });
    } catch {
      await this.enter();
      if (this.stage.at === 'door') this.set({ stage: { ...this.stage, needsPass: true } });
    }
  }

  async join(identity: Identity): Promise<void> {
    try {
      const { seatToken, view } = await joinRoom(this.connection, this.code, identity, this.delayed);
      this.hold(seatToken, true);
      this.receive(view);
    } finally {
      this.set({ trouble: null });
    }
  }

  /** Sends a move until it is answered. It keeps its number, so however often it arrives it is made once. */
  async play(move: Move): Promise<void> {
    if (this.pending || this.stage.at !== 'seated') return;
    const { round } = this.stage.view;
    const number = ownMoves(this.stage.view).length;
    const { kind, ...details } = move;
    this.set({ pending: move, trouble: null });
    try {
      const reply = await this.connection.insist(`round:${kind}`, { round, move: number, ...details }, this.delayed);
      this.update((view) => afterMove(view, round, number, move, reply));
      this.set({ pending: null, trouble: null });
    } catch (error) {
      // The board offers only legal moves, so a refusal means that it is out of date.
      await this.connection.refresh();
      this.set({ pending: null, trouble: isRefusal(error, 'round_over', 'paused', 'removed') ? null : error });
    }
  }

  async begin(round: number): Promise<void> {
    await this.connection.insist('round:begin', { round }, this.delayed);
    this.set({ trouble: null });
    await this.connection.refresh();
  }

  /**
   * Leaves a seat that is somebody else's. One without a move is given back, so that its student can claim it. Otherwise it
   * stays with this device's key, and typing that student's id here leads back to it.
   */
  async handOver(): Promise<void> {
    await this.connection.ask('seat:release', {}).catch((error) => {
      if (!isRefusal(error, 'forbidden')) throw error;
    });
    this.forget();
    // The next person at this device must not get in by the last one's personal link.
    saveRoom(this.code, { personalPass: undefined });
    location.reload();
  }

  async asHost<Name extends 'room:start' | 'room:end' | 'room:rematch'>(
    name: Name,
    message: Request<Name>,
  ): Promise<void> {
    await this.connection.ask('room:resume', { token: savedRoom(this.code).hostToken ?? '' });
    await this.connection.ask(name, message);
  }

  private readonly delayed = (trouble: unknown): void => this.set({ trouble });

  private set(changes: Partial<Pick<Seat, 'stage' | 'online' | 'pending' | 'trouble'>>): void {
    Object.assign(this, changes);
    this.changed();
  }

  /** `pass` is the personal link that the page was opened with. It takes the seat back from another device. */
  private hold(token: string, held: boolean, pass: string | null = null): void {
    let wasIn = held;
    const onView = (view: unknown): void => {
      wasIn = true;
      this.receive(view as SeatView);
    };
    const onRefused = (error: unknown): void => {
      if (isRefusal(error, 'removed')) {
        this.set({ stage: { at: 'removed' } });
        return;
      }
      this.forget();
      void this.enter(wasIn ? null : pass);
    };
    this.connection.hold({ token, onView, onRefused }, { held });
  }

  private forget(): void {
    this.connection.hold(null);
    saveRoom(this.code, { seatToken: undefined });
  }

  private receive(view: SeatView): void {
    const { round, attempt, commitment, phase, room } = view;
    const over = view.over && (phase === 'revealed' || phase === 'lobby');
    // The first commitment seen is the one to check against: a later one could have been made to fit.
    const fresh = commitment !== null && phase !== 'revealed' && promisedFor(view) === undefined;
    saveRoom(this.code, {
      title: room.title,
      kind: room.kind,
      over,
      ...(fresh && { promised: { round, attempt, commitment } }),
    });
    this.clock = view;
    this.set({ stage: { at: 'seated', view }, ...(!this.pending && { trouble: null }) });
  }

  private update(change: (view: SeatView) => SeatView | null): void {
    if (this.stage.at !== 'seated') return;
    const view = change(this.stage.view);
    if (view?.over && view.reveal !== this.stage.view.reveal) saveRoom(this.code, { over: true });
    if (view) this.set({ stage: { at: 'seated', view } });
    else void this.connection.refresh();
  }
}
