import { readFileSync } from 'node:fs';
import { beforeAll, expect, it } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { startServer } from '../support/server.ts';

let base = '';
beforeAll(async () => {
  base = plainHttp((await startServer()).url);
});

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByLabel(name, { exact: true });
const earning = (page, bot) =>
  page
    .getByRole('row', { name: new RegExp(`^${bot} `) })
    .first()
    .getByRole('cell')
    .innerText();
const solved = (page) => page.locator('.editor-curve:not(.stale) svg').first().waitFor();
const chances = (page) => page.getByRole('slider').evaluateAll((bars) => bars.map((bar) => bar.ariaValueText));

async function downloaded(page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

async function paste(page, text) {
  await field(page, 'Or paste cells from a spreadsheet').fill(text);
  await button(page, 'Read the pasted text').click();
}

it('goes back to the earlier number when a refused one is left, and not to its first digits', async () => {
  const page = await openPage(`${base}/editor`, DESKTOP);
  const tests = field(page, 'Tests');
  const before = await tests.inputValue();
  await tests.selectText();
  await tests.pressSequentially('10001');
  await page.getByRole('alert').waitFor();
  await tests.press('Tab');
  await expect.poll(() => tests.inputValue()).toBe(before);
});

it('works out each bot and the worth of a test as one edits', async () => {
  const page = await openPage(`${base}/editor`);
  await solved(page);
  await expectAccessible(page, 'editor');

  await button(page, 'Import').click();
  await paste(page, 'Sure\tRisky\n50\t0\n\t100');
  await button(page, 'Replace my candidates').click();
  await field(page, 'Tests').fill('0');
  await page.getByText('After 0 tests, one more adds 25.').waitFor();
  await page.getByText('Testing gains nothing here').waitFor();
  await field(page, 'Tests').fill('1');
  await page.getByText('After 1 test, one more adds 0.').waitFor();
  expect([await earning(page, 'Blind'), await earning(page, 'Optimum')]).toEqual(['50.0', '75.0']);

  // A pass now finds half of the 100s, and a fail leaves the sure 50 the better hire.
  await field(page, 'Pass share (%)').fill('25');
  await expect.poll(() => earning(page, 'Optimum')).toBe('62.5');
  await field(page, 'Pass share (%)').fill('99');
  await page.getByText('Enter a number from 5 to 95.').waitFor();
  await field(page, 'Tests').focus();
  await expect.poll(() => field(page, 'Pass share (%)').inputValue()).toBe('25');
});

it('shapes bars by mouse and keyboard, and undoes it', async () => {
  const page = await openPage(`${base}/editor`);
  await expect.poll(() => chances(page)).toEqual(['25%', '50%', '25%']);
  const [first, , last] = await Promise.all((await page.getByRole('slider').all()).map((bar) => bar.boundingBox()));
  await page.mouse.move(first.x + 20, first.y + first.height / 2);
  await page.mouse.down();
  await page.mouse.move(last.x + 20, first.y + first.height / 2);
  await page.mouse.up();
  await expect.poll(() => chances(page)).toEqual(['33%', '33%', '33%']);

  for (const key of ['End', 'ArrowLeft', 'Home', 'ArrowLeft', 'Home']) await page.keyboard.press(key);
  await expect.poll(() => chances(page)).toEqual(['0%', '0%', '100%']);
  await expect.poll(() => earning(page, 'Blind')).toBe('70.0');
  for (const key of ['ArrowRight', 'ArrowRight', 'Home']) await page.keyboard.press(key);
  expect(await chances(page)).toEqual(['0%', '0%', '100%']);

  while ((await button(page, 'Undo').getAttribute('aria-disabled')) === null) await button(page, 'Undo').click();
  expect(await chances(page)).toEqual(['25%', '50%', '25%']);
});

it('shapes bars by touch on a phone', async () => {
  const page = await openPage(`${base}/editor`, PHONE);
  await solved(page);
  await expectAccessible(page, 'editor');
  const bar = page.getByRole('slider').first();
  await bar.evaluate((element) => element.scrollIntoView({ block: 'center' }));
  const { x, y, height } = await bar.boundingBox();
  const touch = await page.context().newCDPSession(page);
  const send = (type, share) =>
    touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: share === undefined ? [] : [{ x: x + 20, y: y + height * share }],
    });
  await send('touchStart', 0.6);
  for (const share of [0.3, 0, -0.2]) await send('touchMove', share);
  await send('touchEnd');
  await expect.poll(() => bar.getAttribute('aria-valuenow')).toBe('100');
  expect((await bar.boundingBox()).y).toBe(y);

  await page.getByText('Values and weights').click();
  for (let added = 0; added < 7; added++) await button(page, 'Add a value').click();
  await page.getByText('The game’s words').click();
  await expectAccessible(page, 'editor-open');
});

it('builds a scenario that survives a reload, travels by link, downloads and plays', async () => {
  const page = await openPage(`${base}/editor`, DESKTOP);
  await button(page, 'Start from…').click();
  await expectAccessible(page, 'editor-start');
  await page.getByRole('button', { name: /Two plain candidates/ }).click();
  await button(page, 'Remove').click();
  await button(page, 'Add a candidate').click();
  await field(page, 'Name').fill('<b>Oak</b>');
  await field(page, 'How many').fill('2');
  await page.getByRole('radio', { name: 'Normal', exact: true }).check();
  await field(page, 'Standard deviation').fill('12.5');
  await button(page, 'Move up').click();
  await page.getByRole('radio', { name: 'Sequential' }).check();
  await field(page, 'Title').fill('Timber auction');
  await page.getByText('The game’s words').click();
  await field(page, 'Test button').fill('Drill');
  await solved(page);
  await expectAccessible(page, 'editor-family');

  await page.reload();
  const file = await downloaded(page);
  expect(file).toMatchObject({
    version: 1,
    name: 'Timber auction',
    order: 'sequential',
    words: { testAction: 'Drill' },
    candidates: [{ name: '<b>Oak</b>', count: 2, family: 'normal', mean: 50, sd: 12.5 }, { name: 'Candidate 2' }],
  });

  const href = await page.getByRole('link', { name: 'Play it' }).getAttribute('href');
  const other = await openPage(`${base}/editor${href.slice(2)}`);
  await expect.poll(() => field(other, 'Title').inputValue()).toBe('Timber auction');
  expect(await downloaded(other)).toEqual(file);

  await page.getByRole('link', { name: 'Play it' }).click();
  await page.getByRole('button', { name: /^Play/ }).first().click();
  await page.getByRole('button', { name: /Drill.*<b>Oak<\/b> 1/ }).waitFor();
});

it('has an edit in its links as soon as it shows that edit', async () => {
  const page = await openPage(`${base}/editor`);
  const href = await field(page, 'Title').evaluate(async (input) => {
    input.value = 'Timber auction';
    input.dispatchEvent(new Event('input'));
    // The page renders in a microtask, and so before this function goes on.
    await Promise.resolve();
    return document.querySelector('.editor-head a.primary').getAttribute('href');
  });
  await page.goto(`${base}/${href}`);
  await page.getByText('Timber auction · 3 rounds').first().waitFor();
});

it.each(['Use in a class', 'Run a tournament'])('carries the scenario along "%s"', async (name) => {
  const page = await openPage(`${base}/editor`);
  await field(page, 'Title').fill('Timber auction');
  await button(page, 'See the board').click();
  await page.getByRole('dialog', { name: 'Timber auction' }).getByText('The founder').first().waitFor();
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name }).click();
  await page.getByRole('heading', { name: 'Scenario editor' }).waitFor({ state: 'detached' });
  await expect.poll(() => page.getByRole('main').textContent()).toContain('Timber auction');
});

it('keeps earlier work when a link is opened, sound or damaged', async () => {
  const page = await openPage(`${base}/editor`);
  await field(page, 'Title').fill('Mine');
  await page.goto(`${base}/editor#scenario=1.cut-short`);
  await page.getByText('Your own work is unchanged.').waitFor();
  await page.goto(`${base}/editor#scenario=big-search`);
  await page.getByText('Your own draft is kept.').waitFor();
  await solved(page);
  expect(await earning(page, 'Optimum')).toBe('too large');
  await expectAccessible(page, 'editor-large');
  await field(page, 'Title').fill('Theirs, edited');
  await page.goto(`${base}/editor#scenario=rare-star`);
  await expect.poll(() => field(page, 'Title').inputValue()).not.toBe('Theirs, edited');
  await page.reload();
  await button(page, 'Back to my draft').click();
  expect(await field(page, 'Title').inputValue()).toBe('Mine');
});

it('imports a file, asks what it leaves open, and says why it is refused', async () => {
  const page = await openPage(`${base}/editor`, PHONE);
  await button(page, 'Import').click();
  await page.locator('input[type=file]').setInputFiles('test/fixtures/inputs/scenario-probabilities-short.csv');
  await page.getByRole('alert').filter({ hasText: '"Steady" sum to 0.75' }).waitFor();

  await paste(page, 'Barge;Yacht\n1,250;3\n7;5');
  await page.getByText('is "1,250" 1250 or 1.25?').waitFor();
  await expectAccessible(page, 'editor-question');
  await page.getByRole('button', { name: /A decimal comma/ }).click();
  await page.getByRole('cell', { name: '1.25 to 7' }).waitFor();
  await expectAccessible(page, 'editor-preview');

  await page.context().setOffline(true);
  await page.locator('input[type=file]').setInputFiles('test/fixtures/inputs/scenario-spreadsheet.csv');
  await page.getByText('The server cannot be reached').waitFor();
  await page.context().setOffline(false);
  await button(page, 'Try again').click();
  await button(page, 'Add to my candidates').click();
  expect((await downloaded(page)).candidates.slice(5).map(({ name }) => name)).toEqual(['Steady', 'Löng shot']);
});

it('on a phone, draws the bars to scale and shows large averages whole', async () => {
  const page = await openPage(`${base}/editor`, { ...PHONE, viewport: { width: 360, height: 640 } });
  await solved(page);
  const boxes = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
  expect((await boxes('.editor-bars i')).map(({ height }) => Math.round(height))).toEqual([54, 108, 54]);
  const labels = await boxes('.editor-candidate:first-child .editor-summary .histogram-ticks span');
  expect(labels.slice(1).map(({ left }, i) => left > labels[i].right + 2)).toEqual([true, true]);

  await button(page, 'Import').click();
  await paste(page, 'Sure\tRisky\n5000000\t0\n\t12000000');
  await button(page, 'Replace my candidates').click();
  await expect.poll(() => earning(page, 'Optimum')).toBe('8,500,000');
  await solved(page);
  const [panel] = await boxes('.editor-outlook .panel');
  const averages = await boxes('.editor-earning > span');
  expect(Math.max(...averages.map(({ right }) => right))).toBeLessThan(panel.right - 8);
  const ticks = await page.locator('.editor-curve [aria-label="y-axis tick label"] text').allTextContents();
  expect(ticks.join(' ')).toMatch(/^[\d.]+m( [\d.]+m)+$/i);
});
