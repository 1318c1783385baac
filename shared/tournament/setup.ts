import seedrandom from 'seedrandom';
import type { Random } from '../bots/bot.ts';
import { BOT_CATALOGUE, type BotId } from '../bots/catalogue.ts';
import { ShortlistError } from '../errors.ts';
import { MARKET_FIRMS } from '../limits.ts';
import type { Mode } from '../model/round.ts';
import type { Scenario, ScenarioSpec } from '../model/scenario.ts';
import { checkMarket, mostFirms } from '../model/table.ts';

export const TOURNAMENT_LIMITS = {
  rounds: 1e12,
  bots: 200,
  scenarios: 1_000,
  threads: 256,
  seedLength: 100,
  moveSeconds: 3_600,
  botSeconds: 1_000_000,
} as const;

/** Random streams start afresh at each block, so blocks can be played anywhere. Another size gives other draws. */
export const BLOCK_ROUNDS = 250;

export const DEFAULT_MOVE_SECONDS = 3;

/** The time budget of a bot that was handed in, unless another is given. */
export const SUBMISSION_SECONDS = 60;

export type Seed = number | string;

export interface Player {
  id: string;
  name: string;
  /** Null for someone's own bot. */
  bot: BotId | null;
}

export interface Entrant extends Player {
  /** Names the entrant's random stream. It does not depend on who else plays, nor on where a file lies. */
  stream: string;
  /** The SHA-256 of a bot file, by which a worker on another machine finds its own copy. */
  digest?: string;
}

/** All that decides a tournament's numbers on one scenario. It holds data only, never code. */
export interface TournamentSetup {
  scenario: ScenarioSpec;
  mode: Mode;
  /** How many share a table: 1 unless it is a market. */
  firms: number;
  seed: Seed;
  rounds: number;
  entrants: Entrant[];
  /** How long someone's own bot may take over one move, or over loading. */
  moveSeconds: number;
  /** How long someone's own bot may take over all its moves. Without it there is no limit. */
  botSeconds?: number;
  /** Whether each batch also returns a row for each round, with every bot's skill. */
  keepRounds?: boolean;
}

/** A bot that hung, passed a limit or could not be loaded. It forfeits from this move of this round on. */
export interface Retirement {
  entrant: number;
  round: number;
  /** How many moves it had made in the round. */
  moves: number;
  reason: string;
}

export interface Forfeit {
  entrant: number;
  round: number;
  reason: string;
}

/** A run of blocks, as handed to a thread or a machine. */
export interface Batch {
  setup: TournamentSetup;
  firstBlock: number;
  blocks: number;
  retired: Retirement[];
  /** How much of its time budget each entrant had used when the batch was handed out. */
  spentMs?: number[];
}

export function builtInEntrant(bot: BotId): Entrant {
  return { id: bot, name: BOT_CATALOGUE[bot].name, bot, stream: bot };
}

/** A bot entered twice plays twice, each copy under its own id and with its own random stream. */
export function numberCopies(entrants: readonly Entrant[]): Entrant[] {
  const named = entrants.map((entrant, i) => {
    const copy = entrants.slice(0, i + 1).filter(({ id }) => id === entrant.id).length;
    if (copy === 1) return entrant;
    const { id, name, stream } = entrant;
    return { ...entrant, id: `${id}#${copy}`, name: `${name} #${copy}`, stream: `${stream}#${copy}` };
  });
  const clashes = ({ name }: Entrant): boolean => named.filter((other) => other.name === name).length > 1;
  return named.map((entrant) =>
    !entrant.bot && clashes(entrant) ? { ...entrant, name: `${entrant.name} (${entrant.id})` } : entrant,
  );
}

/** The size of a table: as asked, or else as many as fit. */
export function tableSize(scenario: Scenario, mode: Mode, bots: number, asked?: number): number {
  if (mode === 'solo') {
    if (asked === undefined) return 1;
    throw new ShortlistError('invalid', 'A number of firms applies only to a market.');
  }
  const firms = asked ?? Math.max(MARKET_FIRMS.min, Math.min(bots, mostFirms(scenario.spec), MARKET_FIRMS.max));
  if (bots < firms) {
    throw new ShortlistError('invalid', `A market of ${firms} firms needs ${firms} bots, and has ${bots}.`);
  }
  checkMarket(scenario.spec, firms);
  return firms;
}

export function blockCount(rounds: number): number {
  return Math.ceil(rounds / BLOCK_ROUNDS);
}

/** Rounds count from 1, and blocks from 0. */
export function blockOf(round: number): number {
  return Math.floor((round - 1) / BLOCK_ROUNDS);
}

export function firstRoundOf(block: number): number {
  return block * BLOCK_ROUNDS + 1;
}

export function streamOf(seed: Seed, block: number, name: string): Random {
  return seedrandom.alea(`${block}/${seed}/${name}`);
}

export function streamStateOf(
  seed: Seed,
  block: number,
  name: string,
): { s0: number; s1: number; s2: number; c: number } {
  return seedrandom.alea(`${block}/${seed}/${name}`, { state: true }).state();
}

export function hangReason(seconds: number, loading: boolean): string {
  return `It did not ${loading ? 'finish loading' : 'move'} within ${seconds} s.`;
}

/** Whether an entrant makes no move from this block on, and so need not be loaded. */
export function isOutBy(retired: readonly Retirement[], entrant: number, block: number): boolean {
  const first = firstRoundOf(block);
  return retired.some((out) => out.entrant === entrant && out.round + Math.sign(out.moves) <= first);
}
