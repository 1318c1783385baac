import type { BotId } from '../../../shared/bots/catalogue.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { packedLineIn, packMoves } from '../../../shared/model/play-codec.ts';
import type { Jobs } from '../../analysis/jobs.ts';
import {
  type DrawOutcome,
  type Outcome,
  ownMoveCount,
  type PlayOutcome,
  type Score,
  UNSCORED,
} from '../../analysis/outcome.ts';
import type { SolverThreads } from '../../analysis/solver-threads.ts';
import { inSlices } from '../../threads/slices.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { Game } from '../state/plan.ts';
import type { Room } from '../state/room.ts';
import type { RunningRound } from '../state/running-round.ts';

/** The most plays in one job. A hall's round is many short jobs, so that other rooms' jobs get a turn between them. */
const CHUNK = 100;

type ScoreJob = Jobs['score'];

/** The plays and draws of one job. */
interface Work {
  game: Game;
  plays: PlayOutcome[];
  draws: { outcome: DrawOutcome; quantiles: number[] }[];
}

/** A finished round on its way to its outcome. A market needs no solver, and so has no work. */
class Scoring {
  readonly work: Work[] = [];
  private readonly draws: DrawOutcome[] = [];
  private readonly byScenario = new Map<string, Work>();

  constructor(
    private readonly running: RunningRound,
    private readonly bots: BotId[],
  ) {}

  /** Takes in the round's draws, and pauses after each. */
  *gather(): Iterable<void> {
    for (const { draw, game, group, plays } of this.running.draws) {
      const { seed, quantiles, values } = draw.open();
      const outcome: DrawOutcome = { seed, group, plays: plays.map((play) => unscored(play, values)), absentBots: [] };
      if (game.dealt) outcome.scenario = game.scenario.spec;
      this.draws.push(outcome);
      if (plays.every(({ table }) => table.round.scored)) {
        for (const play of outcome.plays) this.workFor(game).plays.push(play);
        if (this.bots.length > 0) this.workFor(game).draws.push({ outcome, quantiles });
      }
      yield;
    }
  }

  inputOf({ plays, draws }: Work): ScoreJob['input'] {
    const drawn = draws.map(({ outcome, quantiles }) => ({ seed: outcome.seed, quantiles }));
    return { lines: plays.map(packedLineIn), draws: drawn, bots: this.bots };
  }

  /** `result` is null if the solvers gave none. */
  takeIn({ plays, draws }: Work, result: ScoreJob['output'] | null): void {
    if (result) assignScores(plays, result.scores);
    draws.forEach(({ outcome }, i) => {
      this.bots.forEach((bot, b) => {
        const play = result?.botPlays[i][b];
        if (play) outcome.plays.push({ seat: null, bot, ...play, timedOut: false, times: [] });
        else outcome.absentBots.push(bot);
      });
    });
  }

  outcome(): Outcome {
    const {
      draws,
      work,
      running: { mode },
    } = this;
    const complete = work.length === 0 || draws.every(({ plays }) => plays.every(({ skill }) => skill !== null));
    return complete ? { mode, draws } : { mode, draws, scoresPending: true };
  }

  private workFor(game: Game): Work {
    let work = this.byScenario.get(game.text);
    if (!work || work.plays.length >= CHUNK) {
      work = { game, plays: [], draws: [] };
      this.byScenario.set(game.text, work);
      this.work.push(work);
    }
    return work;
  }
}

/** Scores a finished round and, outside a market, plays the room's bots on each of its draws. */
export async function outcomeOf(
  { code, settings }: Room,
  running: RunningRound,
  solvers: SolverThreads,
): Promise<Outcome> {
  const scoring = new Scoring(running, settings.bots);
  await inSlices(scoring.gather());
  function* ask(): Iterable<Promise<void>> {
    for (const work of scoring.work) {
      const asked = solvers
        .run(code, 'score', work.game.text, scoring.inputOf(work))
        .then((result) => scoring.takeIn(work, result));
      // A failure is reported below, and must not count as unhandled while the other jobs are still being handed in.
      asked.catch(() => {});
      yield asked;
    }
  }
  await Promise.all(await inSlices(ask()));
  return scoring.outcome();
}

/** The same outcome, from a solver in this thread. It is null if that gives up on any part. */
export function outcomeAtOnce(
  running: RunningRound,
  bots: BotId[],
  solve: (game: Game, input: ScoreJob['input']) => ScoreJob['output'] | null,
): Outcome | null {
  const scoring = new Scoring(running, bots);
  Array.from(scoring.gather());
  for (const work of scoring.work) {
    const result = solve(work.game, scoring.inputOf(work));
    if (!result) return null;
    scoring.takeIn(work, result);
  }
  return scoring.outcome();
}

/** A copy of a revealed outcome with its missing scores filled in, or null if the solvers failed again. */
export async function withMissingScores(
  code: string,
  { mode, draws: revealed }: Outcome,
  scenarioOf: (draw: DrawOutcome) => string,
  solvers: SolverThreads,
): Promise<Outcome | null> {
  const draws = structuredClone(revealed);
  for (const [text, alike] of groupBy(draws, scenarioOf)) {
    const missing = alike.flatMap(({ plays }) => plays).filter(({ skill }) => skill === null);
    if (missing.length === 0) continue;
    const result = await solvers.runUntimed(code, 'score', text, {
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
