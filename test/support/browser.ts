import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, expect } from 'vitest';
import { browserPath } from './install-browser.ts';
import { addLag } from './page-lag.ts';

/** The browser resolves this name to loopback. Unlike localhost it is no secure context, as on a class's network. */
const PLAIN_HOST = 'shortlist.test';
const FAILED_REQUEST = /^(Failed to load resource|WebSocket connection to|WebSocket is already in CLOSING)/;

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
export const DESKTOP = { viewport: { width: 1280, height: 800 } };

let browser = null;
const contexts = [];
const faults = [];

afterEach(async () => {
  const found = faults.splice(0);
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  expect(found, 'errors in the browser').toEqual([]);
});

afterAll(async () => (await browser)?.close());

export function plainHttp(url) {
  return url.replace(/127\.0\.0\.1|localhost/, PLAIN_HOST);
}

/**
 * A page on a device of its own, closed when the test ends. An uncaught error or a console error fails the test;
 * the browser's notes on failed requests do not. `options` are Playwright's for a context.
 */
export async function openPage(url, options = DESKTOP) {
  browser ??= chromium.launch({
    executablePath: browserPath(),
    args: [`--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`, '--no-proxy-server'],
  });
  const context = await (await browser).newContext({ locale: 'en-GB', reducedMotion: 'reduce', ...options });
  contexts.push(context);
  context.setDefaultTimeout(30_000);
  context.on('weberror', (fault) => faults.push(fault.error().stack));
  context.on('console', (message) => {
    if (message.type() === 'error' && !FAILED_REQUEST.test(message.text())) faults.push(message.text());
  });
  if (process.env.PAGE_LAG_MS) await addLag(context, Number(process.env.PAGE_LAG_MS));
  const page = await context.newPage();
  if (url) await page.goto(url);
  return page;
}

/**
 * Fails if axe finds anything, in light or in dark, or if the page is wider than its window.
 * With SCREENSHOTS set to a folder, it also saves a picture of each there, under `name`.
 */
export async function expectAccessible(page, name = 'page') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const { width } = page.viewportSize();
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    if (process.env.SCREENSHOTS) {
      mkdirSync(process.env.SCREENSHOTS, { recursive: true });
      const path = join(process.env.SCREENSHOTS, `${name}-${width}-${colorScheme}.png`);
      const fullPage = !(await page.locator('dialog[open]').first().isVisible());
      if (fullPage) await page.evaluate(() => scrollTo(0, 0));
      await page.screenshot({ path, fullPage });
    }
    // Only contrast depends on the colours, so the other rules run once.
    const only = colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    const { violations } = await page.evaluate(
      (rules) => window.axe.run({ ...rules, resultTypes: ['violations'] }),
      only,
    );
    const found = violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
    );
    expect(found, `${name} in ${colorScheme}`).toEqual([]);
  }
  expect(await page.evaluate(() => document.documentElement.scrollWidth), `width of ${name}`).toBeLessThanOrEqual(
    width,
  );
}
