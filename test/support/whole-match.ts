import { expect } from 'vitest';
import { expectAccessible, openPage, plainHttp } from './browser.ts';
import { button, card, fixedGame, hireCandidate, sees, testCandidate } from './player.ts';
import { startServer } from './server.ts';

const tab = (page, name) => page.getByRole('tab', { name }).click();

/** Plays a match on a fixed scenario against the three bots, from the first page to a second match. */
export async function playWholeMatch(device) {
  const page = await openPage(fixedGame(plainHttp((await startServer()).url)), device);
  await button(page, 'Play').waitFor();
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await expectAccessible(page, 'custom');
  await button(page, 'Play').click();
  await sees(page, '4 tests left');
  await sees(card(page, 0), 'About 60 or more');
  await testCandidate(page, 0);
  await testCandidate(page, 1);
  await expectAccessible(page, 'board');

  await button(page, 'Hire: The veteran').click();
  await sees(page, 'You still have 2 tests');
  await expectAccessible(page, 'confirm');
  await button(page, 'Not yet').click();
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
  expect(await page.locator('.lane-name').allTextContents()).toEqual(
    expect.arrayContaining(['You', 'Streak (ALG_iid)', 'Prof (ALG_gen)', 'Domino (Sequential optimum)']),
  );
  expect(await page.locator('.board .histogram-pin').count()).toBe(5);
  await page.getByRole('radio', { name: 'Prof (ALG_gen)' }).check();
  await sees(page, 'With 50 tests or fewer it does not test');
  await expectAccessible(page, 'reveal');

  await tab(page, 'Review');
  await page.getByText('Expected score, move by move').click();
  await page.locator('.chart svg').waitFor();
  await page.getByRole('radio', { name: /^Move 1 of 3: Cost/ }).check();
  await sees(page, 'Decisions are rated exactly');
  await sees(page.locator('.comment'), /That plan averages [\d.]+, against [\d.]+/);
  await expectAccessible(page, 'fixed-review');

  await tab(page, 'Standings');
  await sees(page, 'Your rounds');
  await expectAccessible(page, 'standings');

  for (const round of [2, 3]) {
    await button(page, 'Next round').click();
    await sees(page.locator('.play'), `Round ${round} of 3`);
    await hireCandidate(page, 1);
  }
  await button(page, 'See the final result').click();
  await sees(page, /wins? the match|share first place/);
  await button(page, 'Play again').click();
  await sees(page.locator('.play'), 'Round 1 of 3');
}
