import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder } from '../support/cli.ts';
import { ENV_OUTSIDE_NPM } from '../support/npm.ts';

test('the first npx in a clone leaves the built pages alone, and a command to paste begins with npx', () => {
  const builtAt = () => statSync(packagePath('dist/client/index.html')).mtimeMs;
  const before = builtAt();
  const printed = execFileSync('npx', ['shortlist', 'bot', '--new', join(scratchFolder(), 'bot.mjs')], {
    cwd: packagePath('.'),
    env: { ...ENV_OUTSIDE_NPM, npm_config_cache: scratchFolder() },
    encoding: 'utf8',
  });
  expect(printed).toContain('Try it with: npx shortlist tournament');
  expect(builtAt()).toBe(before);
});
