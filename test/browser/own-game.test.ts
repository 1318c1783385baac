import { beforeAll, expect, test, vi } from 'vitest';
import { readScenarioHash, scenarioHash } from '../../client/lib/scenario-link.ts';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { button, card, enter, hireCandidate, hostRoom, joinAs, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

// The pages' code for links reads the browser's languages, and Node 20 has no `navigator`.
vi.hoisted(() => vi.stubGlobal('navigator', { languages: ['en'] }));

let server;
let home;
beforeAll(async () => {
  server = await startServer();
  home = plainHttp(server.url);
});

const field = (page, name) => page.getByLabel(name, { exact: true });
const radio = (page, name) => page.getByRole('radio', { name, exact: true });
const twoLike = (values) => [{ values, count: 2 }];

/** The scenario that the editor's link to a tournament holds. */
async function linkedScenario(page) {
  const links = page.getByRole('region').filter({ has: button(page, 'Download') });
  const href = await links.locator('a[href^=tournament]').getAttribute('href');
  return readScenarioHash(href.slice(href.indexOf('#')));
}

async function playAlone(scenario) {
  const page = await openPage(`${home}/custom${await scenarioHash(scenario)}`, PHONE);
  await sees(page, 'Edit this scenario');
  await button(page, 'Play').click();
  await page.locator('.controls').first().waitFor();
  return page;
}

test.each([
  ['Pass share (%)', '99'],
  ['Tests', '1234567'],
  // The field allows this many, and the scenario as a whole does not.
  ['How many', '10000'],
])('the editor’s link holds no part of a refused number in “%s”', async (name, text) => {
  const scenario = { tests: 3, passShare: 0.4, candidates: [...twoLike([0, 10]), ...twoLike([4, 6])] };
  const page = await openPage(`${home}/editor${await scenarioHash(scenario)}`);
  await expect.poll(() => linkedScenario(page)).toEqual(scenario);
  const before = await field(page, name).inputValue();
  await field(page, name).selectText();
  await field(page, name).pressSequentially(text);
  await sees(page, `Until then it stays ${before}.`);
  await expect.poll(() => linkedScenario(page)).toEqual(scenario);
  await field(page, name).blur();
  await expect.poll(() => field(page, name).inputValue()).toBe(before);
});

test('an imported table does not keep the sample’s title and story', async () => {
  const page = await openPage(`${home}/editor`);
  await expect.poll(() => linkedScenario(page)).toHaveProperty('story');
  await button(page, 'Import').click();
  await field(page, 'Or paste cells from a spreadsheet').fill('Sure\tRisky\n50\t0\n\t100');
  await button(page, 'Read the pasted text').click();
  await button(page, 'Replace my candidates').click();
  await expect.poll(async () => (await linkedScenario(page)).candidates[0].name).toBe('Sure');
  const { name, story, lesson } = await linkedScenario(page);
  expect([name, story, lesson]).toEqual([undefined, undefined, undefined]);
});

test.each([2.5, 0.4])('a price of %d is shown as it is', async (testCost) => {
  const page = await playAlone({ tests: 2, testCost, candidates: twoLike([0, 1000]) });
  await sees(page, `Each test takes ${testCost} off your score`);
  await testCandidate(page, 0);
  expect(await page.getByText(/^Spent:/).textContent()).toBe(`Spent: ${testCost}`);
});

test.each([3, 30])('bars at 0.3 and 0.34 read differently among %i other values', async (others) => {
  const values = [0, 0.3, 0.34, ...Array.from({ length: others - 1 }, (_, i) => 10 * (i + 1))];
  const page = await playAlone({ tests: 1, bar: 'chosen', candidates: twoLike(values) });
  const bar = card(page, 0).getByRole('slider');
  await bar.press('Home');
  await expect.poll(() => bar.getAttribute('aria-valuetext')).toMatch(/^0\.3 or more/);
  await bar.press('ArrowRight');
  await expect.poll(() => bar.getAttribute('aria-valuetext')).toMatch(/^0\.34 or more/);
});

test('a screen reader is given enough digits to tell a card’s values apart', async () => {
  const page = await playAlone({ tests: 1, candidates: twoLike([100.2, 100.4]) });
  const text = await card(page, 0).locator('.histogram svg').getAttribute('aria-label');
  expect(text).toBe('Chances: 100.2: 50%; 100.4: 50%');
});

test('a friend finishes and repeats a match whose host has left, and both are on its result', async () => {
  const ana = await openPage(`${home}/custom`, DESKTOP);
  await ana.getByRole('group', { name: 'Rounds' }).getByRole('radio', { name: '1', exact: true }).check();
  await button(ana, 'Play with friends').click();
  await sees(ana, 'Your name');
  await enter(ana, 'Ana');
  await sees(ana, 'Copy the link');
  const ben = await joinAs(ana.url(), 'Ben', PHONE, (fresh) => fresh.clock.install());
  await button(ana, 'Start the game').click();
  await testCandidate(ana, 0);
  await ana.close();

  /** Puts the page's clock forward until the step is offered, and takes it. */
  const takeOver = async (step) => {
    const offered = () => ben.clock.fastForward(10_000).then(() => button(ben, step).isVisible());
    await expect.poll(offered).toBe(true);
    await button(ben, step).click();
  };
  await hireCandidate(ben, 0);
  await takeOver('End the round now');
  await sees(ben.locator('.scoreboard'), 'Ana');
  await button(ben, 'See the final result').click();
  await sees(ben.locator('.scoreboard'), 'Points per round');
  await sees(ben.locator('.scoreboard'), 'Ana');
  await takeOver('Play again');
  await sees(ben, 'Round 1 of 1');
  await hireCandidate(ben, 0);
  await takeOver('End the round now');
  await ben.getByRole('tab', { name: 'Standings' }).click();
  await expect.poll(() => ben.getByRole('link', { name: /^Round \d/ }).allTextContents()).toEqual(['Round 1']);
});

test('a round’s result lists a friend, although more bots than it has room for did better', async () => {
  const bots = ['optimal', 'sequential', 'lookahead', 'blind'];
  const scenario = { tests: 1, candidates: [{ values: [1, 2] }, ...twoLike([50, 100])] };
  const { host, url } = await hostRoom(server, { scenario, bots, rank: 'rating' });
  const [ana, ben] = [await joinAs(url, 'Ana'), await joinAs(url, 'Ben')];
  await host.must('room:start');
  for (const page of [ana, ben]) await hireCandidate(page, 0);
  await sees(ana.locator('.scoreboard'), 'Ben');
  expect(await ana.locator('.scoreboard tbody tr').count()).toBe(4);
});

test('a market round that the clock played is not announced as won', async () => {
  // The first firm's clock takes the sure 100, which leaves less for the other.
  const scenario = { tests: 1, candidates: [{ values: [100] }, ...twoLike([1, 2])] };
  const { host, url } = await hostRoom(server, { scenario, mode: 'market', seconds: 1, bots: ['rival'] });
  const page = await joinAs(url, 'Ana');
  await host.must('room:start');
  await sees(page, 'The clock chose for you, so you cannot win this round.');
  expect(await page.locator('.scoreboard .you .numeric').textContent()).toBe('100');
});

test.each([
  ['custom', { bar: 'chosen' }, 'A market cannot be played with a bar that you set'],
  ['custom', { hires: 2 }, 'too few candidates for two firms'],
  ['tournament', { order: 'no-return' }, 'or without return'],
  ['tournament', { hires: 2 }, 'too few candidates for two firms'],
])('the page %s offers no market under %o, and says why', async (path, rules, reason) => {
  const hash = await scenarioHash({ tests: 2, candidates: [{ values: [0, 5, 10], count: 3 }], ...rules });
  const page = await openPage(`${home}/${path}${hash}`);
  await sees(page, reason);
  expect([await radio(page, 'Side by side').isChecked(), await radio(page, 'Market').count()]).toEqual([true, 0]);
});

test('a market that was chosen gives way to a level that forbids it, with the cause in German', async () => {
  const page = await openPage(`${home}/custom`, { ...PHONE, locale: 'de-DE' });
  await radio(page, 'Markt').check();
  await radio(page, '8').check();
  await sees(page, /Markt.*Hürde/);
  expect(await radio(page, 'Markt').count()).toBe(0);
});

test('on a phone, every figure of a tournament’s tables is on the screen, under its heading', async () => {
  const page = await openPage(`${home}/tournament`, PHONE);
  await page.getByLabel('Rounds').selectOption('100');
  await button(page, 'Start').click();
  await page.getByRole('status').getByText('Finished', { exact: true }).waitFor();
  for (const summary of await page.locator('details:not([open]) summary').elementHandles()) await summary.click();
  const cells = await page.locator('.tournament-sheet td').evaluateAll((all) =>
    all.map((cell) => ({
      right: cell.getBoundingClientRect().right,
      heading: getComputedStyle(cell, '::before').content,
    })),
  );
  expect(cells.length).toBeGreaterThan(20);
  expect(cells.filter(({ right, heading }) => right > PHONE.viewport.width || heading === 'none')).toEqual([]);
  await expectAccessible(page, 'tournament-tables');
});
