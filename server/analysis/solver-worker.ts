import { LRUCache } from 'lru-cache';
import { Piscina } from 'piscina';
import seedrandom from 'seedrandom';
import type { Strategy } from '../../shared/bots/bot.ts';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { BOTS } from '../../shared/bots/index.ts';
import { botRandom } from '../../shared/bots/play.ts';
import { messageOf } from '../../shared/errors.ts';
import { valuesOf } from '../../shared/model/draw.ts';
import { Position } from '../../shared/model/position.ts';
import { playOut } from '../../shared/model/round.ts';
import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import { type Budget, withinBudget } from '../../shared/solve/budget.ts';
import { createScorer, type Scorer } from '../../shared/solve/review/score.ts';
import { lowerThreadPriority } from '../threads/priority.ts';
import { type Batch, type Job, type JobResult, type Jobs, ROOM_BUDGET, type WorkerSettings } from './jobs.ts';
import { packLine, unpackLine } from './outcome.ts';

/** What has been worked out for one scenario. A bot's strategy is null if the scenario is too large for it. */
interface Solved {
  scenario: Scenario;
  scorer: Scorer;
  /** By the bot's id and the number of players. */
  strategies: Map<string, Strategy | null>;
}

/** Once a batch has taken this long, it starts on no new scenario. */
const BATCH_MS = 20;

class TooSlow extends Error {}

const { lowPriority }: WorkerSettings = Piscina.workerData;
if (lowPriority) lowerThreadPriority();

let stopAt = 0;

function checkTime(): void {
  if (performance.now() > stopAt) throw new TooSlow();
}

const budget: Budget = { ...ROOM_BUDGET, onProgress: checkTime };
const solved = new LRUCache<string, Solved>({ max: 100, maxSize: 2 * ROOM_BUDGET.bytes });

/** Answers the first jobs of a batch, and at least one. The caller sends the others again. */
export default function work({ jobs, limitMs }: Batch): JobResult[] {
  const answerAt = performance.now() + BATCH_MS;
  const results: JobResult[] = [];
  // A scenario that was too slow once is not tried again in the same batch.
  const tooSlow = new Set<string>();
  for (const job of jobs) {
    if (tooSlow.has(job.scenario)) results.push({ status: 'too-slow' });
    else if (results.length > 0 && performance.now() > answerAt && !solved.has(job.scenario)) break;
    else results.push(attempt(job, limitMs));
    if (results.at(-1)?.status === 'too-slow') tooSlow.add(job.scenario);
  }
  return results;
}

function attempt(job: Job, limitMs: number): JobResult {
  stopAt = performance.now() + limitMs;
  try {
    return { status: 'done', output: run(job) };
  } catch (error) {
    // A solver that carried on from half-done work would get further on its budget than a new one, and so score differently.
    solved.delete(job.scenario);
    return error instanceof TooSlow ? { status: 'too-slow' } : { status: 'failed', cause: messageOf(error) };
  }
}

function run({ scenario: text, input }: Job): Jobs[keyof Jobs]['output'] {
  const known = solved.get(text) ?? begin(buildScenario(JSON.parse(text)));
  const output = 'lines' in input ? score(known, input) : takeTurn(known, input);
  // A bot's solver is not measured, so it is taken to hold half as much memory as the scorer's.
  const size = (1 + known.scorer.bytes + 50 * text.length) * (1 + known.strategies.size / 2);
  // The cache ignores a new size for an object that it already holds, so it is given a copy.
  solved.set(text, { ...known }, { size: Math.ceil(Math.min(size, ROOM_BUDGET.bytes)) });
  return output;
}

function begin(scenario: Scenario): Solved {
  return { scenario, scorer: createScorer(scenario, budget), strategies: new Map() };
}

function strategyOf({ scenario, strategies }: Solved, bot: BotId, players: number): Strategy | null {
  const key = `${bot} ${players}`;
  if (!strategies.has(key))
    strategies.set(
      key,
      withinBudget(() => BOTS[bot].prepare(scenario, budget, players)),
    );
  return strategies.get(key) ?? null;
}

function score(known: Solved, { lines, draws, bots }: Jobs['score']['input']): Jobs['score']['output'] {
  const { scenario, scorer } = known;
  const strategies = bots.map((bot) => strategyOf(known, bot, 1));
  const scores = lines.map((line) => scorer.score(unpackLine(line)));
  const botPlays = draws.map(({ seed, quantiles }) => {
    const values = valuesOf(quantiles, scenario);
    return strategies.map((strategy, i) => {
      checkTime();
      const round = strategy && withinBudget(() => playOut(scenario, [strategy(botRandom(seed, bots[i]))], quantiles));
      if (!round) return null;
      const line = round.lineOf(0);
      return { ...packLine(line), ...scorer.score(line), value: round.payoff(0, values) };
    });
  });
  return { scores, botPlays };
}

function takeTurn(known: Solved, { bot, streamSeed, moves, table }: Jobs['turn']['input']): Jobs['turn']['output'] {
  const strategy = strategyOf(known, bot, table?.firms ?? 1);
  const position = Position.after(known.scenario, moves, table);
  return strategy && withinBudget(() => strategy(seedrandom.alea(`${bot}:${streamSeed}`))(position));
}
