import { LRUCache } from 'lru-cache';
import { Piscina } from 'piscina';
import seedrandom from 'seedrandom';
import type { Strategy } from '../../shared/bots/bot.ts';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { BOTS } from '../../shared/bots/index.ts';
import { botRandom, playLine } from '../../shared/bots/play.ts';
import { messageOf } from '../../shared/errors.ts';
import { type FirmView, firmView } from '../../shared/model/market.ts';
import { Position } from '../../shared/model/position.ts';
import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import { type Budget, withinBudget } from '../../shared/solve/budget.ts';
import { createScorer, type Scorer } from '../../shared/solve/score.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { type Batch, type Job, type JobResult, type Jobs, ROOM_BUDGET, type WorkerSettings } from './jobs.ts';
import { packAnswers, unpackAnswers } from './outcome.ts';

/** What has been worked out for one scenario. A bot's strategy is null if the scenario is too large for it. */
interface Solved {
  scenario: Scenario;
  scorer: Scorer;
  solo: Map<BotId, Strategy | null>;
  market: Map<BotId, Strategy<FirmView> | null>;
}

class TooSlow extends Error {}

const { lowPriority }: WorkerSettings = Piscina.workerData;
if (lowPriority) lowerThreadPriority();

let stopAt = 0;

function checkTime(): void {
  if (performance.now() > stopAt) throw new TooSlow();
}

const budget: Budget = { ...ROOM_BUDGET, onProgress: checkTime };
const solved = new LRUCache<string, Solved>({ max: 100, maxSize: 2 * ROOM_BUDGET.bytes });

export default function work({ jobs, limitMs }: Batch): JobResult[] {
  // A scenario that was too slow once is not tried again in the same batch.
  const tooSlow = new Set<string>();
  return jobs.map((job) => {
    if (tooSlow.has(job.scenario)) return { status: 'too-slow' };
    stopAt = performance.now() + limitMs;
    try {
      return { status: 'done', output: run(job) };
    } catch (error) {
      // A solver that carried on from half-done work would get further on its budget than a new one, and so score differently.
      solved.delete(job.scenario);
      if (!(error instanceof TooSlow)) return { status: 'failed', cause: messageOf(error) };
      tooSlow.add(job.scenario);
      return { status: 'too-slow' };
    }
  });
}

function run({ scenario: text, input }: Job): Jobs[keyof Jobs]['output'] {
  const known = solved.get(text) ?? begin(buildScenario(JSON.parse(text)));
  const output = 'lines' in input ? score(known, input) : takeTurn(known, input);
  // A bot's solver is not measured, so it is taken to hold half as much memory as the scorer's.
  const size = (1 + known.scorer.bytes + 50 * text.length) * (1 + (known.solo.size + known.market.size) / 2);
  // The cache ignores a new size for an object that it already holds, so it is given a copy.
  solved.set(text, { ...known }, { size: Math.ceil(Math.min(size, ROOM_BUDGET.bytes)) });
  return output;
}

function begin(scenario: Scenario): Solved {
  return { scenario, scorer: createScorer(scenario, budget), solo: new Map(), market: new Map() };
}

function prepared<Prepared>(kept: Map<BotId, Prepared | null>, bot: BotId, prepare: () => Prepared): Prepared | null {
  if (!kept.has(bot)) kept.set(bot, withinBudget(prepare));
  return kept.get(bot) ?? null;
}

function score(
  { scenario, scorer, solo }: Solved,
  { lines, draws, bots }: Jobs['score']['input'],
): Jobs['score']['output'] {
  const strategies = bots.map((bot) => prepared(solo, bot, () => BOTS[bot].prepare(scenario, budget)));
  const scores = lines.map(({ tests, hired }) => scorer.score({ answers: unpackAnswers(tests), hired }));
  const botPlays = draws.map(({ seed, quantiles }) =>
    strategies.map((strategy, i) => {
      checkTime();
      const line = strategy && withinBudget(() => playLine(strategy, scenario, quantiles, botRandom(seed, bots[i])));
      return line && { tests: packAnswers(line.answers), hired: line.hired, ...scorer.score(line) };
    }),
  );
  return { scores, botPlays };
}

function takeTurn({ scenario, market }: Solved, input: Jobs['turn']['input']): Jobs['turn']['output'] {
  const { bot, streamSeed, firm, firms, answers, turns } = input;
  const strategy = prepared(market, bot, () => BOTS[bot].prepareMarket(scenario, budget));
  const view = firmView(firm, firms, new Position(scenario, answers), turns);
  return strategy && withinBudget(() => strategy(seedrandom.alea(`${bot}:${streamSeed}`))(view));
}
