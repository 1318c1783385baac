import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { DESKTOP, PHONE } from '../browser.ts';
import { takeErrors } from './page-errors.ts';

const PATIENCE = { timeout: 60_000, interval: 100 };
/** The pages drop a second tap that comes within 400 ms. */
const BETWEEN_TAPS_MS = 450;

/** Runs in the page. Scrolls to the first match that has the text, and gives its middle if a tap there would reach it. */
function pointAt(selector, text) {
  const target = [...document.querySelectorAll(selector)].find(
    (each) => each.textContent.includes(text) && each.getAttribute('aria-disabled') !== 'true',
  );
  if (!target) return null;
  target.scrollIntoView({ block: 'center', behavior: 'instant' });
  const { left, top, width, height } = target.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return target.contains(document.elementFromPoint(x, y)) ? { x, y } : null;
}

/** Runs in the page. Takes whatever is sliding or fading in to its end. */
function finishAnimations() {
  for (const each of document.getAnimations()) if (Number.isFinite(each.effect.getTiming().iterations)) each.finish();
}

/** What a person does in either browser. Every step waits until the page is ready for it. */
export function visitorOf(browser, browserName) {
  // biome-ignore lint/performance/useDomNodeTextContent: Only text that the browser shows may count.
  const textOf = (selector) => browser.evaluate((query) => document.querySelector(query)?.innerText ?? '', selector);
  const sees = (text, selector = 'body') => expect.poll(() => textOf(selector), PATIENCE).toMatch(text);
  const overflow = () => browser.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  async function resize(size) {
    await browser.resize(size);
    await expect
      .poll(() => browser.evaluate(() => ({ width: innerWidth, height: innerHeight })), PATIENCE)
      .toEqual(size);
  }

  /** Presses with the browser's own pointer, at a spot that has stopped moving. */
  async function press(selector, text = '') {
    const point = await vi.waitFor(async () => {
      const before = await browser.evaluate(pointAt, selector, text);
      await new Promise((resolve) => setTimeout(resolve, BETWEEN_TAPS_MS));
      expect(before, `a place to press ${selector} ${text}`).not.toBeNull();
      expect(await browser.evaluate(pointAt, selector, text)).toEqual(before);
      return before;
    }, PATIENCE);
    await browser.clickAt(point);
  }

  /**
   * Fails if the page has had an error, or is wider than its window at any of the sizes. It stays at the last one.
   * With SCREENSHOTS set to a folder, it also saves a picture of each there, under `name`.
   */
  async function expectSound(name, sizes = [DESKTOP.viewport, PHONE.viewport]) {
    for (const size of sizes) {
      await resize(size);
      await browser.evaluate(finishAnimations);
      // Charts are drawn again a moment after the window has changed.
      await expect.poll(overflow, { ...PATIENCE, message: `overflow of ${name}` }).toBeLessThanOrEqual(0);
      if (process.env.SCREENSHOTS) {
        mkdirSync(process.env.SCREENSHOTS, { recursive: true });
        const path = join(process.env.SCREENSHOTS, `${name}-${size.width}-${browserName}.png`);
        writeFileSync(path, await browser.screenshot());
      }
    }
    expect(await browser.evaluate(takeErrors), `errors in ${name}`).toEqual([]);
  }

  return { ...browser, overflow, sees, resize, press, expectSound };
}
