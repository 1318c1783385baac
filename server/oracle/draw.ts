import { createHash, randomBytes } from 'node:crypto';
import { quantilesOf, valuesOf } from '../../shared/model/draw.ts';
import type { Position } from '../../shared/model/position.ts';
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

  /** Throws if the test is illegal. */
  answer(position: Position, candidate: number): boolean {
    return position.answer(candidate, this.quantiles());
  }

  /** Seeds a bot's own stream during the round. The draw cannot be worked out from it. */
  streamSeed(): string {
    return sha256(`stream:${this.#seed}`);
  }

  /** For rounds in which everyone has hired. */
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
