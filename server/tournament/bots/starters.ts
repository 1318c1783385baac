import { readFileSync, writeFileSync } from 'node:fs';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { packagePath } from '../../paths.ts';

const example = (name: string): string => readFileSync(packagePath(`docs/examples/${name}`), 'utf8');

const STARTERS: Record<string, () => string> = {
  mjs: () => example('bot.mjs'),
  js: () => example('bot.mjs'),
  cjs: () => example('bot.mjs').replace('export default', 'module.exports ='),
  ts: () =>
    `import type { BotMove, BotView } from 'shortlist-game';\n\n${example('bot.mjs').replace('move(view)', 'move(view: BotView): BotMove')}`,
  py: () => example('bot.py'),
};

/** Writes a bot that plays legally under every rule, in the language that the file's ending names. */
export function writeStarter(path: string): void {
  const ending = Object.keys(STARTERS).find((known) => path.endsWith(`.${known}`));
  if (!ending)
    throw new ShortlistError('invalid', `A starter’s name must end in .${Object.keys(STARTERS).join(', .')}.`);
  try {
    writeFileSync(path, STARTERS[ending](), { flag: 'wx' });
  } catch (error) {
    const exists = (error as NodeJS.ErrnoException).code === 'EEXIST';
    throw new ShortlistError('invalid', `Cannot write "${path}": ${exists ? 'it already exists' : messageOf(error)}.`);
  }
}
