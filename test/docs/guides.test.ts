import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { startServer } from '../support/server.ts';

const blocksOf = (page) =>
  [...readFileSync(packagePath(`docs/${page}.md`), 'utf8').matchAll(/```(\w+) ?(\S*)\n(.*?)```/gs)].map(
    ([, language, file, text]) => ({ language, file, text }),
  );

/** Each line that a page shows must be printed, up to its first ellipsis. */
function expectShown(shown, printed) {
  const lines = shown.split('\n').map((line) => line.split('…')[0].trimEnd());
  expect(
    lines.filter((line) => !printed.includes(line)),
    printed,
  ).toEqual([]);
}

test.each([
  'guides/first-bot',
  'guides/studying-the-algorithms',
  'guides/course-platform',
  'algorithms',
  'deals',
  'research',
])('the commands in %s run in order, and print what the page shows', async (page) => {
  const cwd = scratchFolder();
  // The guide to course platforms starts from a server that has its data folder.
  if (page === 'guides/course-platform') await startServer({ data: join(cwd, 'shortlist-data') });
  let printed = null;
  for (const { language, file, text } of blocksOf(page)) {
    if (file) writeFileSync(join(cwd, file), text);
    if (language === 'text') expectShown(text, printed);
    if (language !== 'sh') continue;
    for (const command of text.match(/(?<=^(npx )?shortlist )[^#\n]+/gm)) {
      // A search without a number of tries would run for 20 seconds.
      const limit = /^hardest(?!.*--tries)/.test(command) ? ['--tries', '200'] : [];
      const { code, stdout, stderr } = await runCli([...command.trim().split(' '), ...limit], { cwd });
      expect(code, `${command}: ${stderr}`).toBe(0);
      printed = stdout;
    }
  }
  expect(printed).not.toBeNull();
});

test('the check prints what the guide to going online shows', async () => {
  const { url } = await startServer();
  const { stdout } = await runCli(['check', url]);
  const [{ text }] = blocksOf('guides/going-online').filter(({ language }) => language === 'text');
  // The certificate and the client's address differ on loopback.
  expectShown(text.replaceAll('https://shortlist.example.edu', url).replace(/It is trusted|198\.51/g, '…'), stdout);
});

test('the class list for a trial is read whole', async () => {
  const { stdout } = await runCli(['roster', packagePath('docs/examples/class-list.csv'), '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    students: [{ id: '00451' }, { id: '00452' }, { id: '00453' }],
    notes: [],
  });
});
