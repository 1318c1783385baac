import { randomUUID } from 'node:crypto';
import type { Bot } from '../../../shared/bots/bot.ts';
import { type ErrorCode, messageOf, ShortlistError } from '../../../shared/errors.ts';
import type { Move } from '../../../shared/model/move.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import type { Reveal, SeatView } from '../../../shared/protocol/views.ts';
import { Chooser, safeHire } from './chooser.ts';
import type { Remote } from './remote.ts';

/** Refusals that mean the room moved on, and not that the bot erred. */
const OVERTAKEN: ErrorCode[] = ['round_over', 'stale_move', 'paused', 'not_your_turn', 'closed'];

/** A bot in a seat. It keeps the seat's view up to date, and moves whenever it may. */
export class SeatedBot {
  private view!: SeatView;
  private left: string | null = null;
  private readonly chooser: Chooser;
  private readonly request: Request<'room:join'>;

  constructor(
    private readonly remote: Remote,
    bot: Bot,
    request: Request<'room:join'>,
  ) {
    this.chooser = new Chooser(bot);
    this.request = { ...request, key: randomUUID(), bot: true };
    remote.socket
      .on('round:started', ({ view }) => this.see(view))
      .on('seat:view', (view) => this.see(view))
      .on('round:revealed', (reveal) => this.seeReveal(reveal))
      .on('market:turn', ({ round, from, turns, toMove }) => {
        const { table } = this.view;
        if (table && round === this.view.round)
          Object.assign(table, { turns: [...table.turns.slice(0, from), ...turns], toMove });
      })
      .on('room:left', ({ reason }) => {
        this.left = reason === 'deleted' ? 'The room was deleted.' : `The host has ${reason} this seat.`;
      });
  }

  /** Takes the seat. With `anyName`, a name that is taken gives way to the server's suggestion. */
  async join(anyName: boolean): Promise<SeatView> {
    try {
      await this.look('ask');
    } catch (error) {
      if (!anyName || !(error instanceof ShortlistError) || !error.suggestion) throw error;
      this.request.name = error.suggestion;
      return this.join(anyName);
    }
    this.remote.rejoin = () => this.look('send');
    return this.view;
  }

  /** Plays until the seat's last round is revealed. */
  async play(onReveal: (reveal: Reveal) => void, onFault: (message: string) => void): Promise<void> {
    this.remote.socket.on('round:revealed', onReveal);
    for (;;) {
      const { phase, over, room, table, round } = this.view;
      const between = phase === 'revealed' || phase === 'lobby';
      if (this.left) throw new ShortlistError('removed', this.left);
      if (between && over) return;
      try {
        if (phase === 'playing' && !room.paused && (!table || table.firms[table.toMove ?? -1]?.you)) {
          await this.move(onFault);
          continue;
        }
        if (between && room.homework && !room.paused) await this.remote.ask('round:begin', { round: round + 1 });
        await this.remote.nextNews();
      } catch (error) {
        if (!(error instanceof ShortlistError && OVERTAKEN.includes(error.code))) throw error;
        await this.look('ask');
      }
    }
  }

  /** A bot that throws or breaks a rule forfeits the round, so that the room need not wait. */
  private async move(onFault: (message: string) => void): Promise<void> {
    const { view } = this;
    const choose = this.chooser.turnAt(view);
    try {
      await this.make(view, choose());
    } catch (error) {
      if (
        error instanceof ShortlistError &&
        [...OVERTAKEN, 'unavailable', 'removed', 'forbidden', 'not_found'].includes(error.code)
      )
        throw error;
      onFault(`Round ${view.round} is forfeited: ${messageOf(error)}`);
      await this.make(view, safeHire(view), true);
    }
  }

  private async make({ round, answers, table }: SeatView, { kind, candidate }: Move, forfeit?: true): Promise<void> {
    const [move, turn] = [answers.length, table?.turns.length];
    const reply = await this.remote.ask(`round:${kind}`, { round, move, candidate, ...(forfeit && { forfeit }) });
    // Pushes may have arrived meanwhile, so only what they have not already said is filled in.
    const { view } = this;
    if (view.round !== round || view.phase !== 'playing') return;
    if (kind === 'hire') view.phase = 'waiting';
    else view.answers[move] = { candidate, passed: reply.passed };
    if (view.table && view.table.turns.length === turn) view.table.toMove = null;
  }

  /** Joining again with the same key returns the seat, and its view as it is now. */
  private look(how: 'ask' | 'send'): Promise<unknown> {
    return this.remote[how]('room:join', this.request, ({ view }) => this.see(view));
  }

  private see(view: SeatView): void {
    this.view = view;
  }

  private seeReveal({ round, over }: { round: number; over: boolean }): void {
    if (round === this.view.round) Object.assign(this.view, { phase: 'revealed', over });
  }
}
