import type { DrawOutcome, Outcome, PlayOutcome } from '../../analysis/outcome.ts';
import type { Settings } from './settings.ts';

export interface Row {
  play: PlayOutcome;
  draw: DrawOutcome;
}

/** An outcome, sorted and indexed once so that each seat's reveal costs the same in a room of any size. */
export class RevealedRound {
  /** The seats' rows, best first. */
  readonly rows: Row[];
  private readonly bySeat = new Map<number | null, Row>();
  private readonly bots = new Map<DrawOutcome, Row[]>();

  constructor(
    readonly round: number,
    readonly outcome: Outcome,
    rank: Settings['rank'],
  ) {
    for (const draw of outcome.draws) {
      const bots: Row[] = [];
      for (const play of draw.plays) {
        if (play.bot) bots.push({ play, draw });
        else this.bySeat.set(play.seat, { play, draw });
      }
      this.bots.set(draw, bots);
    }
    this.rows = this.bestFirst([...this.bySeat.values()], rank);
  }

  rowOf(seat: number): Row | undefined {
    return this.bySeat.get(seat);
  }

  /** The row of a seat that is known to have played the round. */
  ownRow(seat: number): Row {
    const row = this.rowOf(seat);
    if (!row) throw new Error(`Seat ${seat} is missing from the outcome of round ${this.round}`);
    return row;
  }

  botsOn(draw: DrawOutcome): Row[] {
    return this.bots.get(draw) ?? [];
  }

  bestFirst(rows: Row[], rank: Settings['rank']): Row[] {
    const rating = ({ play }: Row): number => (rank === 'rating' ? (play.rating ?? -Number.MAX_VALUE) : 0);
    return rows.sort((a, b) => rating(b) - rating(a) || b.play.value - a.play.value);
  }
}
