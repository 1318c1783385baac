import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { runCli } from '../support/cli.ts';
import {
  button,
  card,
  enter,
  fixedGame,
  hireCandidate,
  hostRoom,
  joinAs,
  sees,
  tapWire,
  testCandidate,
} from '../support/player.ts';
import { startServer } from '../support/server.ts';

let server;
let home;
beforeAll(async () => {
  server = await startServer();
  home = plainHttp(server.url);
});

const tab = (page, name) => page.getByRole('tab', { name }).click();

test('two browsers play one room, and a second tab keeps in step', async () => {
  const ana = await openPage(`${home}/#scenario=two-candidates`, DESKTOP);
  await button(ana, 'Play with friends').click();
  await sees(ana, 'Your name');
  await enter(ana, 'Ana');
  await button(ana, 'Copy the link').click();
  await sees(ana, 'Copied');
  const code = await ana.locator('.room-code').textContent();
  expect(await ana.locator('.invite-link').textContent()).toBe(`${home}/room/${code}`);

  const ben = await openPage(home, PHONE);
  await enter(ben, ` ${code.toLowerCase()} `);
  await sees(ben, 'Your name');
  await enter(ben, 'Ben');
  await sees(ana, 'Ben');
  await expectAccessible(ana, 'lobby');
  await button(ana, 'Start the game').click();

  const spare = await ana.context().newPage();
  await spare.goto(ana.url());
  await testCandidate(ana, 0);
  await sees(spare, '2 tests left');
  await testCandidate(spare, 1);
  await sees(ana, '1 test left');
  await hireCandidate(ana, 0);
  await sees(spare, '1 of 2 have chosen');
  await sees(ana.locator('.friends'), 'thinking, after 0 moves');
  await expectAccessible(ana, 'waiting');

  await sees(ben, '3 tests left');
  await hireCandidate(ben, 1);
  await sees(ana.locator('.lanes'), 'Ben');
  await sees(ben.locator('.lanes'), 'Ana');
  const values = (page) => page.locator('.card-amount').allTextContents();
  expect(await values(ben)).toEqual(await values(ana));
  await button(spare, 'Next round').click();
  await sees(ben.locator('.play'), 'Round 2 of 3');
});

test('a round can be played by keyboard alone, and its answers are announced', async () => {
  const page = await openPage(fixedGame(home), DESKTOP);
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);
  const press = async (name) => {
    await page.getByRole('button', { name, exact: true, disabled: false }).first().waitFor();
    for (let tabs = 0; tabs < 30 && (await focused()) !== name; tabs++) await page.keyboard.press('Tab');
    expect(await focused()).toBe(name);
    await page.keyboard.press('Enter');
  };
  await press('Play');
  await press('Test: The founder');
  const said = page.getByRole('status').filter({ hasText: 'The founder' });
  expect(await said.textContent()).toMatch(/^The founder (passed, .* Average now 86\.7|failed, .* Average now 3\.3)\./);
  expect(await focused()).toBe('Test: The founder');
  await press('Hire: The founder');
  await press('Hire');
  await expect.poll(() => page.evaluate(() => document.activeElement.matches('.outcome h1'))).toBe(true);
  await press('Next round');
  await sees(page.locator('.play'), 'Round 2 of 3');
});

test('the board works with a hundred candidates, where skill is the mean', async () => {
  const page = await openPage(`${home}/#scenario=big-search`, PHONE);
  await button(page, 'Play').click();
  for (const candidate of [0, 1, 99]) await testCandidate(page, candidate);
  await button(page, /★/).click();
  expect(await page.locator('.card-amount').textContent()).toMatch(/^(75|50)\.5$/);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1_000);
  await expectAccessible(page, 'hundred');
  await hireCandidate(page, 99);
  await sees(page, 'Fair draw');
  await expectAccessible(page, 'hundred-reveal');
  // An estimated rating includes luck, so the page must not grade it or say that luck is left out.
  await sees(page, /rated by the average of your pick.*includes some luck/);
  expect(await page.locator('.outcome h1').textContent()).toMatch(/^Hired: /);
  expect(await page.locator('.outcome').textContent()).not.toMatch(/not luck|Decisions like yours/);
  await tab(page, 'Review');
  await sees(page, /Perfect play earns between [\d.]+ and [\d.]+ on average/);
  await sees(page, 'At least one move was a mistake');
  const hirePassed = (await page.locator('.outcome').textContent()).includes('expect 75.5');
  const reason = hirePassed
    ? 'It was too early to pick'
    : 'Applicant \\d+ averaged (75|50)\\.5, and Applicant 100 only 25\\.5';
  await sees(page, new RegExp(`^Move 4 “Hire: .*” gave up between .* ${reason}\\. “Test: .*” does better.$`));
  await sees(page, 'No other move can be proven to be a mistake.');
  await expectAccessible(page, 'hundred-review');
});

test('practice shows each move’s worth, and following it is flawless; the round has a page and a file', async () => {
  const page = await openPage(`${home}/#scenario=two-candidates`, DESKTOP);
  await page.getByLabel('Practice').check();
  await button(page, 'Play').click();
  // The paper's Example 1: three tests are worth 17/24.
  await sees(page, 'worth 0.708');
  await expectAccessible(page, 'practice');
  for (let left = 3; left >= 0; left--) {
    await sees(page.locator('.budget'), new RegExp(`^${left} tests? left`));
    const best = page.locator('.move-note:has(.good)').first();
    const isTest = await best.evaluate((note) => note.nextElementSibling !== null);
    const candidate = await best.evaluate((note) => note.closest('.card').dataset.candidate);
    await (isTest ? testCandidate : hireCandidate)(page, candidate);
    if (!isTest) break;
  }
  const lanes = () => page.locator('.lane').allTextContents();
  await button(page, 'What would each bot have done?').click();
  await expect.poll(async () => (await lanes()).length).toBe(10);
  await page.getByRole('link', { name: 'Open this round’s page' }).click();
  await sees(page, 'Practice round');
  await tab(page, 'Review');
  await sees(page, 'Perfect play!');
  await sees(page.locator('.scoreboard'), /^100%$/);
  await page.locator('.strategy').waitFor();
  await tab(page, 'The reveal');
  await expectAccessible(page, 'round');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save this round as a file').click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).practice).toBe(true);
  expect((await runCli(['verify', await download.path()])).code).toBe(0);
});

test.each([
  ['a seed other than the one promised', /("round:started".*?"view".*?"commitment":")\w{4}/, '$1----'],
  [
    'an answer that the seed does not give',
    /("you":true[^}]*?"answers":\[\{"candidate":0,"passed":)(\w+)/,
    (_, head, passed) => head + (passed === 'false'),
  ],
])('the browser catches %s', async (_, pattern, replacement) => {
  const { host, url } = await hostRoom(server, { scenario: 'two-candidates' });
  const page = await joinAs(url, 'Ana', PHONE, async (fresh) => {
    (await tapWire(fresh)).down = (frame) => frame.replace(pattern, replacement);
  });
  await host.must('room:start');
  await testCandidate(page, 0);
  await hireCandidate(page, 0);
  await sees(page, 'Do not trust this round');
});

test('a market shows turns, rivals’ interest and hires, in the scenario’s own words', async () => {
  const { host, url } = await hostRoom(server, {
    scenario: 'posted-prices',
    mode: 'market',
    seconds: 300,
    bots: ['random'],
  });
  const ana = await joinAs(url, 'Ana', PHONE);
  const ben = await joinAs(url, 'Ben', DESKTOP);
  await host.must('room:start');
  await sees(ana, 'Your turn');
  await sees(ben, 'Ana is choosing');
  expect(await button(ben, 'Quote: The museum').getAttribute('aria-disabled')).toBe('true');
  await testCandidate(ana, 1);
  await sees(ana.locator('.caption'), /: (Yes|No)\./);
  await sees(card(ben, 1), 'Ana ×1');
  expect(await card(ben, 1).locator('.chip:has(svg)').count()).toBe(0);
  await hireCandidate(ben, 1);
  await sees(card(ana, 1), 'Sold: Ben');
  await sees(ana, 'Your turn');
  expect(await ana.getByRole('timer').textContent()).toMatch(/[45]:\d\d$/);
  expect(await ana.locator('main').innerText()).not.toMatch(/\b(hire|test|candidate)/i);
  await expectAccessible(ana, 'market');
  await hireCandidate(ana, 0);
  await sees(ben, 'Fair draw');
  await ben.getByRole('slider').fill('1');
  expect(await ben.locator('.lane-value').allTextContents()).toEqual(['…', '…', '…']);
  await ben.getByRole('slider').fill('2');
  await sees(card(ben, 1), 'Sold');
  await expectAccessible(ben, 'market-reveal');
  expect(await ben.getByRole('tab').allTextContents()).toEqual(['The reveal', 'Standings']);
});

test('under the sequential order, earlier flats can be rented but not inspected', async () => {
  const page = await openPage(`${home}/#scenario=flat-viewing`, DESKTOP);
  await button(page, 'Play').click();
  await card(page, 4).locator('.test').click();
  await sees(page.locator('dialog'), 'This skips 4 flats');
  await button(page, 'Not yet').click();
  await testCandidate(page, 4);
  await sees(page, '4 looks left');
  await sees(card(page, 0), 'Left behind');
  expect(await button(page, 'Inspect: The attic').getAttribute('aria-disabled')).toBe('true');
  await expectAccessible(page, 'sequential');
  await hireCandidate(page, 0);
  await tab(page, 'Review');
  await page.getByRole('radio', { name: /^Move 1 of 2/ }).check();
  await sees(page, 'can no longer be tested');
});

test('a small laptop shows every button of the first board without scrolling', async () => {
  const page = await openPage(fixedGame(home), { viewport: { width: 1280, height: 720 } });
  await button(page, 'Play').click();
  await testCandidate(page, 0);
  const bottoms = await page
    .locator('.card .hire')
    .evaluateAll((all) => all.map((hire) => hire.getBoundingClientRect().bottom));
  expect(bottoms.map((bottom) => bottom <= 720)).toEqual(Array(5).fill(true));
  await expectAccessible(page, 'board-short');
});

test.each([3, 40])('a scenario’s longest words stay inside each of %i cards', async (count) => {
  const words = { testAction: 'Ask for one more reference now', hireAction: 'Arbeitsvertragsunterzeichnung' };
  const scenario = { tests: 2, words, candidates: [{ values: [1, 9], count }] };
  const { host, url } = await hostRoom(server, { scenario });
  const page = await joinAs(url, 'Ana');
  await host.must('room:start');
  await testCandidate(page, 0);
  const spills = (all) => all.filter((part) => part.scrollWidth > part.clientWidth).map((part) => part.className);
  expect(await page.locator('.card, .card .button').evaluateAll(spills)).toEqual([]);
  await expectAccessible(page, `board-words-${count}`);
});
