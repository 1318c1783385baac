import type { Watch } from '../../shared/tournament/arena.ts';

const [BEAT, ENTRANT, ROUND, MOVES] = [0, 1, 2, 3];
const NOBODY = -1;

/** In place of a count of moves: the bot's file is being imported. */
export const LOADING = -1;

/** Shared memory in which a playing thread says whose code it runs. It stays readable when that thread is stuck. */
export class Pulse implements Watch {
  private readonly cells: Float64Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 * Float64Array.BYTES_PER_ELEMENT)) {
    this.cells = new Float64Array(buffer);
  }

  enter(entrant: number, round: number, moves: number): void {
    const { cells } = this;
    cells[BEAT]++;
    cells[ROUND] = round;
    cells[MOVES] = moves;
    cells[ENTRANT] = entrant;
  }

  leave(): void {
    this.cells[ENTRANT] = NOBODY;
  }

  /** Null unless someone's own bot is running. `beat` differs from one move to the next. */
  read(): { beat: number; entrant: number; round: number; moves: number } | null {
    const [beat, entrant, round, moves] = this.cells;
    return beat === 0 || entrant === NOBODY ? null : { beat, entrant, round, moves };
  }
}
