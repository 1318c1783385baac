import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import { startServer } from '../support/server.ts';
import { botFile, tournamentJson } from '../support/tournament.ts';
import { button, reaches, save } from '../support/tournament-page.ts';

let server;
beforeAll(async () => {
  server = await startServer({ args: ['--base-path', '/game'] });
});

const open = (path, device = DESKTOP) => openPage(`${plainHttp(server.url)}/${path}`, device);

async function runBot(page, source) {
  await page.getByLabel('Your bot').fill(source);
  await page.getByLabel('Your bot').press('Control+Enter');
}

test('a long market narrows as it is watched, rides out a lost connection, and stops for its creator only', async () => {
  const page = await open('tournament#scenario=eight-alike');
  await page.getByText('Market', { exact: true }).click();
  await page.getByLabel('Rounds').selectOption('10,000,000');
  await button(page, 'Start').click();
  const margin = async () => Number((await page.locator('.interval-figure').first().textContent()).split('±')[1]);
  const first = await margin();
  await expect.poll(margin).toBeLessThan(first);
  await page.context().setOffline(true);
  await page.getByText('No connection').waitFor();
  await page.context().setOffline(false);
  await page.getByText('No connection').waitFor({ state: 'hidden' });

  const visitor = await openPage(page.url(), PHONE);
  await reaches(visitor, 'Playing');
  expect(await button(visitor, 'Stop').count()).toBe(0);
  await expectAccessible(visitor, 'tournament-running');
  await button(page, 'Stop').click();
  await reaches(visitor, 'Stopped');
  await button(page, 'Replay').click();
  await page.getByLabel('Who moves first').selectOption('Blind');
  await expect
    .poll(() => page.locator('.lane-name').allTextContents())
    .toEqual(['Blind', expect.any(String), expect.any(String)]);
  await expectAccessible(page, 'tournament-market-replay');
});

test('a wrong link and an empty field of bots are explained', async () => {
  const page = await open('tournament/0123456789abcdef', PHONE);
  await page.getByRole('heading', { name: 'There is no such tournament' }).waitFor();
  await page.getByRole('link', { name: 'New tournament' }).click();
  await button(page, 'Start').waitFor();
  for (const box of await page.getByRole('checkbox').all()) await box.uncheck();
  await button(page, 'Start').click();
  await page.getByRole('alert').getByText('at least one bot').waitFor();
  await expectAccessible(page, 'tournament-setup');
});

test('a student’s bot plays in the browser as its downloaded file does on the command line', async () => {
  const page = await open('tournament/write');
  const sent = [];
  page.context().on('request', (request) => request.method() !== 'GET' && sent.push(request.url()));
  await button(page, 'Run my bot').click();
  await reaches(page, 'Finished');
  await page.locator('.chart svg').waitFor();
  await expectAccessible(page, 'tournament-write');

  await runBot(page, botFile('return { hire: Math.floor(5 * view.random()) };', '<b>Dice</b>'));
  await page.locator('.interval.own').getByText('<b>Dice</b>').waitFor();
  await reaches(page, 'Finished');
  const { bots } = JSON.parse(readFileSync(await save(page, 'JSON'), 'utf8'));
  const file = await save(page, 'Download as a file');
  const expected = await tournamentJson(`safe-or-long-shot --bots ${file},alg-iid,sequential,lookahead,blind --seed 1`);
  expect(bots.map(({ mean }) => mean)).toEqual(expected.bots.map(({ mean }) => mean));
  expect(sent).toEqual([]);
  await page.reload();
  expect(await page.getByLabel('Your bot').textContent()).toContain('Dice');
});

test('a student is told of a slip, an error and a hang, and can replay the round', async () => {
  const page = await open('tournament/write', PHONE);
  const alert = (text) => page.getByRole('alert').getByText(text).waitFor();
  await runBot(page, 'export default {\n  move() {\n    return { hire 0 };\n  },\n};');
  await alert(/SyntaxError.*\(line 3\)/);
  await runBot(page, 'export default 5;');
  await alert('no move function');
  await runBot(page, 'for (;;);');
  await alert('did not finish loading within 3 s');

  const faulty = botFile(`
    if (view.testsLeft === 4) return { test: 4 };
    console.log('founder', view.candidates[4].passes);
    const luck = view.random();
    if (luck > 0.99) view.nobody.mean;
    while (luck < 0.001);
    return { hire: 0 };`);
  await runBot(page, faulty);
  await reaches(page, 'Finished');
  await page
    .getByText(/forfeited round \d+\. It threw TypeError.*\(line 6\)/)
    .first()
    .waitFor();
  const hang = await page.getByText('It did not move within 3 s').textContent();
  const file = await save(page, 'Download as a file');
  const { stdout } = await runCli([
    'tournament',
    'safe-or-long-shot',
    '--bots',
    file,
    '--seed',
    '1',
    '--move-seconds',
    '0.5',
  ]);
  expect(stdout).toContain(/forfeited from round \d+ on/.exec(hang)[0]);
  await expectAccessible(page, 'tournament-forfeits');

  await page
    .getByRole('button', { name: /^Replay round/ })
    .first()
    .click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText('It threw TypeError').waitFor();
  expect(await dialog.locator('.bot-printed').textContent()).toMatch(/^founder [01]$/);
});

test.each([
  ['tournament/write', 'Your bot', (field) => field.innerText()],
  ['editor', 'Title', (field) => field.inputValue()],
])('two tabs on %s each keep their own draft, and a third starts from the latest', async (path, label, read) => {
  const first = await open(path);
  const another = async () => {
    const page = await first.context().newPage();
    await page.goto(first.url());
    return page;
  };
  const field = (page) => page.getByLabel(label, { exact: true });
  const second = await another();
  await field(first).fill('one');
  await field(second).fill('two');
  await Promise.all([first.reload(), second.reload()]);
  const pages = [first, second, await another()];
  expect(await Promise.all(pages.map((page) => read(field(page))))).toEqual(['one', 'two', 'two']);
});
