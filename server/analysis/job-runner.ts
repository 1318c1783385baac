import { LRUCache } from 'lru-cache';
import seedrandom from 'seedrandom';
import type { Strategy } from '../../shared/bots/bot.ts';
import type { BotId } from '../../shared/bots/catalogue.ts';
import { BOTS } from '../../shared/bots/index.ts';
import { botRandom } from '../../shared/bots/play.ts';
import { valuesOf } from '../../shared/model/draw.ts';
import { packMoves, unpackMoves } from '../../shared/model/play-codec.ts';
import { Position } from '../../shared/model/position.ts';
import { playOut } from '../../shared/model/round.ts';
import { buildScenario, type Scenario } from '../../shared/model/scenario.ts';
import { type Budget, withinBudget } from '../../shared/solve/budget.ts';
import type { Scorer } from '../../shared/solve/review/score.ts';
import { type Job, type Jobs, ROOM_BUDGET } from './jobs.ts';
import { SharedScorers } from './shared-scorers.ts';

/** What has been worked out for one scenario. A bot's strategy is null if the scenario is too large for it. */
interface Solved {
  scenario: Scenario;
  budget: Budget;
  scorer: Scorer;
  /** By the bot's id and the number of players. */
  strategies: Map<string, Strategy | null>;
}

/** Does solvers' jobs in the calling thread, and remembers what it has solved, in about this much memory. */
export class JobRunner {
  private readonly solved: LRUCache<string, Solved>;
  private readonly scorers: SharedScorers;

  constructor(
    private readonly budget: Budget,
    private readonly bytes = 2 * ROOM_BUDGET.bytes,
  ) {
    this.solved = new LRUCache({ max: 100, maxSize: bytes });
    this.scorers = new SharedScorers(budget);
  }

  knows(scenario: string): boolean {
    return this.solved.has(scenario);
  }

  /** `built` is the job's scenario, if the caller has it at hand. */
  run({ scenario: text, input }: Job, built?: Scenario): Jobs[keyof Jobs]['output'] {
    const known = this.solved.get(text) ?? this.begin(built ?? buildScenario(JSON.parse(text)));
    try {
      const output = 'lines' in input ? score(known, input) : takeTurn(known, input);
      // A bot's solver is not measured, so it is taken to hold half as much memory as the scorer's.
      const size = (1 + known.scorer.bytes + 50 * text.length) * (1 + known.strategies.size / 2);
      // The cache ignores a new size for an object that it already holds, so it is given a copy.
      this.solved.set(text, { ...known }, { size: Math.ceil(Math.min(size, this.bytes / 2)) });
      return output;
    } catch (error) {
      // A solver that carried on from half-done work would get further on its budget than a new one, and so score differently.
      this.solved.delete(text);
      throw error;
    }
  }

  /** Scores a scenario that will not come again under these names and in this order, such as a deal. */
  scoreOnce(scenario: Scenario, input: Jobs['score']['input']): Jobs['score']['output'] {
    return score(this.begin(scenario), input);
  }

  private begin(scenario: Scenario): Solved {
    return { scenario, budget: this.budget, scorer: this.scorers.for(scenario), strategies: new Map() };
  }
}

function strategyOf({ scenario, budget, strategies }: Solved, bot: BotId, players: number): Strategy | null {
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
  const scores = lines.map((line) => scorer.score(unpackMoves(line)));
  const botPlays = draws.map(({ seed, quantiles }) => {
    const values = valuesOf(quantiles, scenario);
    return strategies.map((strategy, i) => {
      known.budget.onProgress?.(0);
      const round = strategy && withinBudget(() => playOut(scenario, [strategy(botRandom(seed, bots[i]))], quantiles));
      if (!round) return null;
      const moves = round.movesOf(0);
      return { ...packMoves(moves), ...scorer.score(moves), value: round.payoff(0, values) };
    });
  });
  return { scores, botPlays };
}

function takeTurn(known: Solved, { bot, streamSeed, moves, table }: Jobs['turn']['input']): Jobs['turn']['output'] {
  const strategy = strategyOf(known, bot, table?.firms ?? 1);
  const position = Position.after(known.scenario, moves, table);
  return strategy && withinBudget(() => strategy(seedrandom.alea(`${bot}:${streamSeed}`))(position));
}
