import { spawnSync } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Bot } from '../../shared/bots/bot.ts';
import { BOT_IDS } from '../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../shared/errors.ts';
import { checkScript, describeThrown, scriptBot } from '../../shared/tournament/bot-script.ts';

/** Whether a path that was given as a bot is a folder. A path that is neither a folder nor a file is refused. */
export async function isBotFolder(path: string): Promise<boolean> {
  const found = await stat(path).catch(() => null);
  if (found?.isFile() || found?.isDirectory()) return found.isDirectory();
  if (/[./\\]/.test(path)) throw new ShortlistError('not_found', `There is no bot file or folder "${path}".`);
  throw new ShortlistError('not_found', `There is no bot "${path}". Give a bot file, or one of ${BOT_IDS.join(', ')}.`);
}

/** Runs a bot file in this thread. Its owner trusts it like any script. */
export async function loadBotFile(path: string): Promise<{ name: string; bot: Bot }> {
  if (await isBotFolder(path)) throw new ShortlistError('invalid', `${path} is a folder. Give one bot file.`);
  const url = pathToFileURL(path).href;
  try {
    const script = checkScript((await import(url)).default, parse(path).name);
    return { name: script.name, bot: scriptBot(script, url) };
  } catch (error) {
    const cause = error instanceof ShortlistError ? error.message : describeThrown(error, url);
    const line = error instanceof SyntaxError && !cause.includes('(line ') ? lineOfSyntaxError(path) : '';
    throw new ShortlistError('invalid', `${path} cannot be loaded as a bot: ${cause}${line}${hintFor(path, cause)}`);
  }
}

/** A failed import does not say where the fault is. Node's own check does, and runs none of the file. */
function lineOfSyntaxError(path: string): string {
  const { stderr } = spawnSync(process.execPath, ['--check', resolve(path)], { encoding: 'utf8' });
  const line = /:(\d+)$/m.exec(stderr ?? '')?.[1];
  return line ? ` (line ${line})` : '';
}

function hintFor(path: string, cause: string): string {
  const notAModule = path.endsWith('.js') && /token 'export'|import statement/.test(cause);
  const needsEnding = notAModule || cause.includes('Unknown file extension');
  return needsEnding ? '. Name it .mjs, so that Node reads it as an ES module' : '';
}
