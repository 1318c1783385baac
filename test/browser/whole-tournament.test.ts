import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { startServer } from '../support/server.ts';
import { tournamentJson } from '../support/tournament.ts';
import { button, reaches, save } from '../support/tournament-page.ts';

test('run a tournament, download its report, and replay a round from its link on a phone', async () => {
  const server = await startServer({ args: ['--base-path', '/game'] });
  const page = await openPage(`${plainHttp(server.url)}/tournament`);
  await page.getByLabel('Rounds').selectOption('10,000');
  await page.getByLabel('Seed').fill('4');
  await expectAccessible(page, 'tournament-setup');
  await button(page, 'Start').click();
  await reaches(page, 'Finished');
  await page.locator('.chart svg').waitFor();
  expect(await page.locator('.interval-name bdi').allTextContents()).toEqual([
    'Lookahead',
    'Sequential optimum',
    'Eager ALG_gen',
    'Blind',
    'ALG_iid',
  ]);
  await expectAccessible(page, 'tournament-result');
  expect(
    readFileSync(await save(page, 'CSV'), 'utf8')
      .trim()
      .split('\n'),
  ).toHaveLength(6);

  const phone = await openPage(page.url(), PHONE);
  await phone.locator('.chart svg').waitFor();
  await expectAccessible(phone, 'tournament-result');
  await phone.getByLabel('Round', { exact: true }).fill('7776');
  await button(phone, 'Replay').click();
  await button(phone, 'Next').click();
  await phone.getByRole('heading', { name: 'Round 7,777' }).waitFor();
  const bots = 'alg-iid,alg-gen-eager,sequential,lookahead,blind';
  const { tables } = await tournamentJson(`safe-or-long-shot --bots ${bots} --seed 4 --replay 7777`);
  await expect
    .poll(() => phone.locator('.lane-value').allTextContents())
    .toEqual(tables[0].map(({ value }) => String(value)));
  await expectAccessible(phone, 'tournament-replay');

  await page.goto(pathToFileURL(await save(page, 'With charts (HTML)')).href);
  await page.getByText('10,000 rounds, seed 4').waitFor();
  await expectAccessible(page, 'tournament-report');
});
