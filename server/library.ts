import { setImmediate as nextTurn } from 'node:timers/promises';
import { z } from 'zod';
import type { Bot } from '../shared/bots/bot.ts';
import { BOT_IDS, type BotId, isBotId } from '../shared/bots/catalogue.ts';
import {
  type Solution,
  solve as solveWithin,
  VALUE_IDS,
  type ValueId,
  withRanges,
} from '../shared/bots/expected-values.ts';
import { BOTS } from '../shared/bots/index.ts';
import { botRandom } from '../shared/bots/play.ts';
import { ShortlistError } from '../shared/errors.ts';
import { quantilesOf, valuesOf } from '../shared/model/draw.ts';
import { hiresIn } from '../shared/model/move.ts';
import { type Line, lineOf } from '../shared/model/play-codec.ts';
import { playOut } from '../shared/model/round.ts';
import type { Scenario } from '../shared/model/scenario.ts';
import { DEFAULT_BUDGET, OverBudgetError } from '../shared/solve/budget.ts';
import { BlockPlayer } from '../shared/tournament/block-player.ts';
import { type BotScript, checkScript, scriptBot } from '../shared/tournament/bot-script.ts';
import { firmsSchema, freshSeed, modeSchema, seedSchema } from '../shared/tournament/request.ts';
import { type TournamentResult, withoutTimes } from '../shared/tournament/result.ts';
import { type BatchPlayer, playTournament, type RunOptions } from '../shared/tournament/run-tournament.ts';
import {
  builtInEntrant,
  DEFAULT_MOVE_SECONDS,
  type Entrant,
  TOURNAMENT_LIMITS as LIMITS,
  numberCopies,
  type TournamentSetup,
  tableSize,
} from '../shared/tournament/setup.ts';
import { yardsticksOf } from '../shared/tournament/yardsticks.ts';
import { validate } from '../shared/validate.ts';
import { type Explanation, explanationOf } from './explanation.ts';
import { type SteppedRound, steppedRound } from './stepped-round.ts';
import { listBots, loadEntrants } from './tournament/entrants.ts';
import { checkingRepeats, localRunner } from './tournament/run.ts';
import { DEFAULT_THREADS, Threads } from './tournament/threads.ts';

export interface SolveOptions {
  only?: readonly ValueId[];
  /** What each value may take: 20 million positions and 400 million bytes, unless given. */
  budget?: { positions?: number; bytes?: number };
  /** Gives `ranges` even where the exact value is in reach. */
  range?: boolean;
}

const solveSchema = z.object({
  only: z.array(z.enum(VALUE_IDS)).optional(),
  range: z.boolean().optional(),
  budget: z
    .object({ positions: z.number().min(1), bytes: z.number().min(1) })
    .partial()
    .optional(),
});

/** Each strategy's and yardstick's expected value. It runs in the calling thread. */
export function solve(scenario: Scenario, options: SolveOptions = {}): Solution {
  const { only, budget, range } = validate(solveSchema, options, 'solve');
  const { positions = DEFAULT_BUDGET.positions, bytes = DEFAULT_BUDGET.bytes } = budget ?? {};
  const solution = solveWithin(checked(scenario), { only, budget: { positions, bytes } });
  return withRanges(scenario, solution, { positions, bytes }, range);
}

export interface PlayedRound extends Line {
  hires: number[];
  /** The payoff, and every candidate's value. */
  value: number;
  values: number[];
}

/** Plays one round on the draw that a live round with this seed has. A bot's fault is thrown as a `ShortlistError`. */
export function play(scenario: Scenario, bot: BotId | BotScript, seed: string | number): PlayedRound {
  const entered = enter(bot);
  const quantiles = quantilesOf(String(seed), checked(scenario));
  const values = valuesOf(quantiles, scenario);
  return refusingTooLarge(() => {
    const strategy = entered.bot.prepare(scenario, DEFAULT_BUDGET);
    const round = playOut(scenario, [strategy(botRandom(String(seed), entered.entrant.stream))], quantiles);
    const moves = round.movesOf(0);
    return { ...lineOf(moves), hires: hiresIn(moves), value: round.payoff(0, values), values };
  });
}

/** Tells the round that `play` plays with a built-in bot: its plan, and the reason for each move. */
export function explain(scenario: Scenario, bot: BotId, seed: string | number): Explanation {
  if (!isBotId(bot)) throw new ShortlistError('not_found', `Only a built-in bot can explain: ${BOT_IDS.join(', ')}.`);
  return refusingTooLarge(() => explanationOf(checked(scenario), bot, String(seed)));
}

function refusingTooLarge<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof OverBudgetError ? new ShortlistError('too_large', error.message) : error;
  }
}

/** Starts a round to be played move by move, on the draw that `play` has for this seed. */
export function startRound(scenario: Scenario, seed: string | number): SteppedRound {
  return steppedRound(checked(scenario), String(seed));
}

export interface TournamentOptions {
  /**
   * Built-in ids with paths of bot files or folders, which play in threads. Or built-in ids with bot objects, which
   * play in the calling thread, where a hang cannot be caught.
   */
  bots: readonly (BotId | (string & {}) | BotScript)[];
  rounds: number;
  seed?: string | number;
  mode?: 'solo' | 'market';
  firms?: number;
  workers?: number;
  moveSeconds?: number;
  /** How long one's own bot may take over all its moves. With it, the result also has each one's `msPerMove`. */
  botSeconds?: number;
  /** Stops early. The result then holds the rounds that are done. */
  signal?: AbortSignal;
  onProgress?(rounds: number): void;
}

const optionsSchema = z.object({
  bots: z.array(z.unknown()).min(1).max(LIMITS.bots),
  rounds: z.int().min(1).max(LIMITS.rounds),
  seed: seedSchema.default(freshSeed),
  mode: modeSchema.default('solo'),
  firms: firmsSchema.optional(),
  workers: z.int().min(1).max(LIMITS.threads).default(DEFAULT_THREADS),
  moveSeconds: z.number().min(0.1).max(LIMITS.moveSeconds).default(DEFAULT_MOVE_SECONDS),
  botSeconds: z.number().positive().max(LIMITS.botSeconds).optional(),
});

/** Gives what `shortlist tournament --json` prints. */
export async function runTournament(scenario: Scenario, options: TournamentOptions): Promise<TournamentResult> {
  const { rounds, seed, mode, firms, workers, moveSeconds, botSeconds } = validate(
    optionsSchema,
    options,
    'runTournament',
  );
  const { bots, signal } = options;
  const { spec } = checked(scenario);
  const runOptions: RunOptions = { signal, onProgress: ({ tally }) => options.onProgress?.(tally.rounds) };
  const setupOf = (entrants: Entrant[]): TournamentSetup => {
    const size = tableSize(scenario, mode, entrants.length, firms);
    return { scenario: spec, mode, firms: size, seed, rounds, entrants, moveSeconds, botSeconds };
  };
  const reported = (result: TournamentResult): TournamentResult => (botSeconds ? result : withoutTimes(result));

  if (!bots.every((bot) => typeof bot === 'string')) {
    const entered = bots.map(enter);
    const setup = setupOf(numberCopies(entered.map(({ entrant }) => entrant)));
    const blockPlayer = new BlockPlayer(
      setup,
      entered.map(({ bot }) => bot),
      DEFAULT_BUDGET,
    );
    const here: BatchPlayer = {
      width: 1,
      play: (batch) => nextTurn().then(() => blockPlayer.play(batch)),
      yardsticks: async () => yardsticksOf(setup, DEFAULT_BUDGET),
    };
    return reported(await playTournament(setup, here, runOptions));
  }

  const { bots: listed, skipped } = listBots(bots);
  const threads = new Threads(workers);
  try {
    const { entrants, retired } = await loadEntrants(listed, threads, moveSeconds);
    const result = await checkingRepeats(localRunner(threads), threads)(setupOf(entrants), retired, runOptions);
    return { ...reported(result), ...(skipped.length > 0 && { skipped }) };
  } finally {
    await threads.close();
  }
}

function enter(bot: string | BotScript): { entrant: Entrant; bot: Bot } {
  if (typeof bot === 'string') {
    if (isBotId(bot)) return { entrant: builtInEntrant(bot), bot: BOTS[bot] };
    throw new ShortlistError('not_found', `Expected a bot object or one of ${BOT_IDS.join(', ')}, and got "${bot}".`);
  }
  const script = checkScript(bot, 'My bot');
  return { entrant: { id: script.name, name: script.name, bot: null, stream: script.name }, bot: scriptBot(script) };
}

function checked(scenario: Scenario): Scenario {
  if (scenario?.spec) return scenario;
  throw new ShortlistError('invalid', 'Expected a scenario from `await loadScenario(…)` or `parseScenario(…)`.');
}
