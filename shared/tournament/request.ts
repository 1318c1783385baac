import { z } from 'zod';
import { BOT_IDS } from '../bots/catalogue.ts';
import { MARKET_FIRMS, SERVER_LIMITS } from '../limits.ts';
import { parseScenario } from '../model/parse-scenario.ts';
import { builtInScenario } from '../scenarios/index.ts';
import type { Budget } from '../solve/budget.ts';
import { listOf, validate } from '../validate.ts';
import type { Milestone } from './milestones.ts';
import type { TournamentResult } from './result.ts';
import {
  builtInEntrant,
  DEFAULT_MOVE_SECONDS,
  type Entrant,
  numberCopies,
  type Seed,
  TOURNAMENT_LIMITS,
  type TournamentSetup,
  tableSize,
} from './setup.ts';

/** What one server gives to tournaments. It plays one at a time, and keeps what is done when the time is up. */
export const HOSTED_LIMITS = { rounds: 10_000_000, bots: 12, waiting: 30, seconds: 120 } as const;

/** The solvers' budget on a server and in a page. They share it, so that a page can replay the server's rounds. */
export const HOSTED_BUDGET: Budget = { positions: 2_000_000, bytes: 100_000_000 };

export const seedSchema = z.union([z.int(), z.string().min(1).max(TOURNAMENT_LIMITS.seedLength)]);
export const firmsSchema = z.int().min(MARKET_FIRMS.min).max(MARKET_FIRMS.max);
export const modeSchema = z.enum(['solo', 'market']);

const requestSchema = z.strictObject({
  scenario: z.union([z.string().max(100), z.looseObject({})]),
  bots: listOf(z.enum(BOT_IDS), 0, HOSTED_LIMITS.bots),
  rounds: z.int().min(1).max(HOSTED_LIMITS.rounds),
  mode: modeSchema.default('solo'),
  firms: firmsSchema.optional(),
  seed: seedSchema.optional(),
});

/** The body of `POST api/tournaments`. */
export type TournamentRequest = z.input<typeof requestSchema>;

/** `interrupted`: its server stopped. In every state, `result` holds the rounds that are done. */
export type HostedState = 'queued' | 'running' | 'finished' | 'cancelled' | 'out-of-time' | 'interrupted' | 'failed';

/** The answer to `GET api/tournaments/ID`. */
export interface HostedTournament {
  state: HostedState;
  /** How many tournaments will run before this one. */
  ahead: number;
  /** Why it failed. */
  message: string | null;
  result: TournamentResult;
  milestones: Milestone[];
}

export function isLive({ state }: { state: HostedState }): boolean {
  return state === 'queued' || state === 'running';
}

/** Short enough to type again. */
export function freshSeed(): Seed {
  return Math.floor(Math.random() * 1_000_000);
}

/** Checks a request from outside. `own` are entrants that a page adds for a tournament of its own. */
export function setupOf(input: unknown, own: Entrant[] = []): TournamentSetup {
  const atLeastOne = requestSchema.refine(({ bots }) => bots.length + own.length > 0, 'choose at least one bot.');
  const { scenario: named, bots, rounds, mode, firms, seed = freshSeed() } = validate(atLeastOne, input, 'Tournament');
  const scenario = typeof named === 'string' ? builtInScenario(named) : parseScenario(named, 'Scenario', SERVER_LIMITS);
  const entrants = numberCopies([...own, ...bots.map(builtInEntrant)]);
  return {
    scenario: scenario.spec,
    mode,
    firms: tableSize(scenario, mode, entrants.length, firms),
    seed,
    rounds,
    entrants,
    moveSeconds: DEFAULT_MOVE_SECONDS,
  };
}
