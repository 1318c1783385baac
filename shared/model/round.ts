import { ShortlistError } from '../errors.ts';
import type { Moves } from './move.ts';
import { type AnsweredMove, answeredMove, hire, type Move } from './move.ts';
import { Position, type PositionView } from './position.ts';
import { type WiderRules, widerRulesOf } from './rules.ts';
import type { Scenario } from './scenario.ts';
import { checkMarket, type Turn } from './table.ts';

/** In `solo` each player has a `Round` of their own. In a `market` several players share one. */
export const MODES = ['solo', 'market'] as const;
export type Mode = (typeof MODES)[number];

/** Picks a player's next move from what that player knows. */
export type Chooser = (view: PositionView) => Move;

/**
 * One round under a scenario's rules, for one player alone or for the firms of a market, who move in turn.
 * It holds no hidden value: whoever holds the draw passes it to `answer`, and the values to `payoff`.
 */
export class Round {
  /** The player whose move it is, counted from 0. It is null once everyone has finished. */
  toMove: number | null = 0;
  /** Every move so far, without its answer. */
  readonly turns: Turn[] = [];
  private readonly positions: Position[] = [];
  private readonly moves: AnsweredMove[][] = [];
  private readonly gone: boolean[] = [];

  constructor(
    readonly scenario: Scenario,
    readonly players = 1,
  ) {
    if (players > 1) checkMarket(scenario.spec, players);
    if (players > 1) this.gone = scenario.candidates.map(() => false);
    for (let firm = 0; firm < players; firm++) {
      const position = new Position(scenario);
      if (players > 1) position.table = { firm, firms: players, turns: this.turns, gone: this.gone };
      this.positions.push(position);
      this.moves.push([]);
    }
  }

  /** Whether moves have exact worths, and so a play has a skill, a rating and a review. With rivals they depend on what those know. */
  get scored(): boolean {
    return this.players === 1;
  }

  /** What the player knows. The same object follows the round as it goes on. */
  viewOf(player: number): PositionView {
    return this.positions[player];
  }

  /** The player's moves so far, with their answers. */
  movesOf(player: number): Moves {
    return this.moves[player];
  }

  /** Why the move is refused, or null if it is allowed. */
  refusal(player: number, move: Move): ShortlistError | null {
    const refusal = this.positions[player].refusal(move);
    if (player === this.toMove || refusal?.code === 'invalid' || refusal?.code === 'round_over') return refusal;
    return new ShortlistError('not_your_turn', 'It is another firm’s turn.');
  }

  /** The move with the answer that this hidden draw gives it. It changes nothing, and throws if the move is refused. */
  answer(player: number, move: Move, quantiles: ArrayLike<number>): AnsweredMove {
    this.check(player, move);
    const { kind, candidate, atLeast } = this.positions[player].withBar(move);
    if (kind === 'hire') return { kind, candidate, passed: null };
    return answeredMove(kind, candidate, atLeast, this.positions[player].answer(candidate, quantiles, atLeast));
  }

  /** Makes a move whose answer is known. A refused move throws and changes nothing. */
  apply(player: number, move: AnsweredMove): void {
    this.check(player, move);
    this.positions[player].apply(move);
    this.moves[player].push(move);
    this.turns.push({ firm: player, kind: move.kind, candidate: move.candidate });
    if (move.kind === 'hire' && this.players > 1) this.gone[move.candidate] = true;
    this.toMove = this.nextAfter(player);
  }

  /** The move that is made for the player when their time has run out. */
  clockMove(player: number): Move {
    return this.positions[player].clockMove();
  }

  /** What a finished player has earned, given every candidate's value. */
  payoff(player: number, values: ArrayLike<number>): number {
    return this.positions[player].payoff(values);
  }

  private check(player: number, move: Move): void {
    const refusal = this.refusal(player, move);
    if (refusal) throw refusal;
  }

  private nextAfter(player: number): number | null {
    for (let step = 1; step <= this.players; step++) {
      const next = (player + step) % this.players;
      if (!this.positions[next].finished) return next;
    }
    return null;
  }
}

/** Plays a round to its end on a known draw. There is one chooser for each player, in turn order. */
export function playOut(scenario: Scenario, choosers: readonly Chooser[], quantiles: ArrayLike<number>): Round {
  const round = new Round(scenario, choosers.length);
  for (let player = round.toMove; player !== null; player = round.toMove) {
    round.apply(player, round.answer(player, choosers[player](round.viewOf(player)), quantiles));
  }
  return round;
}

/**
 * Takes finished plays, given in turn order, through the rules again, and throws at the first move that they refuse.
 * Players move in turn, so the plays alone decide the order of all moves. `beforeMove` sees the round before each one.
 */
export function replay(
  scenario: Scenario,
  plays: readonly Moves[],
  beforeMove?: (round: Round, player: number, move: AnsweredMove) => void,
): Round {
  const round = new Round(scenario, plays.length);
  for (let player = round.toMove; player !== null; player = round.toMove) {
    const move = plays[player][round.movesOf(player).length];
    if (!move) throw new ShortlistError('invalid', `The line ends before all ${scenario.hires} places are filled.`);
    beforeMove?.(round, player, move);
    round.apply(player, move);
  }
  // A move that is left over comes after its player's last hire, so the round refuses it.
  plays.forEach((own, player) => {
    const move = own[round.movesOf(player).length];
    if (move) round.apply(player, move);
  });
  return round;
}

/** A play that is legal under any rules: it hires the first candidates without a test. */
export function anyPlay(rules: Partial<WiderRules>): Moves {
  return Array.from({ length: widerRulesOf(rules).hires }, (_, i) => ({ ...hire(i), passed: null }));
}

/** Sorts those who played on one draw into their rounds: one round for each alone, or one for the whole market. */
export function groupIntoRounds<Player>(mode: Mode, players: readonly Player[]): Player[][] {
  return mode === 'market' ? [[...players]] : players.map((player) => [player]);
}
