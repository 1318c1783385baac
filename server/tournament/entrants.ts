import { basename, resolve } from 'node:path';
import { type BotId, isBotId } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { oneLine } from '../../shared/tournament/bot-script.ts';
import {
  builtInEntrant,
  type Entrant,
  numberCopies,
  type Retirement,
  TOURNAMENT_LIMITS,
} from '../../shared/tournament/setup.ts';
import { type BotFile, defaultNameOf, intendedName } from './bots/bot-file.ts';
import { botsAt, type Skipped } from './bots/find-bots.ts';
import { findPython } from './bots/find-python.ts';
import { submissionsAt } from './bots/submissions.ts';
import type { Threads } from './threads.ts';

export interface BotList {
  bots: (BotId | BotFile)[];
  skipped: Skipped[];
}

const SANDBOX_TAKES = 'the sandbox runs only .mjs, .js and .ts files';

/** Turns built-in ids, files, folders and submissions into a list of ids and files. No bot is run. */
export function listBots(names: readonly string[], options: { submissions?: string; sandbox?: boolean } = {}): BotList {
  const { submissions, sandbox } = options;
  const sources = [
    ...names.map((name) => (isBotId(name) ? { files: [name], skipped: [] } : botsAt(name))),
    ...(submissions === undefined ? [] : [submissionsAt(submissions)]),
  ];
  const skipped = sources.flatMap((source) => source.skipped);
  const bots = sources
    .flatMap((source): BotList['bots'] => source.files)
    .flatMap((bot): BotList['bots'] => {
      if (typeof bot === 'string' || !sandbox) return [bot];
      if (/\.(m?js|m?ts)$/i.test(intendedName(bot.path))) return [{ ...bot, sandboxed: true }];
      if (bot.origin === 'named') throw new ShortlistError('invalid', `${bot.id} is refused: ${SANDBOX_TAKES}.`);
      skipped.push({ path: bot.id, reason: SANDBOX_TAKES });
      return [];
    });
  const files = bots.filter((bot) => typeof bot !== 'string');
  if (submissions !== undefined && !files.some(({ origin }) => origin === 'submission')) {
    const lines = [`${submissions} holds no bot that can be entered.`, ...skipped.map(skippedLine)];
    throw new ShortlistError('invalid', lines.join('\n'));
  }
  if (files.some(({ kind }) => kind === 'python')) findPython();
  if (bots.length > 0 && bots.length <= TOURNAMENT_LIMITS.bots) return { bots, skipped };
  throw new ShortlistError(
    'invalid',
    `A tournament takes 1 to ${TOURNAMENT_LIMITS.bots} bots, and has ${bots.length}.`,
  );
}

export function skippedLine({ path, reason }: Skipped): string {
  return oneLine(`Skipped ${path}: ${reason}.`, 1_000);
}

/**
 * Loads each file, and tells the threads where to find it. A broken file that was named is refused. One that lay in a
 * folder is retired before the first round, so that one student's slip does not stop a class's tournament.
 */
export async function loadEntrants(
  bots: BotList['bots'],
  threads: Threads,
  moveSeconds: number,
): Promise<{ entrants: Entrant[]; retired: Retirement[] }> {
  const retired: Retirement[] = [];
  const entered = bots.map(async (file, entrant): Promise<Entrant> => {
    if (typeof file === 'string') return builtInEntrant(file);
    const { id, path, digest, origin, owner } = file;
    const found = await threads.inspect(file, moveSeconds);
    if (found.kind === 'broken' && origin === 'named') throw new ShortlistError('invalid', found.reason);
    if (found.kind !== 'loaded') retired.push({ entrant, round: 1, moves: 0, reason: found.reason });
    const own = found.kind === 'loaded' ? found.names[0] : defaultNameOf(path);
    const name = owner && own === defaultNameOf(path) ? owner : owner ? `${own} (${owner})` : own;
    return { id, name: oneLine(name, 160), bot: null, stream: basename(path), digest };
  });
  const entrants = numberCopies(await Promise.all(entered));
  const files = new Map(entrants.map(({ id }, i) => [id, bots[i] as BotFile]));
  threads.locate = ({ id }) => files.get(id) ?? null;
  return { entrants, retired: retired.sort((a, b) => a.entrant - b.entrant) };
}

/** The files among the bots, for a queue, where a file is known by its digest alone. */
export function queueableFiles(bots: BotList['bots']): BotFile[] {
  const files = bots.filter((bot) => typeof bot !== 'string');
  for (const { path, digest } of files) {
    const twin = files.find((other) => other.digest === digest && resolve(other.path) !== resolve(path));
    if (!twin) continue;
    throw new ShortlistError('invalid', `${path} and ${twin.path} have the same name and content. Rename one of them.`);
  }
  return files;
}
