import type { BotId } from '../bots/catalogue.ts';
import type { Move } from '../model/move.ts';
import type { Line } from '../model/play-codec.ts';
import type { ScenarioSpec } from '../model/scenario.ts';

/** A mean over students, each counted once. Its 95% interval is null unless their results differ. */
export interface Figure {
  mean: number;
  low: number | null;
  high: number | null;
  students: number;
}

export interface Difference extends Figure {
  /** The chance of so large a difference by luck alone. Between groups it is adjusted for the number of comparisons. */
  pValue: number;
}

/** A bot's expected value and rating. Null where its solver is out of reach, or testing gains nothing. */
export interface BotFigure {
  bot: BotId;
  value: number | null;
  rating: number | null;
}

/** A move that stands for the same move on every candidate who looks alike in that position. */
export interface PooledMove extends Move {
  alike: number;
}

export interface FirstMove extends PooledMove {
  students: number;
  /** Null, and `best` false, where the optimum is out of reach. */
  loss: number | null;
  best: boolean;
}

/** How one group played one round. Only students who made a move are counted. */
export interface RoundFigures {
  round: number;
  group: number;
  mode: 'solo' | 'market';
  /** Whether its moves have exact worths. Those in a market do not. */
  scored: boolean;
  /** An index in `Debrief.scenarios`. */
  scenario: number;
  /** It is there if the students had different deals. `scenario` is then a sample, and the figures are means over the deals. */
  ownDeals?: true;
  students: number;
  value: Figure | null;
  tests: Figure | null;
  /** These three are null in a market. */
  skill: Figure | null;
  luck: Figure | null;
  rating: Figure | null;
  basis: 'exact' | 'mean' | null;
  /** What a lone player expects from hiring blind, and from perfect play. */
  blind: number;
  optimum: number | null;
  /** Empty in a market. */
  bots: BotFigure[];
  /** The commonest first. A best move is listed even if nobody made it. */
  firstMoves: FirstMove[];
}

/** The line holds the moves that lead to the mistake's position. */
export interface Mistake extends Omit<Line, 'hired'> {
  scenario: number;
  move: PooledMove;
  better: PooledMove;
  loss: number;
  /** The loss on the rating's scale. Null where testing gains nothing. */
  ratingLoss: number | null;
  /** How often the move was made, by how many students, and how often anyone stood in this position. */
  times: number;
  students: number;
  reached: number;
  rounds: number[];
}

export interface TreatmentFigures {
  groups: { group: number; rating: Figure | null; value: Figure | null; tests: Figure | null }[];
  /** `first` minus `second`. */
  differences: { first: number; second: number; rating: Difference | null; value: Difference | null }[];
}

/** All market rounds on one scenario or level of deals, beside the class's solo rounds on it if there were any. */
export interface MarketFigures {
  scenario: number;
  /** It is there on deals. `scenario` is then a sample, and the figures are means over the deals. */
  ownDeals?: true;
  rounds: number[];
  blind: number;
  soloOptimum: number | null;
  market: { value: Figure; tests: Figure };
  solo: { value: Figure; tests: Figure } | null;
  /** Market minus solo, over the students who played both. */
  difference: { value: Figure; tests: Figure } | null;
}

/** What a class did. It names no student, and leaves out those who were removed. */
export interface Debrief {
  version: 1;
  title: string;
  groups: string[];
  /** How many made at least one move. */
  students: number;
  scenarios: ScenarioSpec[];
  /** Over all rated rounds: 0 is hiring blind, and 1 is the optimum. */
  overall: { rating: Figure | null; bots: { bot: BotId; rating: number | null; studentsAbove: number }[] };
  /** One entry for each round and group. */
  rounds: RoundFigures[];
  skillAndLuck: {
    /** One for each student: their mean rating, and their mean luck on the same scale. */
    points: { rating: number; luck: number; group: number }[];
    /** Luck's variance over the sum of both variances. */
    luckShare: number | null;
  };
  learning: {
    /** The whole class, in each rated round. */
    rounds: { round: number; rating: Figure }[];
    /** Each student's last rated round minus their first. */
    change: Difference | null;
  };
  /** Null without treatments. */
  treatments: TreatmentFigures | null;
  /** The costliest for the class first; ten at most. */
  mistakes: Mistake[];
  markets: MarketFigures[];
}
