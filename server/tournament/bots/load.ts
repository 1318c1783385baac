import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { register } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ShortlistError } from '../../../shared/errors.ts';
import { checkScript, describeThrown, scriptBot } from '../../../shared/tournament/bot-script.ts';
import type { OwnBot } from '../../../shared/tournament/tracked-bot.ts';
import { type BotFile, defaultNameOf, encodingOf, languageOf, readSource } from './bot-file.ts';
import type { StartProcess } from './process-channel.ts';
import { ProgramBot } from './program-bot.ts';
import { PythonBot } from './python-bot.ts';

export interface LoadedBot {
  name: string;
  bot: OwnBot;
}

/**
 * Runs a bot file in the calling thread, or in a process that it talks to. `onOwnCode` is called just before the bot's
 * own code starts, so that the time to start a compiler or an interpreter is not held against it. For the same
 * reason `onFailure` is called before the cause of a failure is looked into.
 */
export async function loadBot(
  file: BotFile,
  start: StartProcess,
  onOwnCode: () => void,
  onFailure: () => void,
): Promise<LoadedBot> {
  const url = pathToFileURL(file.path).href;
  try {
    if (file.sandboxed) return await loadInSandbox(file.path, onOwnCode);
    if (file.kind === 'module') return await loadModule(file.path, url, onOwnCode);
    const bot = new (file.kind === 'python' ? PythonBot : ProgramBot)(resolve(file.path), start);
    return { name: bot.start(onOwnCode), bot };
  } catch (error) {
    onFailure();
    const cause = error instanceof ShortlistError ? error.message : describeThrown(error, url);
    const line = error instanceof SyntaxError && !cause.includes('(line ') ? lineOfSyntaxError(file.path) : '';
    throw new ShortlistError(
      'invalid',
      `${file.id} cannot be loaded as a bot: ${cause}${line}${hintFor(file.path, cause)}`,
    );
  }
}

async function loadModule(path: string, url: string, onOwnCode: () => void): Promise<LoadedBot> {
  const plain = /\.[mc]?js$/.test(path) && encodingOf(readFileSync(path)) === 'utf-8';
  // Hooks cost a thread, so they are left out for a plain module that imports no other file, such as a TypeScript one.
  if (!plain || /['"]\.\.?\//.test(readSource(path))) register('./module-hooks.js', import.meta.url);
  onOwnCode();
  const script = checkScript((await import(url)).default, defaultNameOf(path));
  return { name: script.name, bot: scriptBot(script, url) };
}

async function loadInSandbox(path: string, onOwnCode: () => void): Promise<LoadedBot> {
  const { Sandbox } = await import('../../../shared/tournament/sandbox.ts');
  // Code that nobody has read must not be able to redraw the terminal.
  const sandbox = await Sandbox.create((line) => console.log(line.slice(0, 10_000).replace(/[^\P{Cc}\n\t]/gu, ' ')));
  let source = readSource(path);
  if (languageOf(path) === 'typescript') {
    source = (await import('../../../shared/tournament/typescript.ts')).stripTypes(source);
  }
  onOwnCode();
  const script = sandbox.load(source, defaultNameOf(path));
  return { name: script.name, bot: scriptBot(script) };
}

/** A failed import does not say where the fault is. Node's own check does, and runs none of the file. */
function lineOfSyntaxError(path: string): string {
  const input = readSource(path);
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--check'], { input, encoding: 'utf8' });
  const line = /:(\d+)$/m.exec(stderr ?? '')?.[1];
  return line ? ` (line ${line})` : '';
}

function hintFor(path: string, cause: string): string {
  if (cause.includes('Unknown file extension')) return '. Name it .mjs, .ts or .py, or give a program the run bit';
  const notAModule = path.endsWith('.js') && /token 'export'|import statement/.test(cause);
  return notAModule ? '. Name it .mjs, so that Node reads it as an ES module' : '';
}
