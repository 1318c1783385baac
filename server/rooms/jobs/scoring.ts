import type { BotId } from '../../../shared/bots/catalogue.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { packedLineIn, packMoves } from '../../../shared/model/play-codec.ts';
import {
  type DrawOutcome,
  type Outcome,
  ownMoveCount,
  type PlayOutcome,
  type Score,
  UNSCORED,
} from '../../analysis/outcome.ts';
import type { SolverThreads } from '../../analysis/solver-threads.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { RunningRound } from '../state/running-round.ts';

/** Lines or draws in one job. A hall's round is many short jobs, so that other rooms' jobs get a turn between them. */
const CHUNK = 100;

interface Work {
  plays: PlayOutcome[];
  draws: { outcome: DrawOutcome; quantiles: number[] }[];
}

/** Scores a finished round and, outside a market, plays the room's bots on each of its draws. */
export async function outcomeOf(
  { mode, draws: played }: RunningRound,
  bots: BotId[],
  solvers: SolverThreads,
): Promise<Outcome> {
  const byScenario = new Map<string, Work>();
  const draws = played.map(({ draw, game, group, plays }) => {
    const { seed, quantiles, values } = draw.open();
    const outcome: DrawOutcome = { seed, group, plays: plays.map((play) => unscored(play, values)), absentBots: [] };
    if (game.dealt) outcome.scenario = game.scenario.spec;
    const work = byScenario.get(game.text) ?? { plays: [], draws: [] };
    byScenario.set(game.text, work);
    work.plays.push(...outcome.plays);
    if (bots.length > 0) work.draws.push({ outcome, quantiles });
    return outcome;
  });
  if (played.some(({ plays }) => plays.some(({ table }) => !table.round.scored))) return { mode, draws };
  await Promise.all([...byScenario].map(([text, work]) => score(text, work, bots, solvers)));
  const complete = draws.every(({ plays }) => plays.every(({ skill }) => skill !== null));
  return complete ? { mode, draws } : { mode, draws, scoresPending: true };
}

/** A copy of a revealed outcome with its missing scores filled in, or null if the solvers failed again. */
export async function withMissingScores(
  { mode, draws: revealed }: Outcome,
  scenarioOf: (draw: DrawOutcome) => string,
  solvers: SolverThreads,
): Promise<Outcome | null> {
  const draws = structuredClone(revealed);
  for (const [text, alike] of groupBy(draws, scenarioOf)) {
    const missing = alike.flatMap(({ plays }) => plays).filter(({ skill }) => skill === null);
    if (missing.length === 0) continue;
    const result = await solvers.runUntimed('score', text, {
      lines: missing.map(packedLineIn),
      draws: [],
      bots: [],
    });
    if (!result) return null;
    assignScores(missing, result.scores);
  }
  return { mode, draws };
}

function assignScores(plays: PlayOutcome[], scores: Score[]): void {
  plays.forEach((play, i) => {
    Object.assign(play, scores[i]);
    if (!play.bot && ownMoveCount(play) === 0) play.rating = null;
  });
}

async function score(text: string, work: Work, bots: BotId[], solvers: SolverThreads): Promise<void> {
  for (let from = 0; from < Math.max(work.plays.length, work.draws.length); from += CHUNK) {
    const plays = work.plays.slice(from, from + CHUNK);
    const draws = work.draws.slice(from, from + CHUNK);
    const result = await solvers.run('score', text, {
      lines: plays.map(packedLineIn),
      draws: draws.map(({ outcome, quantiles }) => ({ seed: outcome.seed, quantiles })),
      bots,
    });
    if (result) assignScores(plays, result.scores);
    draws.forEach(({ outcome }, i) => {
      bots.forEach((bot, b) => {
        const play = result?.botPlays[i][b];
        if (play) outcome.plays.push({ seat: null, bot, ...play, timedOut: false, times: [] });
        else outcome.absentBots.push(bot);
      });
    });
  }
}

function unscored({ seat, bot, table, player, timedOut, clockHires, times }: LivePlay, values: number[]): PlayOutcome {
  const value = table.round.payoff(player, values);
  return {
    seat: bot ? null : seat,
    bot,
    ...packMoves(table.round.movesOf(player)),
    value,
    timedOut,
    ...(clockHires > 1 && { clockHires }),
    times,
    ...UNSCORED,
  };
}
