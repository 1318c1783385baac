import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCli, scratchFolder } from '../../support/cli.ts';

it.each([
  ['solve', '--only', 'blind'],
  ['tournament', '--rounds', '10'],
])('%s lists the flags that answer a question, takes one, and prints the notes', async (command, ...flags) => {
  const path = join(scratchFolder(), 'scores.csv');
  writeFileSync(path, 'A;B\n1.250;5\nTotal;5\n');
  const asked = await runCli([command, path, ...flags, '--json']);
  expect(asked).toMatchObject({ code: 2, stdout: '', stderr: expect.stringMatching(/--decimal comma .* 1250/) });
  const { code, stdout, stderr } = await runCli([command, path, ...flags, '--json', '--decimal', 'comma']);
  expect([code, JSON.parse(stdout).version]).toEqual([0, 1]);
  expect(stderr).toMatch(/^note: .*scores.csv: Row 3: left out/);
});
