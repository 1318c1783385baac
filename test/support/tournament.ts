import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'vitest';
import { runCli, scratchFolder } from './cli.ts';

/** A scratch folder with these files in it. */
export function folderWith(files) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** The text of a bot file whose move function has this body. */
export const botFile = (body, name = undefined) =>
  `export default { name: ${JSON.stringify(name)},\n move(view) { ${body} } };`;

/** What `shortlist tournament ARGS --json` prints. `args` is split at spaces. */
export async function tournamentJson(args, cwd = undefined) {
  const { code, stdout, stderr } = await runCli(['tournament', ...args.split(' '), '--json'], { cwd });
  expect(code, stderr).toBe(0);
  return JSON.parse(stdout);
}
