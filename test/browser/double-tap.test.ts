import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { button, card, fixedGame, sees, tapWire, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let home;
beforeAll(async () => {
  home = plainHttp((await startServer()).url);
});

async function openBoard(device) {
  const page = await openPage(null, device);
  const wire = await tapWire(page);
  await page.goto(fixedGame(home));
  await button(page, 'Play').click();
  await sees(page, '4 tests left');
  const testsSent = () => wire.sent.filter(([name]) => name === 'round:test').map(([, { candidate }]) => candidate);
  return { page, testsSent };
}

async function middleOf(control) {
  await control.hover();
  const { x, y, width, height } = await control.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Taps with stated times, so that the gap between two taps is exact however slow the machine is. */
async function fingerOn(page, device) {
  const devtools = await page.context().newCDPSession(page);
  // The click on Play must be over, or the first tap would count as its second half.
  await sleep(400);
  const start = Date.now();
  return async (point, afterMs) => {
    await sleep(Math.max(0, start + afterMs - Date.now()));
    const timestamp = (start + afterMs) / 1000;
    for (const down of [true, false]) {
      if (device.hasTouch) {
        const touch = { type: down ? 'touchStart' : 'touchEnd', touchPoints: down ? [point] : [], timestamp };
        await devtools.send('Input.dispatchTouchEvent', touch);
      } else {
        const mouse = { type: down ? 'mousePressed' : 'mouseReleased', button: 'left', clickCount: 1, timestamp };
        await devtools.send('Input.dispatchMouseEvent', { ...mouse, ...point });
      }
    }
  };
}

const testButton = (page, candidate) => card(page, candidate).getByRole('button').first();

test.each([
  ['phone', 120, PHONE],
  ['phone', 300, PHONE],
  ['laptop', 0, DESKTOP],
  ['laptop', 300, DESKTOP],
])('on a %s, two taps %i ms apart spend one test', async (_, gapMs, device) => {
  const { page, testsSent } = await openBoard(device);
  const point = await middleOf(testButton(page, 0));
  const tap = await fingerOn(page, device);
  await tap(point, 0);
  await sees(page, '3 tests left');
  await tap({ x: point.x + 6, y: point.y - 4 }, gapMs);
  await testCandidate(page, 4);
  expect(testsSent()).toEqual([0, 4]);
});

test('a second test counts at once on another card, and after 400 ms on the same one', async () => {
  const { page, testsSent } = await openBoard(DESKTOP);
  const [first, other] = [await middleOf(testButton(page, 0)), await middleOf(testButton(page, 1))];
  const tap = await fingerOn(page, DESKTOP);
  await tap(first, 0);
  await sees(page, '3 tests left');
  await tap(other, 100);
  await sees(page, '2 tests left');
  await page.locator('[data-resting]').first().waitFor({ state: 'detached' });
  await tap(other, 500);
  await sees(page, '1 test left');
  expect(testsSent()).toEqual([0, 1, 1]);
});

test('the second tap does not press a button that the first has put under the finger', async () => {
  const { page } = await openBoard(DESKTOP);
  // The confirmation is stretched over the window, so that it lies under the finger wherever the dialog opens.
  await page.addStyleTag({ content: 'dialog .primary { position: fixed; inset: 0 }' });
  const point = await middleOf(card(page, 0).locator('.hire'));
  const tap = await fingerOn(page, DESKTOP);
  await tap(point, 0);
  await sees(page, 'You still have 4 tests');
  await tap(point, 200);
  await page.keyboard.press('Escape');
  await testCandidate(page, 4);
  await sees(page, '3 tests left');
});

test.each([
  ['a summary', '<details><summary>Press</summary></details>', 'summary', 'details[open]'],
  ['a checkbox', '<input type="checkbox">', 'input', 'input:checked'],
  ['a label', '<label><span>Press</span><input type="radio"></label>', 'span', 'input:checked'],
  ['a text field', '<input>', 'input', 'input:focus'],
])('%s under the finger rests for as long as a tap on it would be dropped', async (_, html, target, whenPressed) => {
  const { page } = await openBoard(DESKTOP);
  await page.evaluate((content) => {
    const place = Object.assign(document.createElement('div'), { id: 'place', innerHTML: content });
    const putUnderFinger = ({ clientX, clientY }) => {
      place.style.cssText = `position: fixed; z-index: 99; left: ${clientX - 8}px; top: ${clientY - 8}px`;
      document.body.append(place);
    };
    addEventListener('click', putUnderFinger, { once: true });
  }, html);
  await testButton(page, 0).click();
  await page.locator(`#place ${target}`).click({ position: { x: 4, y: 4 } });
  expect(await page.locator(`#place ${whenPressed}`).count()).toBe(1);
});

test('tests in quick succession on a phone all count, although each button is scrolled to the same spot', async () => {
  const { page, testsSent } = await openBoard(PHONE);
  for (const candidate of [4, 3, 2, 1]) await testCandidate(page, candidate);
  expect(testsSent()).toEqual([4, 3, 2, 1]);
});

test('a held Enter key spends one test', async () => {
  const { page, testsSent } = await openBoard(DESKTOP);
  await testButton(page, 0).focus();
  await page.keyboard.down('Enter');
  await sees(page, '3 tests left');
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await testCandidate(page, 4);
  expect(testsSent()).toEqual([0, 4]);
});
