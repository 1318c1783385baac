import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { PlayResult } from '../../../shared/classroom/class-facts.ts';
import { roundRecord } from '../../../shared/classroom/round-record.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Outcome } from '../../analysis/outcome.ts';
import { Means } from './means.ts';
import type { Seat } from './seats.ts';

/** What the standings of a class or of one match need beside the seats' histories. A rematch starts with a new one. */
export class Results {
  /** The latest round that has been revealed to anyone. */
  latestRound: number;
  readonly bots = new Map<BotId, Means>();
  private readonly latestOfBot = new Map<BotId, number>();
  /** For each seat of a long match, the rounds that have left its history. Nothing can change those any more. */
  private readonly earlier = new Map<number, Means>();
  /** Each seat's means, with the lists that they were made from. A change to a seat replaces such a list. */
  private readonly known = new Map<number, Pick<Seat, 'history' | 'excused'> & { means: Means }>();

  constructor(
    readonly firstRound: number,
    /** Whether the built-in bots take places in the standings. If not, they are listed only for comparison. */
    readonly botsCompete: boolean,
  ) {
    this.latestRound = firstRound - 1;
  }

  /** The seat's means over the plays that the record counts. */
  meansOf(seat: Seat): Means {
    const { number, history, excused } = seat;
    let known = this.known.get(number);
    if (known?.history !== history || known.excused !== excused) {
      known = { history, excused, means: this.addUp(seat, history) };
      this.known.set(number, known);
    }
    return known.means;
  }

  private addUp(seat: Seat, plays: readonly PlayResult[]): Means {
    const means = new Means(this.earlier.get(seat.number));
    for (const play of plays) {
      if (play.round < this.firstRound || !roundRecord(seat, play.round, play).counted) continue;
      means.rounds++;
      means.addPlay(play);
    }
    return means;
  }

  /** Keeps a seat's history to the length of the longest class. No round in it may be waiting for its scores. */
  shortenHistory(seat: Seat): void {
    const excess = seat.history.length - SERVER_LIMITS.plannedRounds;
    if (excess <= 0) return;
    this.earlier.set(seat.number, this.addUp(seat, seat.history.slice(0, excess)));
    seat.history = seat.history.slice(excess);
  }

  addReveal(round: number, { mode, draws }: Outcome): void {
    this.latestRound = Math.max(this.latestRound, round);
    // Where bots do not compete, those in a market only fill empty places, and their results mean nothing.
    if (mode === 'market' && !this.botsCompete) return;
    for (const { plays } of draws) {
      for (const play of plays) {
        if (!play.bot) continue;
        const means = this.bots.get(play.bot) ?? new Means();
        this.bots.set(play.bot, means);
        // A bot plays one round once for each draw.
        if (round > (this.latestOfBot.get(play.bot) ?? 0)) {
          this.latestOfBot.set(play.bot, round);
          means.rounds++;
        }
        means.addPlay(play);
      }
    }
  }

  /** Adds the bots' scores that `complete` has and `incomplete` lacked. Their plays were counted at the reveal. */
  addLateScores(round: number, incomplete: Outcome, complete: Outcome): void {
    if (round < this.firstRound) return;
    complete.draws.forEach(({ plays }, draw) => {
      plays.forEach((play, i) => {
        if (play.bot && incomplete.draws[draw].plays[i].skill === null) this.bots.get(play.bot)?.addScore(play);
      });
    });
  }
}
