import type { Bot, Random } from '../bots/bot.ts';
import { ShortlistError } from '../errors.ts';
import { SCENARIO_LIMITS } from '../limits.ts';
import type { Distribution } from '../model/distribution.ts';
import { hire, type Move, testAt } from '../model/move.ts';
import type { PositionView } from '../model/position.ts';
import { type Rules, rulesIn } from '../model/rules.ts';
import type { Scenario } from '../model/scenario.ts';
import type { Turn } from '../model/table.ts';
import { BotStoppedError } from './tracked-bot.ts';

/** What a bot knows of one candidate. */
export interface CandidateView {
  /** The average of the values still possible, and the lowest and highest of them. */
  mean: number;
  min: number;
  max: number;
  /** The hidden quantile lies in [lo, hi). */
  lo: number;
  hi: number;
  /** How many tests this bot has spent on the candidate, and how many of them passed. */
  tests: number;
  passes: number;
  canTest: boolean;
  canHire: boolean;
  /** Some firm has hired the candidate or, under no return, they have been passed over. */
  gone: boolean;
}

/** The public rules, with one entry for each candidate: values ascend, and weights sum to one. It is frozen. */
export interface ScenarioView extends Readonly<Rules> {
  readonly name: string;
  readonly candidates: readonly {
    readonly name: string;
    readonly values: readonly number[];
    readonly weights: readonly number[];
  }[];
}

export interface BotView {
  testsLeft: number;
  hiresLeft: number;
  candidates: CandidateView[];
  scenario: ScenarioView;
  /** In a market: this firm's place in the turn order, the number of firms, and every turn so far. */
  market: { firm: number; firms: number; turns: Turn[] } | null;
  /** A number from [0, 1), from the bot's own seeded stream. */
  random(): number;
}

/** Under a chosen bar, a test may name the value that it asks about. */
export type BotMove = { test: number; atLeast?: number } | { hire: number };

/** The default export of a bot file. */
export interface BotScript {
  name?: string;
  move(view: BotView): BotMove;
}

const LONGEST_REASON = 300;
const LONGEST_MOVE = 80;
const HINTS: [RegExp, string][] = [
  [/\b(module|exports|require)'? is not defined/, 'A bot is an ES module: write `export default { … }`'],
  [/could not load module/, 'A bot in the sandbox is one file, and can import nothing'],
  [/read.only|not extensible/, 'view.scenario is frozen: copy a list before changing it'],
];

/** Checks a module's default export, and gives its name fit for one line of a table. */
export function checkScript(exported: unknown, fallbackName: string): Required<BotScript> {
  const script = exported as Partial<BotScript> | null | undefined;
  if (typeof script?.move !== 'function') {
    throw new ShortlistError(
      'invalid',
      'there is no move function. A bot is `export default { name, move(view) { … } }`',
    );
  }
  const name = typeof script.name === 'string' ? oneLine(script.name, SCENARIO_LIMITS.nameLength) : '';
  return { name: name || fallbackName, move: script.move.bind(script) };
}

/**
 * A script as a bot. Each move gets a copy of what the position shows, and no rule ever reads that copy.
 * A fault of the script becomes a `ShortlistError`, which names the line if the script's `url` is given.
 */
export function scriptBot(script: BotScript, url?: string): Bot {
  const ask = (view: BotView): Move => {
    try {
      return moveOf(script.move(view));
    } catch (error) {
      if (error instanceof BotStoppedError) throw error;
      if (error instanceof NotAMove) throw new ShortlistError('invalid', error.message);
      throw new ShortlistError('invalid', `It threw ${describeThrown(error, url)}`);
    }
  };
  return {
    id: script.name ?? 'script',
    prepare(scenario) {
      const rules = scenarioView(scenario);
      return (random) => (position) => ask(viewOf(position, rules, random));
    },
  };
}

/** Anything that a script may throw, as one line. */
export function describeThrown(error: unknown, url?: string): string {
  try {
    if (error instanceof ReportedFault) return error.message;
    const frame = url && error instanceof Error ? error.stack?.split(`${url}:`)[1] : undefined;
    return withHint(String(error), frame?.match(/^\d+/)?.[0]);
  } catch {
    return 'something that cannot be shown as text';
  }
}

/** What a bot threw in another process or in the sandbox, already described in one line. */
export class ReportedFault extends Error {}

class NotAMove extends Error {}

/** The move that a bot's answer names. Throws if it names none. */
export function moveOf(answer: unknown): Move {
  const { test: tested, hire: hired, atLeast } = (answer ?? {}) as Record<string, unknown>;
  if (hired === undefined && Number.isInteger(tested)) {
    const asked = atLeast ?? undefined;
    if (asked === undefined || typeof asked === 'number') return testAt((tested as number) + 0, asked);
    throw new NotAMove(`It returned a test whose atLeast is of type ${typeof asked}, and must be a number.`);
  }
  if (tested === undefined && Number.isInteger(hired)) return hire((hired as number) + 0);
  if (answer instanceof Promise) {
    answer.catch(() => {});
    throw new NotAMove('It returned a promise: move must not be async.');
  }
  const shown = JSON.stringify(answer, (_, value) => {
    const lost = value === undefined || typeof value === 'bigint' || Number.isNaN(value);
    return lost ? `<${value}>` : value;
  });
  const whole = String(shown).replace(/"<(\w+)>"/g, '$1');
  const text = oneLine(whole, LONGEST_MOVE) + (whole.length > LONGEST_MOVE ? '…' : '');
  throw new NotAMove(`It returned ${text}, and a move is { test: i } or { hire: i } with a whole number i.`);
}

export function viewOf(position: PositionView, scenario: ScenarioView, random: Random): BotView {
  const { table } = position;
  const candidates = position.beliefs.map(({ mean, min, max, lo, hi, tests, passes }, i) => {
    return {
      mean,
      min,
      max,
      lo,
      hi,
      tests,
      passes,
      canTest: position.canTest(i),
      canHire: position.canHire(i),
      gone: position.isGone(i),
    };
  });
  const market = table
    ? { firm: table.firm, firms: table.firms, turns: table.turns.map((turn) => ({ ...turn })) }
    : null;
  return {
    testsLeft: position.testsLeft,
    hiresLeft: position.hiresLeft,
    candidates,
    scenario,
    market,
    random: () => random(),
  };
}

export function scenarioView(scenario: Scenario): ScenarioView {
  const copies = new Map<Distribution, { values: readonly number[]; weights: readonly number[] }>();
  const entries = scenario.candidates.map(({ name, distribution }) => {
    const copy = copies.get(distribution) ?? {
      values: Object.freeze([...distribution.values]),
      weights: Object.freeze(distribution.values.map((_, i) => distribution.probability(i))),
    };
    copies.set(distribution, copy);
    return Object.freeze({ name, ...copy });
  });
  return Object.freeze({ name: scenario.name, ...rulesIn(scenario), candidates: Object.freeze(entries) });
}

/** Control characters would let a name or a message redraw the terminal that prints it. */
export function oneLine(text: string, longest: number): string {
  return text
    .slice(0, longest)
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .trim();
}

/** An error's text as one line, with its line number if that is known, and advice for the usual slips. */
export function withHint(error: string, line?: string): string {
  const text = oneLine(error, LONGEST_REASON);
  const hint = HINTS.find(([pattern]) => pattern.test(text))?.[1];
  return text + (line ? ` (line ${line})` : '') + (hint ? `. ${hint}` : '');
}
