import { beforeAll, expect, test } from 'vitest';
import { pack } from '../../client/lib/packed-json.ts';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { button, card, enter, hireCandidate, hostRoom, sees, testCandidate } from '../support/player.ts';
import { fetchAs, openMatch } from '../support/rooms.ts';
import { startServer, startServerWithBudget } from '../support/server.ts';

let server;
let home;
beforeAll(async () => {
  server = await startServer();
  home = plainHttp(server.url);
});

test('the learn page’s example plays by the rules', async () => {
  const page = await openPage(`${home}/learn`, PHONE);
  await sees(page, '50 or more');
  await testCandidate(page, 0);
  const passed = (await card(page, 0).locator('.chip.good').count()) === 1;
  await expectAccessible(page, 'learn');
  await hireCandidate(page, 0);
  await sees(page, 'The true value is');
  expect(Number(await page.locator('.card-amount').textContent()) >= 50).toBe(passed);
  await button(page, 'Draw another applicant').click();
  await sees(page, '3 tests left');
  await page.getByRole('link', { name: 'See how ALG_gen works' }).click();
  await sees(page, 'ALG_gen has n = 90 candidates');
});

test.each([
  {
    locale: 'de-AT',
    language: 'de',
    join: 'Als Ana 2 beitreten',
    taken: 'schon vergeben',
    texts: ['Sichere Bank oder Wagnis', 'Der Absolvent', '52,5', '4 Tests übrig'],
    bot: 'Sequenzielles Optimum',
    review: 'Analyse',
  },
  {
    locale: 'es-ES',
    language: 'es',
    join: 'Entrar como Ana 2',
    taken: 'ya está en uso',
    texts: ['Valor seguro o apuesta', 'El graduado', '52,5', 'Quedan 4 pruebas'],
    bot: 'Óptimo secuencial',
    review: 'Análisis',
  },
])(
  'a browser set to $locale plays in its language, with its numbers',
  async ({ locale, language, join, taken, texts, bot, review }) => {
    const { host, code, url } = await hostRoom(server, { scenario: 'safe-or-long-shot', bots: ['sequential'] });
    await host.must('room:join', { code, name: 'Ana' });
    const page = await openPage(url, { ...PHONE, locale });
    await enter(page, 'Ana');
    await sees(page, taken);
    await button(page, join).click();
    await page.locator('.room-code').waitFor();
    await host.must('room:start');
    for (const text of texts) await sees(page.locator('.play'), text);
    expect(await page.locator('html').getAttribute('lang')).toBe(language);
    await testCandidate(page, 0);
    await expectAccessible(page, `board-${language}`);
    await hireCandidate(page, 0);
    await host.must('round:hire', { round: 1, move: 0, candidate: 0 });
    await sees(page, bot);
    await page.getByRole('tab', { name: review }).click();
    await page.locator('.strategy').first().waitFor();
    await expectAccessible(page, `review-${language}`);
    expect(await page.locator('main').innerText()).not.toMatch(/\b(the|and|you)\b/i);
  },
);

test('a scenario in a link is played as written, whatever its names and numbers', async () => {
  const candidates = [
    { name: `<img src=x>${'W'.repeat(60)}`, cv: 'y'.repeat(300), values: [1e6, 2.5e6, 9e6] },
    { name: 'مرشح', values: [3e6] },
  ];
  const scenario = { name: 'Mine', tests: 12, passShare: 0.3, words: { unit: 'kr' }, candidates };
  const page = await openPage(`${home}/#scenario=1.${pack(scenario)}`, PHONE);
  await sees(page, 'Mine · 3 rounds');
  await button(page, 'Play').click();
  await sees(card(page, 0), '<img src=x>');
  await sees(card(page, 0), 'In the top 30%?');
  await sees(card(page, 1), '3,000,000 kr');
  await expectAccessible(page, 'odd-board');
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
  await expectAccessible(page, 'odd-reveal');
});

test('a damaged link, an unknown round, an unknown page and too large a market each say so', async () => {
  const page = await openPage(`${home}/#scenario=1.AAAA`, DESKTOP);
  await sees(page, 'does not hold a whole scenario');
  await page.getByRole('radio', { name: 'A fixed scenario' }).check();
  await page.getByRole('radio', { name: 'Two finalists' }).check();
  await page.getByRole('radio', { name: 'Market' }).check();
  await page.getByText('Rivals (1)').click();
  await page.getByRole('checkbox', { name: 'Dash (Blind)' }).check();
  await button(page, 'Play').click();
  await sees(page, 'This market seats');
  await expectAccessible(page, 'home-errors');
  await page.goto(`${home}/round/nothing`);
  await sees(page, 'There is no such round');
  await page.goto(`${home}/nothing`);
  await sees(page, 'There is no such page');
  await expectAccessible(page, 'not-found');
});

test('a server with a key asks for it, and a browser without storage still plays', async () => {
  const keyed = await startServer({ args: ['--create-key', 'open sesame'] });
  const page = await openPage(null, PHONE);
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    }),
  );
  await page.goto(plainHttp(keyed.url));
  await button(page, 'Play').click();
  for (const key of ['wrong', 'open sesame']) {
    await page.getByLabel('Key', { exact: true }).fill(key);
    await page.keyboard.press('Enter');
    if (key !== 'wrong') break;
    await sees(page, 'That key was not accepted');
    await expectAccessible(page, 'create-key');
  }
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
  await keyed.stop();
});

test('a round’s page shows the rating that its room gave, although a larger budget would give another', async () => {
  const { url } = await startServerWithBudget(1_000);
  // Against the sequential optimum, hiring after one test is rated 66% or −66%. Solved exactly, it would be 64%.
  const scenario = { tests: 12, candidates: [{ count: 12, family: 'uniform', min: 1, max: 100 }] };
  const { host, seats } = await openMatch(url, { scenario, rounds: 1 });
  await host.must('room:start');
  await seats[0].test(1, 0, 0);
  await seats[0].hire(1, 1, 0);
  const { link, results } = await seats[0].next('round:revealed');
  const [{ skill, rating, basis }] = results;
  expect([basis, Math.abs(rating)]).toEqual(['mean', expect.closeTo(0.66)]);
  expect(await (await fetchAs(url, `api/rounds/${link}/score`)).json()).toEqual({ scored: true, skill, rating, basis });
  expect((await fetchAs(url, `api/rounds/${link}0/score`)).status).toBe(404);
  const page = await openPage(`${plainHttp(url)}/round/${link}`);
  await sees(page.locator('.outcome'), rating > 0 ? /66\s?%/ : /−66\s?%/);
  await sees(page, 'includes some luck');
});
