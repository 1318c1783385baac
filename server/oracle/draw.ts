import { createHash, randomBytes } from 'node:crypto';
import { quantilesOf, valuesOf } from '../../shared/model/draw.ts';
import type { AnsweredMove, Move } from '../../shared/model/move.ts';
import type { Round } from '../../shared/model/round.ts';
import type { Scenario } from '../../shared/model/scenario.ts';

export function freshSeed(): string {
  return randomBytes(32).toString('hex');
}

/** A live round's hidden draw. Its secrets are private fields, which no log line or message can pick up. */
export class Draw {
  readonly commitment: string;
  readonly #seed: string;
  #quantiles: number[] | undefined;

  constructor(
    seed: string,
    readonly scenario: Scenario,
  ) {
    this.#seed = seed;
    this.commitment = sha256(seed);
  }

  /** The move with its answer. It throws if the round refuses the move. */
  answer(round: Round, player: number, move: Move): AnsweredMove {
    return round.answer(player, move, this.quantiles());
  }

  /** Seeds a bot's own stream during the round. The draw cannot be worked out from it. */
  streamSeed(): string {
    return sha256(`stream:${this.#seed}`);
  }

  /** Gives the secrets away, so it may be called only once everyone on this draw has finished. */
  open(): { seed: string; quantiles: number[]; values: number[] } {
    return { seed: this.#seed, quantiles: this.quantiles(), values: valuesOf(this.quantiles(), this.scenario) };
  }

  private quantiles(): number[] {
    this.#quantiles ??= quantilesOf(this.#seed, this.scenario);
    return this.#quantiles;
  }
}

function sha256(text: string): string {
  return createHash('sha256').update(text).digest('hex');
}
