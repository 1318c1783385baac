import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { SolverThreads } from '../analysis/solver-threads.ts';
import type { Revealed } from './facts.ts';
import type { Action } from './ledger.ts';
import { MarketSitting } from './market-sitting.ts';
import { makeBotMove } from './moves.ts';
import { type Room, revealKey } from './room.ts';
import { revealRound } from './rounds.ts';
import { outcomeOf, withMissingScores } from './scoring.ts';
import type { Play, Sitting } from './sitting.ts';

/** Among people a bot's turn always takes this long: they can follow it, and its thinking time tells them nothing. */
const BOT_TURN_MS = 700;
/** The pause after a failed attempt to fill in missing scores, so that a lasting fault does not keep a core busy. */
const RESCORE_PAUSE_MS = 5_000;

export function hasErrands(room: Room): boolean {
  for (const sitting of room.sittings.values()) if (sitting.finished) return true;
  return room.awaitingScores.size > 0 || botsToMove(room).length > 0;
}

function botsToMove({ running, paused }: Room): Play[] {
  return running instanceof MarketSitting && !paused ? running.botsToMove() : [];
}

/**
 * The work that a room needs from worker threads: scoring a finished round, filling in scores that a reveal had to go
 * without, and a built-in bot's turn in a market.
 * It follows from the room's state, so any server can do it, and doing it twice changes nothing.
 */
export class Errands {
  private readonly underWay = new Set<string>();

  constructor(
    private readonly solvers: SolverThreads,
    private readonly run: (code: string, action: Action<void>) => Promise<void>,
    private readonly log: Logger,
  ) {}

  startFor(room: Room): void {
    for (const sitting of room.sittings.values()) {
      if (sitting.finished) this.start(room, `${sitting.round} ${sitting.owner}`, () => this.score(room, sitting));
    }
    for (const [key, revealed] of room.awaitingScores)
      this.start(room, `late ${key}`, () => this.scoreLate(room, revealed));
    for (const play of botsToMove(room)) {
      this.start(room, `${play.sitting.round} ${play.seat} ${play.moves}`, () => this.takeTurn(room, play));
    }
  }

  private start({ code }: Room, name: string, errand: () => Promise<Action<void>>): void {
    const key = `${code} ${name}`;
    if (this.underWay.has(key)) return;
    this.underWay.add(key);
    errand()
      .then((action) => this.run(code, action))
      .catch((error) => {
        // The room stays due, so a refused errand is begun again.
        if (!(error instanceof ShortlistError)) this.log.error({ err: error, room: code }, 'an errand failed');
      })
      .finally(() => this.underWay.delete(key));
  }

  private async score(room: Room, sitting: Sitting): Promise<Action<void>> {
    const outcome = await outcomeOf(sitting, room.settings.bots, this.solvers);
    return (current, now) => revealRound(current, sitting, outcome, now);
  }

  private async scoreLate(room: Room, revealed: Revealed): Promise<Action<void>> {
    const { round, owner } = revealed;
    const outcome = await withMissingScores(
      revealed.outcome,
      (group) => room.plan.game(round, group).text,
      this.solvers,
    );
    if (!outcome) await sleep(RESCORE_PAUSE_MS, undefined, { ref: false });
    return (current) => {
      if (outcome && current.awaitingScores.has(revealKey(revealed)))
        current.record({ type: 'scored', round, owner, outcome });
    };
  }

  private async takeTurn(room: Room, play: Play): Promise<Action<void>> {
    const { market, draw, game, plays } = (play.sitting as MarketSitting).tableOf(play);
    const asked = { round: play.sitting.round, seat: play.seat, turn: market.turns.length };
    const watched = plays.some(({ seat }) => seat > 0 && !room.seats.get(seat).bot);
    const [move] = await Promise.all([
      this.solvers.run('turn', game.text, {
        bot: play.bot as BotId,
        streamSeed: draw.streamSeed(),
        firm: market.toMove,
        firms: market.firms,
        answers: play.answers.slice(),
        turns: market.turns.slice(),
      }),
      watched && sleep(BOT_TURN_MS),
    ]);
    return (current, now) => makeBotMove(current, asked, move, now);
  }
}
