import { InvalidArgumentError, Option } from 'commander';
import type { ReadSettings } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { RuleChanges, Scenario } from '../../shared/model/scenario.ts';
import { DEFAULT_MOVE_SECONDS, type Seed, TOURNAMENT_LIMITS } from '../../shared/tournament/setup.ts';
import { explainQuestion } from './read-flags.ts';
import { note } from './terminal.ts';

/** A parser for a flag that takes a whole number. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text.replaceAll('_', ''));
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`Expected a whole number from ${min} to ${max}.`);
  };
}

export function decimal(min: number, max: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== '' && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Expected a number from ${min} to ${max}.`);
  };
}

export function commaList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

export function listOf<Item>(parse: (item: string) => Item | Item[]): (text: string) => Item[] {
  return (text) => {
    const items = commaList(text);
    return [...new Set((items.length > 0 ? items : ['']).flatMap(parse))];
  };
}

export function wholeNumbers(min: number, max: number): (text: string) => number[] {
  return listOf((item) => {
    const [from, to = from, ...rest] = item.split('..').map(wholeNumber(min, max));
    if (to < from || rest.length > 0) throw new InvalidArgumentError('A range runs upward, as in 1..10.');
    return Array.from({ length: to - from + 1 }, (_, i) => from + i);
  });
}

/** The scenario that a SCENARIO argument names. What the reader left out or assumed goes to standard error. */
export async function scenarioArgument(
  idOrPath: string,
  changes: RuleChanges,
  answers: ReadSettings,
): Promise<Scenario> {
  const { loadWithAnswers } = await import('../files/load-scenario.ts');
  return loadWithAnswers(idOrPath, changes, answers, (text) => note(`note: ${idOrPath}: ${text}`)).catch((error) =>
    explainQuestion(idOrPath, error),
  );
}

export function printJson(document: unknown): void {
  process.stdout.write(`${JSON.stringify(document, null, 2)}\n`);
}

/** A parser for a flag that takes a URL. Commander would quote a refused value, and a URL may hold a password. */
export function urlWith(...schemes: string[]): (text: string) => string {
  return (text) => {
    if (URL.canParse(text) && schemes.includes(new URL(text).protocol.slice(0, -1))) return text;
    throw new ShortlistError(
      'invalid',
      `Expected a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`,
    );
  };
}

/** A URL for a Unix socket may have a user and no host, as in `postgres://me@/db?host=/run`. Other URLs may not. */
function postgresUrl(text: string): string {
  urlWith('postgres', 'postgresql')(text.replace('@/', '@localhost/'));
  return text;
}

export function moveSecondsOption(): Option {
  return new Option('--move-seconds <s>', 'how long a bot file may think before it counts as hung')
    .argParser(decimal(0.1, TOURNAMENT_LIMITS.moveSeconds))
    .default(DEFAULT_MOVE_SECONDS);
}

export function dataOption(): Option {
  return new Option('--data <dir>', 'the folder that holds the database')
    .default('shortlist-data')
    .env('SHORTLIST_DATA');
}

export function databaseOption(): Option {
  return new Option('--database-url <u>', 'a PostgreSQL database, used in place of the data folder')
    .argParser(postgresUrl)
    .env('SHORTLIST_DATABASE_URL');
}

/** A seed that reads as a whole number is reported as one. It gives the same draws either way. */
export function seed(text: string): Seed {
  if (text.length === 0 || text.length > TOURNAMENT_LIMITS.seedLength) {
    throw new InvalidArgumentError(`Expected 1 to ${TOURNAMENT_LIMITS.seedLength} characters.`);
  }
  return Number.isSafeInteger(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}
