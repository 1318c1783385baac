// Teaches Node's module loader the bot files that it cannot import by itself.
import { readFileSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { stripTypes } from '../../../shared/tournament/typescript.ts';
import { encodingOf, languageOf, readSource } from './bot-file.ts';

/** TypeScript lets `./helper.js` and `./helper` stand for `./helper.ts`. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    if (!specifier.startsWith('.')) throw error;
    return Promise.resolve(next(specifier.replace(/(\.js)?$/, '.ts'), context)).catch(() => Promise.reject(error));
  }
};

export const load: LoadHook = (url, context, next) => {
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  const language = languageOf(path);
  if (language === 'typescript') return { format: 'module', source: stripTypes(readSource(path)), shortCircuit: true };
  if (language !== 'javascript') return next(url, context);
  if (/\.[mc]?js$/.test(path) && encodingOf(readFileSync(path)) === 'utf-8') return next(url, context);
  return { format: 'module', source: readSource(path), shortCircuit: true };
};
