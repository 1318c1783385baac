import type { BotId } from '../../../shared/bots/catalogue.ts';
import { madeAMove, type Outcome, type PlayOutcome } from '../../analysis/outcome.ts';
import type { Seat, Seats } from './seats.ts';
import type { Settings } from './settings.ts';

class Mean {
  private sum = 0;
  private count = 0;

  add(value: number | null): void {
    if (value === null) return;
    this.sum += value;
    this.count++;
  }

  get value(): number | null {
    return this.count === 0 ? null : this.sum / this.count;
  }
}

type Figures = Pick<PlayOutcome, 'value' | 'skill' | 'rating'>;

class Totals {
  readonly value = new Mean();
  readonly skill = new Mean();
  readonly luck = new Mean();
  readonly rating = new Mean();
  rounds = 0;
  private latestRound = 0;

  add(round: number, play: Figures, isBot: boolean): void {
    // A bot plays one round once for each draw.
    if (!isBot || round > this.latestRound) this.rounds++;
    this.latestRound = Math.max(this.latestRound, round);
    this.value.add(play.value);
    this.addScore(play);
  }

  addScore({ value, skill, rating }: Figures): void {
    this.skill.add(skill);
    this.luck.add(skill === null ? null : value - skill);
    this.rating.add(rating);
  }
}

export interface Rank {
  seat: number | null;
  bot: BotId | null;
  place: number | null;
  provisional: boolean;
  /** The position in the full list. */
  index: number;
  totals: Totals;
}

interface Ranking {
  all: Rank[];
  seats: Rank[];
  bots: Rank[];
  bySeat: Map<number | null, Rank>;
}

export interface StandingsRules {
  /** Whether the built-in bots take places in the standings. If not, they are listed only for comparison. */
  readonly botsCompete: boolean;
}

const TIE = 1e-9;

/**
 * Means over the rounds in which each player made a move. Of two equal means, the one with fewer missed rounds is ahead.
 * Someone who played no more than half of the rounds is listed after the others, so that nobody can win by stopping
 * after one good round. A round that a student is excused from counts neither as played nor as missed.
 */
export class Standings {
  private readonly totals = new Map<number | BotId, Totals>();
  private rounds = 0;
  private latestRound = 0;
  private cached: Ranking | null = null;

  constructor(
    private readonly settings: () => Settings,
    private readonly seats: Seats,
    private readonly rules: StandingsRules,
  ) {}

  add(round: number, outcome: Outcome): void {
    if (round > this.latestRound) this.rounds++;
    this.latestRound = Math.max(this.latestRound, round);
    // Where bots do not compete, those in a market only fill empty places, and their results mean nothing.
    const botsCount = outcome.mode === 'solo' || this.rules.botsCompete;
    for (const { plays } of outcome.draws) {
      for (const play of plays) {
        if (!(play.bot ? botsCount : this.counts(round, play))) continue;
        this.totalsOf(play.bot ?? (play.seat as number)).add(round, play, play.bot !== null);
      }
    }
    this.forget();
  }

  /** Adds the scores that `complete` has and `incomplete` lacked. The plays themselves were counted at the reveal. */
  addLateScores(round: number, incomplete: Outcome, complete: Outcome): void {
    complete.draws.forEach(({ plays }, draw) => {
      plays.forEach((play, i) => {
        const wasMissing = incomplete.draws[draw].plays[i].skill === null;
        if (wasMissing && (play.bot || this.counts(round, play)))
          this.totalsOf(play.bot ?? (play.seat as number)).addScore(play);
      });
    });
    this.forget();
  }

  /** Adds up a student's rounds again, after one of them was voided or excused. */
  recount({ number, history, excused }: Seat): void {
    this.totals.delete(number);
    for (const played of history) {
      if (played.moved && !excused.includes(played.round)) this.totalsOf(number).add(played.round, played, false);
    }
    this.forget();
  }

  /** Makes the next `ranking` start afresh. It is needed whenever a total or a seat changes. */
  forget(): void {
    this.cached = null;
  }

  /** Best first. Empty until a round has been revealed. */
  ranking(): Ranking {
    if (!this.cached) {
      const all = this.rounds === 0 ? [] : this.rank();
      const seats = all.filter(({ bot }) => !bot);
      const bySeat = new Map(seats.map((rank) => [rank.seat, rank]));
      this.cached = { all, seats, bots: all.filter(({ bot }) => bot), bySeat };
    }
    return this.cached;
  }

  private rank(): Rank[] {
    const { bots, rank: measure } = this.settings();
    const holders = [...this.seats.present().map(({ number }) => number), ...bots.filter((id) => this.totals.has(id))];
    const entries = holders.map((holder) => {
      const totals = this.totalsOf(holder);
      const [seat, bot] = typeof holder === 'number' ? [holder, null] : [null, holder];
      const excused = seat === null ? [] : this.seats.get(seat).excused.filter((round) => round <= this.latestRound);
      const missed = bot ? 0 : this.rounds - excused.length - totals.rounds;
      const provisional = !bot && totals.rounds <= missed;
      const rank: Rank = { seat, bot, totals, place: null, index: 0, provisional };
      return { rank, missed, score: totals[measure].value ?? -Number.MAX_VALUE };
    });
    type Entry = (typeof entries)[number];
    const compare = (a: Entry, b: Entry): number => {
      const level = Math.abs(a.score - b.score) <= TIE * Math.max(1, Math.min(a.score, b.score));
      return (
        Number(a.rank.provisional) - Number(b.rank.provisional) || (level ? a.missed - b.missed : b.score - a.score)
      );
    };
    entries.sort(compare);
    const placed = entries.filter(({ rank }) => !rank.bot || this.rules.botsCompete);
    placed.forEach((entry, i) => {
      entry.rank.place = i > 0 && compare(placed[i - 1], entry) === 0 ? placed[i - 1].rank.place : i + 1;
    });
    return entries.map(({ rank }, index) => Object.assign(rank, { index }));
  }

  private counts(round: number, play: PlayOutcome): boolean {
    return madeAMove(play) && !this.seats.get(play.seat as number).excused.includes(round);
  }

  private totalsOf(holder: number | BotId): Totals {
    let totals = this.totals.get(holder);
    if (!totals) {
      totals = new Totals();
      this.totals.set(holder, totals);
    }
    return totals;
  }
}
