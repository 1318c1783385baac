import { createHash } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { basename, join, parse, resolve } from 'node:path';
import { type BotId, isBotId } from '../../shared/bots/catalogue.ts';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { oneLine } from '../../shared/tournament/bot-script.ts';
import {
  builtInEntrant,
  type Entrant,
  numberCopies,
  type Retirement,
  TOURNAMENT_LIMITS,
} from '../../shared/tournament/contest.ts';
import { isBotFolder } from './bot-file.ts';
import type { Threads } from './threads.ts';

/** Who plays, and who is out before the first round. */
export interface Field {
  entrants: Entrant[];
  retired: Retirement[];
}

export interface BotFile {
  path: string;
  digest: string;
  inFolder: boolean;
}

/** Turns built-in ids, files and folders into a list of ids and files. Nothing is run. */
export async function listBots(names: readonly string[]): Promise<(BotId | BotFile)[]> {
  const lists = await Promise.all(names.map((name) => (isBotId(name) ? [name] : filesAt(name))));
  const bots = lists.flat();
  if (bots.length > 0 && bots.length <= TOURNAMENT_LIMITS.bots) return bots;
  throw new ShortlistError(
    'invalid',
    `A tournament takes 1 to ${TOURNAMENT_LIMITS.bots} bots, and has ${bots.length}.`,
  );
}

/**
 * Loads each file in one of the threads, and tells them where to find it. A broken file that was named is refused.
 * One that lay in a folder forfeits, so that one student's slip does not stop a class's tournament.
 */
export async function gatherField(bots: (BotId | BotFile)[], threads: Threads, moveSeconds: number): Promise<Field> {
  const retired: Retirement[] = [];
  const entered = bots.map(async (source, entrant): Promise<Entrant> => {
    if (typeof source === 'string') return builtInEntrant(source);
    const { path, digest, inFolder } = source;
    const found = await threads.inspect(path, moveSeconds);
    if (found.kind === 'broken' && !inFolder) throw new ShortlistError('invalid', found.reason);
    if (found.kind !== 'loaded') retired.push({ entrant, round: 1, moves: 0, reason: found.reason });
    const name = found.kind === 'loaded' ? found.name : oneLine(parse(path).name, 80);
    return { id: path, name, bot: null, stream: basename(path), digest };
  });
  const entrants = numberCopies(await Promise.all(entered));
  const paths = new Map(entrants.map(({ id }, i) => [id, (bots[i] as BotFile).path]));
  threads.locate = ({ id }) => paths.get(id) ?? null;
  return { entrants, retired: retired.sort((a, b) => a.entrant - b.entrant) };
}

/** The files among the bots, for a queue, where a file is known by its digest alone. */
export function queueableFiles(bots: (BotId | BotFile)[]): BotFile[] {
  const files = bots.filter((bot) => typeof bot !== 'string');
  for (const { path, digest } of files) {
    const twin = files.find((other) => other.digest === digest && resolve(other.path) !== resolve(path));
    if (!twin) continue;
    throw new ShortlistError('invalid', `${path} and ${twin.path} have the same name and content. Rename one of them.`);
  }
  return files;
}

async function filesAt(path: string): Promise<BotFile[]> {
  const inFolder = await isBotFolder(path);
  try {
    const names = inFolder ? (await readdir(path)).filter((name) => /^[^._].*\.m?js$/i.test(name)) : [];
    if (inFolder && names.length === 0) throw new Error('the folder holds no .mjs or .js file');
    const paths = inFolder ? names.sort().map((name) => join(path, name)) : [path];
    return await Promise.all(paths.map(async (path) => ({ path, digest: await digestOf(path), inFolder })));
  } catch (error) {
    throw new ShortlistError('invalid', `Cannot read bots from ${path}: ${messageOf(error)}`);
  }
}

async function digestOf(path: string): Promise<string> {
  return createHash('sha256')
    .update(`${basename(path)}\0`)
    .update(await readFile(path))
    .digest('hex');
}
