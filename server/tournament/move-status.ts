import type { MoveObserver } from '../../shared/tournament/tracked-bot.ts';

const [ACTIVITY, CALLS, ENTRANT, ROUND, MOVES] = [0, 1, 2, 3, 4];
const [OUR_CODE, LOADING, MOVING] = [0, 1, 2];

export interface RunningBot {
  /** Counts the calls into bots, so it tells a long move from many short ones. */
  call: number;
  loading: boolean;
  entrant: number;
  round: number;
  moves: number;
}

/** Shared memory in which a playing thread says whose code it runs. It stays readable when that thread is stuck. */
export class MoveStatus implements MoveObserver {
  private readonly cells: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(5 * Float64Array.BYTES_PER_ELEMENT)) {
    this.cells = new Float64Array(buffer);
  }

  enter(entrant: number, round: number, moves: number): void {
    const { cells } = this;
    cells[CALLS]++;
    cells[ENTRANT] = entrant;
    cells[ROUND] = round;
    cells[MOVES] = moves;
    cells[ACTIVITY] = MOVING;
  }

  startLoading(entrant: number): void {
    this.enter(entrant, 0, 0);
    this.cells[ACTIVITY] = LOADING;
  }

  leave(): void {
    this.cells[ACTIVITY] = OUR_CODE;
  }

  /** Null unless someone's own bot is running. */
  read(): RunningBot | null {
    const [activity, call, entrant, round, moves] = this.cells;
    return activity === OUR_CODE ? null : { call, loading: activity === LOADING, entrant, round, moves };
  }
}
