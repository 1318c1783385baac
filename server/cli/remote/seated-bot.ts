import { randomUUID } from 'node:crypto';
import { type ErrorCode, ShortlistError } from '../../../shared/errors.ts';
import type { Move } from '../../../shared/model/move.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import {
  afterMove,
  afterReveal,
  afterTurns,
  mayMove,
  ownMoves,
  positionOf,
} from '../../../shared/protocol/seat-state.ts';
import type { Reveal, SeatView } from '../../../shared/protocol/views.ts';
import type { Mover } from './movers.ts';
import type { Remote } from './remote.ts';

/** These refusals mean that the room has changed since the bot last looked, and not that the bot made a mistake. */
const VIEW_WAS_OLD: ErrorCode[] = ['round_over', 'stale_move', 'paused', 'not_your_turn', 'closed'];

/** A bot in a seat. It keeps the seat's view up to date, and moves whenever it may. */
export class SeatedBot {
  private view!: SeatView;
  /** A message was missed, so the whole view must be fetched again before the next move. */
  private missedMessage = false;
  private reasonForLeaving: string | null = null;
  private readonly request: Request<'room:join'>;

  constructor(
    private readonly remote: Remote,
    private readonly mover: Mover,
    request: Request<'room:join'>,
  ) {
    this.request = { ...request, key: randomUUID(), bot: true };
    remote.socket
      .on('round:started', ({ view }) => this.replaceView(view))
      .on('seat:view', (view) => this.replaceView(view))
      .on('round:revealed', (reveal) => this.update(afterReveal(this.view, reveal)))
      .on('market:turn', (turns) => this.update(afterTurns(this.view, turns)))
      .on('room:left', ({ reason }) => {
        this.reasonForLeaving = reason === 'deleted' ? 'The room was deleted.' : `The host has ${reason} this seat.`;
      });
  }

  /** Takes the seat. With `anyName`, a name that is taken gives way to the server's suggestion. */
  async join(anyName: boolean): Promise<SeatView> {
    try {
      await this.fetchView('ask');
    } catch (error) {
      if (!anyName || !(error instanceof ShortlistError) || !error.suggestion) throw error;
      this.request.name = error.suggestion;
      return this.join(anyName);
    }
    this.remote.rejoin = () => this.fetchView('send');
    return this.view;
  }

  /** Plays until the seat's last round is revealed. */
  async play(onReveal: (reveal: Reveal) => void, onFault: (message: string) => void): Promise<void> {
    this.remote.socket.on('round:revealed', onReveal);
    for (;;) {
      if (this.reasonForLeaving) throw new ShortlistError('removed', this.reasonForLeaving);
      if (this.missedMessage) await this.fetchView('ask');
      const { phase, over, room, round } = this.view;
      const betweenRounds = phase === 'revealed' || phase === 'lobby';
      if (betweenRounds && over) return;
      try {
        if (mayMove(this.view)) {
          await this.move(onFault);
          continue;
        }
        if (betweenRounds && room.homework && !room.paused) await this.remote.ask('round:begin', { round: round + 1 });
        await this.remote.nextPush();
      } catch (error) {
        if (!(error instanceof ShortlistError && VIEW_WAS_OLD.includes(error.code))) throw error;
        this.missedMessage = true;
      }
    }
  }

  /** A bot that throws or breaks a rule forfeits the round, so that the room need not wait. */
  private async move(onFault: (message: string) => void): Promise<void> {
    const { view } = this;
    const chosen = await this.mover.move(view);
    const position = positionOf(view, buildScenario(view.scenario));
    const fault = chosen.kind === 'moved' ? position.refusal(chosen.move)?.message : chosen.reason;
    if (chosen.kind === 'moved' && fault === undefined) return this.send(view, chosen.move);
    onFault(`Round ${view.round} is forfeited: ${fault}`);
    return this.send(view, position.clockMove(), true);
  }

  private async send(view: SeatView, move: Move, forfeit?: true): Promise<void> {
    const { round } = view;
    const number = ownMoves(view).length;
    const { kind, ...details } = move;
    await this.remote.ask(`round:${kind}`, { round, move: number, ...details, ...(forfeit && { forfeit }) }, (reply) =>
      this.update(afterMove(this.view, round, number, move, reply)),
    );
  }

  /** Joining again with the same key returns the seat, and its view as it is now. */
  private fetchView(how: 'ask' | 'send'): Promise<unknown> {
    return this.remote[how]('room:join', this.request, ({ view }) => this.replaceView(view));
  }

  private replaceView(view: SeatView): void {
    this.view = view;
    this.missedMessage = false;
  }

  private update(view: SeatView | null): void {
    if (view) this.view = view;
    else this.missedMessage = true;
  }
}
