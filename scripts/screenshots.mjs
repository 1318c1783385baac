// Takes the pictures in docs/images by playing a round of level 4 on a running server:
// node scripts/screenshots.mjs URL PATH_OF_CHROMIUM
import { join } from 'node:path';
import { chromium } from 'playwright-core';

const [url, executablePath] = process.argv.slice(2);
const images = join(import.meta.dirname, '../docs/images');
const browser = await chromium.launch({ executablePath });

/** A player who has cleared three levels, and has made the first test of the fourth. */
async function startRound(device) {
  const page = await browser.newPage({ locale: 'en-GB', reducedMotion: 'reduce', ...device });
  const cleared = { dealt: 3, best: 1 };
  const progress = { seed: 'pictures', levels: { 1: cleared, 2: cleared, 3: cleared } };
  await page.addInitScript((text) => localStorage.setItem('shortlist:progress-1', text), JSON.stringify(progress));
  await page.goto(url);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await test(page);
  return page;
}

/** Tests the first candidate who can be tested. The pause keeps the next click from counting as a double click. */
async function test(page) {
  await page.locator('.test:not([aria-disabled=true])').first().click();
  await page.waitForTimeout(800);
}

const laptop = await startRound({ viewport: { width: 1100, height: 700 } });
await laptop.screenshot({ path: join(images, 'board.png') });

const phone = await startRound({ viewport: { width: 360, height: 640 }, deviceScaleFactor: 1.5, isMobile: true });
const screens = [await phone.screenshot()];
while ((await phone.locator('.test:not([aria-disabled=true])').count()) > 0) await test(phone);
const averages = await phone.locator('[data-candidate]').allInnerTexts();
const means = averages.map((text) => Number(/average\s+([\d.]+)/.exec(text)?.[1] ?? 0));
await phone
  .locator('.hire')
  .nth(means.indexOf(Math.max(...means)))
  .click();
const better = phone.getByRole('button', { name: 'See the better move' });
await better.waitFor();
await phone.waitForTimeout(800);
screens.push(await phone.screenshot());
await better.click();
await phone.locator('.comment .plan').first().waitFor();
await phone.waitForTimeout(800);
screens.push(await phone.screenshot());

const sheet = await browser.newPage({ viewport: { width: 3 * 540 + 2 * 24, height: 960 } });
const tags = screens.map((png) => `<img src="data:image/png;base64,${png.toString('base64')}">`);
await sheet.setContent(`<body style="margin: 0; display: flex; gap: 24px">${tags.join('')}</body>`);
await sheet.screenshot({ path: join(images, 'game.png') });
await browser.close();
