import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, scratchFolder } from '../../support/cli.ts';

function folderWith(name, text) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, name), text);
  return { cwd, run: (flags) => runCli(['tournament', ...flags.split(' '), '--rounds', '10'], { cwd }) };
}

test.each([
  ['scores.csv', 'A,B\n1,2\n3,4\n', 'scores.csv --csv ./scores.csv'],
  ['bot.mjs', 'export default { move: () => ({ hire: 0 }) };', 'eight-alike --bots . --html bot.mjs'],
])('a report does not overwrite %s, which the command reads', async (name, text, flags) => {
  const { cwd, run } = folderWith(name, text);
  expect(await run(flags)).toMatchObject({ code: 2, stderr: expect.stringContaining('reads that file') });
  expect(readFileSync(join(cwd, name), 'utf8')).toBe(text);
});

test.each([
  ['bot.mjs', 'export default {\n  move() {\n    return { hire: 0;\n  },\n};', '(line 3)'],
  ['bot.mjs', 'module.exports = {};', 'write `export default'],
  ['bot.txt', 'export default {};', 'Name it .mjs'],
  ['bot.mjs', 'export default { move: (view) => view.scenario.candidates.reverse() };', 'copy a list'],
])('a slip in %s is explained: %#', async (name, text, hint) => {
  const { stdout, stderr } = await folderWith(name, text).run(`eight-alike --bots ${name}`);
  expect(stdout + stderr).toContain(hint);
});
