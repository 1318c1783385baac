import type { Belief } from '../model/belief.ts';
import { hire, type Move, test } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import type { Scenario } from '../model/scenario.ts';
import type { TableView } from '../model/table.ts';
import { isOpen } from '../solve/exact/belief-tree.ts';
import type { Bot } from './bot.ts';
import { Hints } from './hints.ts';
import { lookahead, lookaheadPolicy } from './lookahead.ts';
import type { Policy } from './policy.ts';

// These weights were tuned by simulated play against the other built-in bots on the built-in scenarios.
/** The chance that a firm with tests left hires on its next turn, and what each test of our favourite adds to it. */
const HIRES = { anyTurn: 0.25, perTest: 0.1 };
/** The chance that such a hire is our favourite, if that seems to be theirs too, if they just tested them, and else. */
const TAKES = { sameFavourite: 0.8, justTested: 0.3, otherwise: 0.02 };
/** What a test is still worth when another firm is testing the same candidate, and when it only checks the favourite. */
const DISCOUNT = { contested: 0.7, favourite: 0.6 };
/** How many tests' gain it forgoes by hiring now, and how far each further test makes up for a lost favourite. */
const PATIENCE = { tests: 2, recovery: 0.3 };
/** Its solo plan leaves out anyone whom the hints bring below this share of their mean. */
const WRITTEN_OFF = 0.9;
const LONGEST_RUN = 10;
/** The mean of a candidate whom another firm has hired. No value is negative, so it ranks below everyone. */
const UNAVAILABLE = -1;

/** Alone it plays as `lookahead`. In a market it reads the other firms' tests, and weighs each test against waiting. */
export const rival: Bot = {
  id: 'rival',
  prepare(scenario, budget, players = 1) {
    if (players === 1) return lookahead.prepare(scenario, budget);
    const alone = lookaheadPolicy(scenario, budget);
    return () => (position) => (position.table ? marketMove(position, position.table, alone) : alone(position));
  },
};

interface Ranking {
  /** Each candidate's mean with the hints, or `UNAVAILABLE` for those who are gone. */
  means: number[];
  favourite: number;
  /** The lowest mean among those who would fill the open places now. */
  lastIn: number;
  /** The best mean among the rest, or `UNAVAILABLE` if nobody else remains. */
  second: number;
  /** Those who would fill the open places now. */
  team: number[];
}

function marketMove(position: PositionView, table: TableView, alone: Policy): Move {
  const { gone } = table;
  const { beliefs, testsLeft } = position;
  const hints = new Hints(position, table);
  const means = beliefs.map((belief, candidate) => (gone[candidate] ? UNAVAILABLE : hints.mean(candidate, belief)));
  const favourite = highest(means);
  const outsiders = [...means];
  const team: number[] = [];
  while (team.length < position.hiresLeft) {
    const next = highest(outsiders);
    team.push(next);
    outsiders[next] = UNAVAILABLE;
  }
  const second = outsiders[highest(outsiders)];
  if (testsLeft === 0 || second === UNAVAILABLE) return hire(favourite);

  const ranking = { means, favourite, lastIn: means[team[team.length - 1]], second, team };
  const gains = testGains(position, hints, ranking);
  const mostUseful = highest(gains);
  const atStake = (means[favourite] - second) / (1 + PATIENCE.recovery * (testsLeft - 1));
  if (riskOfWaiting(position.scenario, table, hints, ranking) * atStake > PATIENCE.tests * gains[mostUseful])
    return hire(favourite);

  const byGain = gains[mostUseful] > 0 ? test(mostUseful) : hire(favourite);
  const hinted = means.some((mean, candidate) => !gone[candidate] && mean !== beliefs[candidate].mean);
  if (position.scenario.order === 'free' && (hinted || hints.others.some(({ finished }) => !finished))) return byGain;
  // With the market to itself, or where a test closes off everyone before it, a full plan beats a guess at the gain.
  const leftOut = means.map(
    (mean, candidate) => !team.includes(candidate) && mean < WRITTEN_OFF * beliefs[candidate].mean,
  );
  const planned = alone(position, leftOut);
  return planned.kind === 'test' ? planned : byGain;
}

function highest(figures: readonly number[]): number {
  return figures.reduce((best, figure, i) => (figure > figures[best] ? i : best), 0);
}

/** For each candidate, the gain per test of the best run, less the price: an outsider's passes, or a leader's fails. */
function testGains(position: PositionView, hints: Hints, { lastIn, second, team }: Ranking): number[] {
  const gainOf = (candidate: number, start: Belief): number => {
    const passing = !team.includes(candidate);
    let [belief, chance, cost, best] = [start, 1, 0, 0];
    for (let run = 0; run < Math.min(position.testsLeft, LONGEST_RUN) && isOpen(belief); run++) {
      const passes = hints.passChance(candidate, belief);
      cost += chance;
      chance *= passing ? passes : 1 - passes;
      belief = belief.after(passing);
      const mean = hints.mean(candidate, belief);
      const gain = passing ? mean - lastIn : DISCOUNT.favourite * (second - mean);
      best = Math.max(best, (chance * gain) / cost - position.scenario.testCost);
    }
    return best;
  };
  const alike = new Map<Belief, number>();
  const gains = position.beliefs.map((belief, candidate) => {
    if (!position.canTest(candidate)) return 0;
    if (team.includes(candidate) || hints.hasHints(candidate)) return gainOf(candidate, belief);
    const gain = alike.get(belief) ?? gainOf(candidate, belief);
    alike.set(belief, gain);
    return gain;
  });
  for (const { tested, finished } of hints.others) {
    if (!finished && tested.length > 0) gains[tested[tested.length - 1]] *= DISCOUNT.contested;
  }
  return gains;
}

/** The chance that another firm hires the favourite before this one's next turn. */
function riskOfWaiting(scenario: Scenario, { gone }: TableView, hints: Hints, { means, favourite }: Ranking): number {
  let safe = 1;
  for (const { tested, finished } of hints.others) {
    if (finished) continue;
    const theirMeans = scenario.candidates.map(({ prior }, candidate) => (gone[candidate] ? UNAVAILABLE : prior.mean));
    for (const candidate of tested) theirMeans[candidate] = means[candidate];
    const justTested = tested.at(-1) === favourite;
    const interest = justTested ? tested.filter((candidate) => candidate === favourite).length : 0;
    const hires = tested.length === scenario.tests ? 1 : Math.min(1, HIRES.anyTurn + HIRES.perTest * interest);
    const takes = justTested ? TAKES.justTested : TAKES.otherwise;
    safe *= 1 - hires * (highest(theirMeans) === favourite ? TAKES.sameFavourite : takes);
  }
  return 1 - safe;
}
