import type { Mode } from '../model/round.ts';
import type { ScenarioSpec } from '../model/scenario.ts';
import type { Mistake } from './mistakes.ts';
import type { Forfeit, Player, Retirement, Seed } from './setup.ts';
import { adjustForMany, type Estimate, estimateOf, pValueOf, SIGNIFICANCE } from './statistics.ts';
import type { Tally } from './tally.ts';
import type { BotRecord } from './tracked-bot.ts';

/** How far a tournament has got: always an unbroken run of blocks from the first. */
export interface Progress {
  tally: Tally;
  forfeits: Forfeit[];
  retired: Retirement[];
  /** For each entrant that is tracked. */
  records: (BotRecord | null)[];
}

/** Exact expected values that simulated means are held against. Null where out of reach, and in a market. */
export interface Yardsticks {
  optimal: number | null;
  revealBound: number | null;
  revealRange: TournamentResult['revealRange'];
  /** By built-in bot. */
  exact: Record<string, number>;
  /** By built-in bot: its exact value where that is known, and otherwise its mean skill on a sample. */
  skills: Record<string, Pick<Estimate, 'mean' | 'standardError'>>;
}

export const NO_YARDSTICKS: Yardsticks = { optimal: null, revealBound: null, revealRange: null, exact: {}, skills: {} };

/** `mean` is the mean hired value, and a forfeit counts as 0. */
export interface BotResult extends Player, Estimate {
  /** One more than the number of bots that are shown to be better. */
  rank: number;
  /** The ids of the bots that this one cannot be told apart from. */
  tiedWith: string[];
  exact: number | null;
  /** The mean skill, which estimates what `mean` does with far less noise. Null in a market, or if it is out of reach. */
  skill: number | null;
  skillError: number | null;
  /** The costliest different mistakes of someone's own bot. */
  mistakes: Mistake[];
  /** Whether a bot file made the same moves when its first rounds were played again. Null if that was not tried. */
  repeats: boolean | null;
  /** Only for someone's own bot. It differs from run to run, so JSON holds it only under a time budget. */
  msPerMove?: number;
  shareOfOptimum: number | null;
  shareOfRevealBound: number | null;
  /** The share of rounds in which the hire had the highest value of the draw. */
  hiredBest: number;
  meanTests: number;
  /** The number of rounds forfeited, and the first few of them. */
  forfeits: number;
  firstForfeits: { round: number; reason: string }[];
  /** Set if the bot hung or could not be loaded: it forfeited this round and all after it. */
  retired: { round: number; moves: number; reason: string } | null;
}

/** Bot `a`'s hired value minus bot `b`'s, round by round. `a` has the higher mean. */
export interface PairResult extends Estimate {
  a: string;
  b: string;
  wins: number;
  ties: number;
  losses: number;
  /** Adjusted for the number of pairs by Holm's method. `distinct` says that it is below 0.05. */
  pValue: number;
  distinct: boolean;
}

export interface TournamentResult {
  format: 'shortlist-tournament';
  version: 1;
  mode: Mode;
  /** How many share a table: 1 unless it is a market. */
  firms: number;
  /** Null for a room, where each round has a seed of its own. */
  seed: Seed | null;
  /** Rounds played, which is fewer than planned if the tournament was stopped. */
  rounds: number;
  plannedRounds: number;
  optimal: number | null;
  revealBound: number | null;
  /** Where the reveal bound lies, if it is out of reach itself. */
  revealRange: { low: number; high: number } | null;
  /** In the order of entry. */
  bots: BotResult[];
  pairs: PairResult[];
  /** In a sweep or a room: the ids of bots whose solver could not reach this scenario. */
  leftOut: string[];
  /** Files in a folder or archive of bots that were not entered. It is left out if there are none. */
  skipped?: { path: string; reason: string }[];
  scenario: ScenarioSpec;
}

type Setting = Pick<TournamentResult, 'scenario' | 'mode' | 'firms' | 'seed' | 'rounds'> & {
  entrants: readonly Player[];
};

export function summarise(setting: Setting, progress: Progress, yardsticks: Yardsticks): TournamentResult {
  const { scenario, mode, firms, seed, entrants } = setting;
  const { tally } = progress;
  const { optimal, revealBound, revealRange, exact } = yardsticks;
  const pairs = comparePairs(entrants, progress);
  const bots = entrants.map(({ id, name, bot }, index): BotResult => {
    const { value, best, tests, forfeits } = tally.player(index);
    const retired = progress.retired.find(({ entrant }) => entrant === index);
    const ties = pairs.filter(({ a, b, distinct }) => tally.rounds > 0 && !distinct && (a === id || b === id));
    const record = bot ? null : progress.records[index];
    const skill = bot ? yardsticks.skills[bot] : record?.skills && estimateOf(record.skills[0]);
    return {
      id,
      name,
      bot,
      ...estimateOf(value),
      rank: 1 + pairs.filter(({ b, distinct }) => distinct && b === id).length,
      tiedWith: ties.map(({ a, b }) => (a === id ? b : a)),
      exact: (bot && exact[bot]) ?? null,
      skill: skill?.mean ?? null,
      skillError: skill?.standardError ?? null,
      mistakes: record?.skills ? record.mistakes : [],
      repeats: null,
      ...(record?.moves && { msPerMove: record.ms / record.moves }),
      shareOfOptimum: optimal ? value.mean / optimal : null,
      shareOfRevealBound: revealBound ? value.mean / revealBound : null,
      hiredBest: best / Math.max(1, tally.rounds),
      meanTests: tests / Math.max(1, tally.rounds),
      forfeits,
      firstForfeits: progress.forfeits
        .filter(({ entrant }) => entrant === index)
        .map(({ round, reason }) => ({ round, reason })),
      retired: retired ? { round: retired.round, moves: retired.moves, reason: retired.reason } : null,
    };
  });
  return {
    format: 'shortlist-tournament',
    version: 1,
    mode,
    firms,
    seed,
    rounds: tally.rounds,
    plannedRounds: setting.rounds,
    optimal,
    revealBound,
    revealRange,
    bots,
    pairs,
    leftOut: [],
    scenario,
  };
}

/** The result without the one figure that the seed does not decide. */
export function withoutTimes(result: TournamentResult): TournamentResult {
  return { ...result, bots: result.bots.map(({ msPerMove: _, ...bot }) => bot) };
}

/** Best first. */
export function ranked({ bots }: TournamentResult): BotResult[] {
  return bots.toSorted((a, b) => b.mean - a.mean);
}

function comparePairs(entrants: readonly Player[], { tally }: Progress): PairResult[] {
  const means = entrants.map((_, index) => tally.player(index).value.mean);
  const order = entrants.map((_, index) => index).sort((a, b) => means[b] - means[a]);
  const pairs = order.flatMap((a, place) => order.slice(place + 1).map((b) => ({ a, b, ...tally.pair(a, b) })));
  const pValues = adjustForMany(pairs.map(({ difference }) => pValueOf(difference)));
  return pairs.map(({ a, b, difference, wins, ties, losses }, i) => ({
    a: entrants[a].id,
    b: entrants[b].id,
    ...estimateOf(difference),
    wins,
    ties,
    losses,
    pValue: pValues[i],
    distinct: pValues[i] < SIGNIFICANCE,
  }));
}
