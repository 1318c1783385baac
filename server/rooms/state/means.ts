import type { PlayResult } from '../../../shared/classroom/class-facts.ts';
import { luckOf } from '../../../shared/classroom/round-record.ts';

type Figures = Pick<PlayResult, 'value' | 'skill' | 'rating'>;

class Mean {
  private sum: number;
  private count: number;

  constructor(start?: Mean) {
    this.sum = start?.sum ?? 0;
    this.count = start?.count ?? 0;
  }

  add(value: number | null): void {
    if (value === null) return;
    this.sum += value;
    this.count++;
  }

  get value(): number | null {
    return this.count === 0 ? null : this.sum / this.count;
  }
}

/** One player's means over a number of rounds. */
export class Means {
  readonly value: Mean;
  readonly skill: Mean;
  readonly luck: Mean;
  readonly rating: Mean;
  rounds: number;

  /** With `start`, it goes on from a copy of those means. */
  constructor(start?: Means) {
    this.value = new Mean(start?.value);
    this.skill = new Mean(start?.skill);
    this.luck = new Mean(start?.luck);
    this.rating = new Mean(start?.rating);
    this.rounds = start?.rounds ?? 0;
  }

  addPlay(play: Figures): void {
    this.value.add(play.value);
    this.addScore(play);
  }

  addScore(play: Figures): void {
    this.skill.add(play.skill);
    this.luck.add(luckOf(play));
    this.rating.add(play.rating);
  }
}
