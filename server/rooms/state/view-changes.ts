/** Whom one fact concerns. Seats are given by number. */
export interface Change {
  /** Seats that have news with a message of its own: a move, a round's start or its reveal. */
  news?: readonly number[];
  /** Seats whose view has changed in a way that only a whole new view tells. */
  newView?: readonly number[] | 'everyone';
}

/** Remembers which of a room's facts last changed whose view, so that each socket is sent only what it lacks. */
export class ViewChanges {
  /** The `seq` of the latest fact that calls for a new view at every seat. */
  everyoneSeq = 0;
  /** The seats that some fact has concerned since sockets were last told. */
  readonly untold = new Set<number>();
  private readonly seatSeqs = new Map<number, number>();

  note({ news = [], newView = [] }: Change, seq: number): void {
    for (const seat of news) this.untold.add(seat);
    if (newView === 'everyone') {
      this.everyoneSeq = seq;
      return;
    }
    for (const seat of newView) {
      this.untold.add(seat);
      this.seatSeqs.set(seat, seq);
    }
  }

  /** Whether a view that the seat was given after fact `seq` is out of date. */
  outdates(seat: number, seq: number): boolean {
    return Math.max(this.everyoneSeq, this.seatSeqs.get(seat) ?? 0) > seq;
  }
}
