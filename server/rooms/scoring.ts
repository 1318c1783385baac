import type { BotId } from '../../shared/bots/catalogue.ts';
import type { Analyst } from '../analysis/analyst.ts';
import {
  type DrawOutcome,
  madeAMove,
  type Outcome,
  type PlayOutcome,
  packAnswers,
  UNSCORED,
} from '../analysis/outcome.ts';
import type { Play, Sitting } from './sitting.ts';

/** Lines or draws in one job. A hall's round is many short jobs, so that other rooms' jobs get a turn between them. */
const CHUNK = 100;

interface Work {
  plays: PlayOutcome[];
  draws: { outcome: DrawOutcome; quantiles: number[]; values: number[] }[];
}

/** Scores a finished round and, outside a market, plays the room's bots on each of its draws. */
export async function outcomeOf({ mode, pools }: Sitting, bots: BotId[], analyst: Analyst): Promise<Outcome> {
  const byScenario = new Map<string, Work>();
  const draws = pools.map(({ draw, game, group, plays }) => {
    const { seed, quantiles, values } = draw.open();
    const outcome: DrawOutcome = { seed, group, plays: plays.map((play) => unscored(play, values)), absentBots: [] };
    const work = byScenario.get(game.text) ?? { plays: [], draws: [] };
    byScenario.set(game.text, work);
    work.plays.push(...outcome.plays);
    if (bots.length > 0) work.draws.push({ outcome, quantiles, values });
    return outcome;
  });
  if (mode === 'solo') await Promise.all([...byScenario].map(([text, work]) => score(text, work, bots, analyst)));
  return { mode, draws };
}

async function score(text: string, work: Work, bots: BotId[], analyst: Analyst): Promise<void> {
  for (let from = 0; from < Math.max(work.plays.length, work.draws.length); from += CHUNK) {
    const plays = work.plays.slice(from, from + CHUNK);
    const draws = work.draws.slice(from, from + CHUNK);
    const { scores, botPlays } = await analyst.ask('score', text, {
      lines: plays.map(({ tests, hired }) => ({ tests, hired })),
      draws: draws.map(({ outcome, quantiles }) => ({ seed: outcome.seed, quantiles })),
      bots,
    });
    plays.forEach((play, i) => {
      Object.assign(play, scores[i]);
      if (!madeAMove(play)) play.rating = null;
    });
    draws.forEach(({ outcome, values }, i) => {
      bots.forEach((bot, b) => {
        const play = botPlays[i][b];
        if (play)
          outcome.plays.push({ seat: null, bot, ...play, value: values[play.hired], timedOut: false, times: [] });
        else outcome.absentBots.push(bot);
      });
    });
  }
}

function unscored({ seat, bot, answers, hired, timedOut, times }: Play, values: number[]): PlayOutcome {
  const candidate = hired as number;
  return {
    seat: bot ? null : seat,
    bot,
    tests: packAnswers(answers),
    hired: candidate,
    value: values[candidate],
    timedOut,
    times,
    ...UNSCORED,
  };
}
