import { ShortlistError } from '../errors.ts';
import type { Line, Move } from './move.ts';
import { highestMean, Position, type PositionView } from './position.ts';
import type { Scenario } from './scenario.ts';

/** A move as everyone at the table sees it: without its answer. */
export interface Turn extends Move {
  readonly firm: number;
}

/** What one firm knows: its own position, and what all firms have seen. */
export interface FirmView {
  readonly firm: number;
  readonly firms: number;
  readonly position: PositionView;
  readonly turns: readonly Turn[];
  /** For each candidate, whether some firm has hired them. */
  readonly gone: readonly boolean[];
}

/** The rules of one table. Firms are numbered in turn order, so firm 0 moves first. */
export class Market {
  readonly positions: readonly Position[];
  readonly turns: Turn[] = [];
  readonly gone: boolean[];
  /** Each firm's hire, or -1. */
  readonly hires: number[];
  /** The firm to move, or -1 once all have hired. */
  toMove = 0;

  constructor(
    readonly scenario: Scenario,
    readonly firms: number,
  ) {
    checkMarketSize(scenario.candidates.length, firms);
    this.positions = Array.from({ length: firms }, () => new Position(scenario));
    this.gone = scenario.candidates.map(() => false);
    this.hires = this.positions.map(() => -1);
  }

  viewOf(firm: number): FirmView {
    return { firm, firms: this.firms, position: this.positions[firm], turns: this.turns, gone: this.gone };
  }

  /** The firm's highest mean among the candidates that remain. */
  leader(firm: number): number {
    return highestMean(this.positions[firm].beliefs, this.gone);
  }

  /** Throws unless it is this firm's turn and the candidate is still to be had. */
  checkTurn(firm: number, candidate: number): void {
    this.positions[firm].checkCandidate(candidate);
    if (firm !== this.toMove) throw new ShortlistError('not_your_turn', 'It is another firm’s turn.');
    if (this.gone[candidate]) throw new ShortlistError('already_hired', `Candidate ${candidate} has been hired.`);
  }

  learn(firm: number, candidate: number, passed: boolean): void {
    this.checkTurn(firm, candidate);
    this.positions[firm].learn(candidate, passed);
    this.endTurn({ firm, kind: 'test', candidate });
  }

  hire(firm: number, candidate: number): void {
    this.checkTurn(firm, candidate);
    this.gone[candidate] = true;
    this.hires[firm] = candidate;
    this.endTurn({ firm, kind: 'hire', candidate });
  }

  private endTurn(turn: Turn): void {
    this.turns.push(turn);
    this.toMove = -1;
    for (let step = 1; step <= this.firms && this.toMove < 0; step++) {
      const next = (turn.firm + step) % this.firms;
      if (this.hires[next] < 0) this.toMove = next;
    }
  }
}

/** A firm's view, from its own position and the public turns. */
export function firmView(firm: number, firms: number, position: PositionView, turns: readonly Turn[]): FirmView {
  const gone = position.beliefs.map(() => false);
  for (const { kind, candidate } of turns) if (kind === 'hire') gone[candidate] = true;
  return { firm, firms, position, turns, gone };
}

export function checkMarketSize(candidates: number, firms: number): void {
  if (candidates >= firms) return;
  throw new ShortlistError('invalid', `A market of ${firms} firms needs ${firms} candidates, and has ${candidates}.`);
}

/** Plays finished lines, given in turn order, through the rules. Turns alternate, so the lines fix every turn. */
export function replayMarket(scenario: Scenario, lines: readonly Line[]): Market {
  const market = new Market(scenario, lines.length);
  while (market.toMove >= 0) {
    const firm = market.toMove;
    const answer = lines[firm].answers[scenario.tests - market.positions[firm].testsLeft];
    if (answer) market.learn(firm, answer.candidate, answer.passed);
    else market.hire(firm, lines[firm].hired);
  }
  return market;
}
