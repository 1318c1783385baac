import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { BOT_IDS } from '../../../shared/bots/catalogue.ts';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { type BotFile, type BotKind, checkSourceSize, languageOf } from './bot-file.ts';

export interface Skipped {
  path: string;
  reason: string;
}

export interface FoundBots {
  files: BotFile[];
  skipped: Skipped[];
}

export const HIDDEN_NAME = /^[._]/;
export const HIDDEN_REASON = 'its name starts with _ or a dot';

export function botFileAt(path: string, origin: BotFile['origin'], id = path): BotFile {
  const kind = kindOf(path);
  if (kind !== 'program') checkSourceSize(path);
  const digest = createHash('sha256')
    .update(`${basename(path)}\0`)
    .update(readFileSync(path))
    .digest('hex');
  return { id, path, kind, digest, origin };
}

/** The bot that a path names, or the `.mjs` and `.js` files of the folder that it names. Nothing is run. */
export function botsAt(path: string): FoundBots {
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found?.isFile()) return { files: [botFileAt(path, 'named')], skipped: [] };
    if (found?.isDirectory()) return botsInFolder(path);
  } catch (error) {
    throw new ShortlistError('invalid', `Cannot read bots from ${path}: ${messageOf(error)}`);
  }
  if (/[./\\]/.test(path)) throw new ShortlistError('not_found', `There is no bot file or folder "${path}".`);
  throw new ShortlistError('not_found', `There is no bot "${path}". Give a bot file, or one of ${BOT_IDS.join(', ')}.`);
}

function botsInFolder(folder: string): FoundBots {
  const found: FoundBots = { files: [], skipped: [] };
  let firstUnreadable: string | undefined;
  for (const name of readdirSync(folder).sort()) {
    const path = join(folder, name);
    const reason = whySkipped(path);
    try {
      if (reason) found.skipped.push({ path, reason });
      else found.files.push(botFileAt(path, 'folder'));
    } catch (error) {
      const cause = `it cannot be read (${messageOf(error)})`;
      found.skipped.push({ path, reason: cause });
      firstUnreadable ??= `${name}: ${cause}`;
    }
  }
  if (found.files.length > 0) return found;
  if (firstUnreadable) throw new Error(firstUnreadable);
  throw new Error('the folder holds no .mjs or .js file. --submissions takes other languages and subfolders');
}

function whySkipped(path: string): string | null {
  if (HIDDEN_NAME.test(basename(path))) return HIDDEN_REASON;
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return 'it is a folder, which --submissions looks into';
  if (/\.m?js$/i.test(path)) return null;
  return `a folder in --bots enters only .mjs and .js files${languageOf(path) ? ', and --submissions takes this one' : ''}`;
}

function kindOf(path: string): BotKind {
  const language = languageOf(path);
  if (language) return language === 'python' ? 'python' : 'module';
  // Any other file is tried as a module, whose error then says how to name it.
  return /\.exe$/i.test(path) || statSync(path).mode & 0o111 ? 'program' : 'module';
}
