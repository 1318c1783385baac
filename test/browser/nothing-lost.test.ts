import { beforeAll, expect, test, vi } from 'vitest';
import { writeChallenge } from '../../client/game/challenge.ts';
import { scenarioHash } from '../../client/lib/scenario-link.ts';
import { DESKTOP, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass, downloadBy } from '../support/classes.ts';
import { button, hireCandidate, sees } from '../support/player.ts';
import { startServer } from '../support/server.ts';

// The pages' code for links reads the browser's languages, and Node 20 has no `navigator`.
vi.hoisted(() => vi.stubGlobal('navigator', { languages: ['en'] }));

let server;
let home;
beforeAll(async () => {
  server = await startServer();
  home = plainHttp(server.url);
});

const progressOf = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('shortlist:progress-1')));

/** Hires without a test in each round that is followed by another, and stops on the board of the last. */
async function reachLastRound(page, rounds) {
  for (let round = 1; round < rounds; round++) {
    await hireCandidate(page, 0);
    await button(page, 'Next round').click();
    await sees(page, `Round ${round + 1} of ${rounds}`);
  }
}

/** Counts the page's requests for persistent storage, which exist only on localhost and over https. */
const countRequestsToPersist = (page) =>
  page.addInitScript(() => {
    window.requestsToPersist = 0;
    StorageManager.prototype.persist = async () => ++window.requestsToPersist > 0;
  });

test('a match is recorded although the script of its result does not load', async () => {
  const page = await openPage(home, PHONE);
  await button(page, 'Play').click();
  await reachLastRound(page, 3);
  await page.route(/assets\/revealed/, (route) => route.abort());
  await page.reload();
  expect((await progressOf(page)).levels[1].best).toBeNull();
  await hireCandidate(page, 0);
  await expect.poll(async () => (await progressOf(page)).levels[1].best).toBeTypeOf('number');
  expect(await page.locator('.recap').count()).toBe(0);
});

test('after a daily, the browser is asked to keep its storage, and nine rounds bring the offer of a file', async () => {
  const page = await openPage(null, PHONE);
  await countRequestsToPersist(page);
  await page.goto(`${server.url}/daily`);
  const rounds = [1, 2, 3, 4].map((at) => ({ id: `EARLY ${at}`, at, level: 1, rating: 1, mistakes: [] }));
  await page.evaluate((stored) => localStorage.setItem('shortlist:progress-1', JSON.stringify(stored)), { rounds });
  await button(page, 'Play').click();
  await reachLastRound(page, 5);
  expect(await page.evaluate(() => window.requestsToPersist)).toBe(0);
  await hireCandidate(page, 0);
  await button(page, 'See the final result').click();
  await sees(page, 'Safari clears it after seven days');
  expect(await page.evaluate(() => window.requestsToPersist)).toBeGreaterThan(0);
  const { text } = await downloadBy(button(page, 'Save to a file'));
  expect(JSON.parse(text).rounds).toHaveLength(9);
  await page.reload();
  await sees(page, '1-day streak');
  expect(await button(page, 'Save to a file').count()).toBe(0);
});

test('a teacher is asked to keep the private link elsewhere, until they say that they have', async () => {
  const { link } = await createClass(server.url, { plan: [{ scenario: 'two-candidates' }] });
  const page = await openPage(null, DESKTOP);
  await countRequestsToPersist(page);
  await page.goto(link('host'));
  await sees(page, 'Keep this console’s link in your notes');
  await expect.poll(() => page.evaluate(() => window.requestsToPersist)).toBe(1);
  await button(page, 'I have kept it').click();
  await page.reload();
  await page.getByRole('tablist').waitFor();
  expect(await button(page, 'I have kept it').count()).toBe(0);
});

test('a challenge’s result is kept under its sender’s name, and the answer carries the player’s own', async () => {
  const challenge = { deal: { level: 1, seed: 'kept', from: 0 }, name: 'Ana', ratings: [0.75] };
  const link = `${server.url}/challenge#${writeChallenge(challenge)}`;
  const page = await openPage(link, { ...PHONE, permissions: ['clipboard-read', 'clipboard-write'] });
  await sees(page, 'Ana challenges you');
  await button(page, 'Accept').click();
  await hireCandidate(page, 0);
  await button(page, 'See the final result').click();
  await page.getByLabel('Your name on a challenge').fill('Ben');
  await button(page, 'Copy a challenge for a friend').click();
  await sees(page, 'Copied');
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await sees(page, 'Ben challenges you');
  await page.goto(`${server.url}/progress`);
  expect(await page.getByRole('row', { name: /^Ana/ }).innerText()).toMatch(/^Ana\s+1\s+\S+%\s+75%$/);
});

test('a friend’s scenario links leave one’s own draft to go back to, also after a reload', async () => {
  const page = await openPage(`${home}/editor`);
  const tests = page.getByLabel('Tests', { exact: true });
  await tests.fill('17');
  for (const count of [5, 6]) {
    const hash = await scenarioHash({ tests: count, candidates: [{ values: [0, 1], count: 2 }] });
    await page.goto('about:blank');
    await page.goto(`${home}/editor${hash}`);
    await expect.poll(() => tests.inputValue()).toBe(String(count));
  }
  await page.reload();
  await button(page, 'Back to my draft').click();
  await expect.poll(() => tests.inputValue()).toBe('17');
});

test('Back and a reload return to the same puzzle', async () => {
  const page = await openPage(`${home}/puzzles`, PHONE);
  await sees(page, 'Find the best move');
  const title = await page.locator('h1').textContent();
  await page.reload();
  await sees(page, title);
  await page.getByRole('link', { name: 'Shortlist' }).click();
  await sees(page, 'Test a few. Hire the best.');
  await page.goBack();
  await expect.poll(() => page.locator('h1').textContent()).toBe(title);
});

test('a tab that is chosen before the result’s first frame is kept through a reload', async () => {
  const page = await openPage(home, PHONE);
  await button(page, 'Play').click();
  await page.evaluate(() => {
    const observer = new MutationObserver(() => {
      const lastTab = document.querySelector('[role="tab"]:last-of-type');
      if (!lastTab) return;
      observer.disconnect();
      lastTab.click();
    });
    observer.observe(document.body, { childList: true, subtree: true });
  });
  await hireCandidate(page, 0);
  await page.getByRole('tab', { name: 'Standings', selected: true }).waitFor();
  await page.reload();
  expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Standings');
});

test('Back and a reload return to the same tab, and to a second try at a mistake', async () => {
  const page = await openPage(home, PHONE);
  const chosenTab = () => page.getByRole('tab', { selected: true }).textContent();
  await button(page, 'Play').click();
  await hireCandidate(page, 0);
  await page.getByRole('tab', { name: 'Standings' }).click();
  await page.getByRole('link', { name: 'Round 1' }).click();
  await sees(page, 'Play this scenario');
  await page.goBack();
  await expect.poll(chosenTab).toBe('Standings');
  await page.locator('.mistake button').last().click();
  await sees(page, 'Find the best move');
  await page.reload();
  await sees(page, 'Find the best move');
  await button(page, 'Back to the result').click();
  await expect.poll(chosenTab).toBe('Standings');
});

test.each([320, 360, 800, 1280])('no name breaks in the middle in Learn, at a width of %i', async (width) => {
  const page = await openPage(`${home}/learn`, { viewport: { width, height: 800 } });
  await sees(page, '3 tests left');
  const brokenWords = await page.locator('.card-name').evaluateAll((names) =>
    names.flatMap((name) => {
      const node = document.createTreeWalker(name, NodeFilter.SHOW_TEXT).nextNode();
      return [...node.data.matchAll(/\S+/g)].map(({ 0: word, index }) => {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        return range.getClientRects().length > 1 ? word : null;
      });
    }),
  );
  expect(new Set(brokenWords)).toEqual(new Set([null]));
});
