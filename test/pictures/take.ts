// `npm run pictures` takes the pictures in docs/images. It uses the tests' runner for their servers and browser.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, test } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { openPage, plainHttp } from '../support/browser.ts';
import { createClass, joinStudents, playRound } from '../support/classes.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { PEOPLE, platformFor } from '../support/launches.ts';
import { button, sees } from '../support/player.ts';
import { startServer } from '../support/server.ts';

const LAPTOP = { viewport: { width: 1100, height: 700 } };
const SCREEN = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 360, height: 640 }, deviceScaleFactor: 1.5, isMobile: true };

let server;
beforeAll(async () => {
  server = await startServer();
});

const save = (pageOrPart, name) => pageOrPart.screenshot({ path: packagePath(`docs/images/${name}.png`) });

/** The pause keeps the next click from counting as a double click. */
async function testCandidate(page, candidate) {
  await page.locator('button.test').nth(candidate).click();
  await page.waitForTimeout(800);
}

/** A player who has cleared three levels, and has made the first test of the fourth. */
async function startRound(device) {
  const page = await openPage(null, device);
  const cleared = { dealt: 3, best: 1 };
  const progress = { seed: 'pictures', levels: { 1: cleared, 2: cleared, 3: cleared } };
  await page.addInitScript((text) => localStorage.setItem('shortlist:progress-1', text), JSON.stringify(progress));
  await page.goto(server.url);
  await button(page, 'Play').click();
  await button(page, /^Skip/).click();
  await page.waitForTimeout(800);
  await testCandidate(page, 3);
  return page;
}

test('a round, its result and its review', async () => {
  await save(await startRound(LAPTOP), 'board');
  const phone = await startRound(PHONE);
  const screens = [await phone.screenshot()];
  for (const candidate of [1, 2, 4]) await testCandidate(phone, candidate);
  const cards = await phone.locator('[data-candidate]').allInnerTexts();
  const means = cards.map((text) => Number(/average\s+([\d.]+)/.exec(text)?.[1] ?? 0));
  await phone
    .locator('.hire')
    .nth(means.indexOf(Math.max(...means)))
    .click();
  await button(phone, 'See the better move').waitFor();
  await phone.waitForTimeout(800);
  screens.push(await phone.screenshot());
  await button(phone, 'See the better move').click();
  await phone.locator('.comment .strategy').first().waitFor();
  await phone.waitForTimeout(800);
  screens.push(await phone.screenshot());

  const sheet = await openPage(null, { viewport: { width: 3 * 540 + 2 * 24, height: 960 } });
  const tags = screens.map((png) => `<img src="data:image/png;base64,${png.toString('base64')}">`);
  await sheet.setContent(`<body style="margin: 0; display: flex; gap: 24px">${tags.join('')}</body>`);
  await save(sheet, 'game');
});

test('the projector and the debrief', async () => {
  const { url } = await startServer({ args: ['--public-url', 'http://192.168.1.20:3000'] });
  const plan = ['dark-horse', 'five-finalists', 'safe-or-long-shot'].map((scenario) => ({ scenario }));
  const { host, code, link } = await createClass(url, { title: 'Where to look', plan, bots: ['sequential', 'random'] });
  const students = await joinStudents(url, code, 24);
  const screen = await openPage(link('projector'), SCREEN);
  await sees(screen, '24 students are in');
  await save(screen, 'projector');
  for (const _ of plan) await playRound(host, students);
  await screen.goto(link('debrief'));
  await sees(screen, 'Sequential optimum');
  await save(screen, 'debrief');
});

test('graded homework', async () => {
  const page = await openPage(`${plainHttp(server.url)}/teach/new`, { viewport: { width: 1100, height: 1400 } });
  await page.getByLabel('Title').fill('Homework 1');
  await page.getByLabel('Homework', { exact: true }).check();
  await page.getByLabel('Graded', { exact: true }).check();
  await page.getByLabel('Hold reviews back').check();
  await button(page, 'Add a roster').click();
  await page.locator('input[type=file]').setInputFiles(packagePath('docs/examples/class-list.csv'));
  await button(page, 'Use this roster').click();
  await save(page.locator('.set-up .panel').first(), 'homework');
  await button(page, 'Create the class').click();
  await button(page, 'Close now').click();
  await button(page.getByRole('dialog'), 'Close now').click();
  await page.getByRole('tab', { name: 'Files' }).click();
  await save(page.locator('.panel', { has: button(page, 'Download the grade file') }).last(), 'grade-file');
});

test('the offer of a tunnel, a course’s dialog and an algorithm', async () => {
  const page = await openPage(`${server.url}/teach`, { viewport: { width: 1100, height: 420 } });
  await button(page, 'Use a tunnel').waitFor();
  await save(page, 'tunnel');

  const platform = await platformFor(plainHttp(server.url), ['--data', server.data]);
  const dialog = await openPage(platform.page('t', platform.addCourse(PEOPLE)).replace('/page', '/start'), LAPTOP);
  await sees(dialog, 'Choose what the class plays');
  await save(dialog, 'course');

  const steps = await openPage(`${server.url}/algorithms/alg-iid#seed=1`, SCREEN);
  for (let i = 0; i < 5; i++) await button(steps, 'Next').click();
  await save(steps, 'algorithm');
});

test('the report on the first bot', async () => {
  const cwd = scratchFolder();
  const guide = readFileSync(packagePath('docs/guides/first-bot.md'), 'utf8');
  writeFileSync(join(cwd, 'my-bot.mjs'), /```js.*?\n(.*?)```/s.exec(guide)[1]);
  await runCli(/(?<=npx shortlist ).*--html.*/.exec(guide)[0].split(' '), { cwd });
  await save(await openPage(pathToFileURL(join(cwd, 'report.html')).href, LAPTOP), 'report');
});
