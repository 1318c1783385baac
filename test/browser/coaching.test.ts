import { beforeAll, expect, test } from 'vitest';
import { puzzlesOn } from '../../server/deals/puzzles.ts';
import { expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { button, card, hireCandidate, sees, testCandidate } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let home;
beforeAll(async () => {
  home = plainHttp((await startServer()).url);
});

const progressOf = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('shortlist:progress-1')));

async function openWith(levels) {
  const page = await openPage(home, PHONE);
  await page.evaluate((stored) => localStorage.setItem('shortlist:progress-1', JSON.stringify(stored)), {
    levels,
    seed: 'coaching',
  });
  await page.reload();
  return page;
}

async function playRounds(page, play) {
  for (const next of ['Next round', 'Next round', /result/i]) {
    await page.locator('.controls').first().waitFor();
    await play();
    await page.getByRole('tab', { name: 'Review' }).click();
    await page.locator('.strategy').first().waitFor();
    await button(page.locator('.next-step'), next).click();
    await page.locator('.recap').waitFor({ state: 'detached' });
  }
}

test('a side path opens with its idea, in positions that outlive a reload', async () => {
  const page = await openWith({ 1: { dealt: 3, best: 1 }, 2: { dealt: 3, best: 0.9 } });
  await expectAccessible(page, 'home-side-paths');
  await button(page, /^Level 7 against/).click();
  for (const [step, { best, tempting }] of puzzlesOn('last-place').slice(0, 2).entries()) {
    await sees(page, `Position ${step + 1} of 2`);
    await expectAccessible(page, 'level-opening');
    await card(page, tempting.candidate).locator('.test').click();
    await sees(page, 'Here is where that move leads');
    await card(page, best.candidate).locator('.test').click();
    const verdict = page.getByRole('heading', { name: /^Yes!/ });
    await expect.poll(async () => (await verdict.boundingBox()).y).toSatisfy((y) => y >= 0 && y < 700);
    await page.reload();
    await sees(page.locator('.claims'), /(into|out of) the team/);
    await expectAccessible(page, 'level-solved');
    await button(page, step === 0 ? 'Next position' : 'Play level 7').click();
  }
  await sees(page, 'Round 1 of 3');
});

test('a lost match names its costliest idea, outlives a reload, and leads to three puzzles', async () => {
  const page = await openWith({});
  await button(page, 'Play').click();
  await playRounds(page, () => hireCandidate(page, 0));
  await page.reload();
  await sees(page, 'A test is still worth making');
  await expectAccessible(page, 'match-lost');
  await page.getByRole('link', { name: 'Try three puzzles on it' }).click();
  await sees(page, 'Position 1 of 3');
  const names = await page.locator('.card-name').allTextContents();
  await page.reload();
  await expect.poll(() => page.locator('.card-name').allTextContents()).toEqual(names);
  await page.goBack();
  await sees(page, 'The idea that cost you most');
});

test('hints come in three steps, and a perfect match with them earns one star', async () => {
  const page = await openWith({});
  await button(page, 'Play').click();
  await playRounds(page, async () => {
    for (let action = 'Test'; action === 'Test'; ) {
      await button(page, 'Hint').click();
      await button(page, 'Back to the board').waitFor();
      if (await button(page, 'Show the idea').isVisible()) await button(page, 'Show the idea').click();
      await button(page, 'Show where to look').click();
      await button(page, 'Show the move').click();
      const [, verb, name] = /“(\w+): (.+)”/.exec(await page.getByText('The best move is').textContent());
      if ((await progressOf(page)).rounds.length === 0 && verb === 'Hire') await expectAccessible(page, 'hint');
      await button(page, 'Back to the board').click();
      const candidate = (await page.locator('.card-name').allTextContents()).indexOf(name);
      await (verb === 'Test' ? testCandidate : hireCandidate)(page, candidate);
      action = verb;
    }
  });
  await sees(page, 'You used a hint');
  await page.getByRole('img', { name: '1 of 3 stars' }).waitFor();
  const { rounds, levels } = await progressOf(page);
  expect([...rounds.map(({ rating }) => rating), levels[1].best]).toEqual([1, 1, 1, 0.7].map((n) => expect.closeTo(n)));
});

test('a round is recorded although the screens that show it do not load', async () => {
  const page = await openWith({});
  await page.route(/assets\/revealed/, (route) => route.abort());
  await button(page, 'Play').click();
  await hireCandidate(page, 0);
  await expect.poll(async () => (await progressOf(page)).rounds).toHaveLength(1);
  expect(await page.locator('.recap').count()).toBe(0);
});

test('a full storage is reported, and the progress is offered as a file', async () => {
  const page = await openPage(home, PHONE);
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  });
  await button(page, 'Play').click();
  await sees(page, 'storage is full or switched off');
  await expectAccessible(page, 'storage-full');
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save to a file').click()]);
  expect(file.suggestedFilename()).toBe('shortlist-progress.json');
});

test('a daily page that is left open moves on at midnight, and the unfinished daily can be finished', async () => {
  const page = await openPage(null, PHONE);
  await page.clock.install({ time: Date.now() - 86_400_000 });
  await page.goto(`${home}/daily`);
  await button(page, 'Play').click();
  await testCandidate(page, 0);
  await page.goBack();
  await page.getByRole('heading', { name: 'The daily' }).waitFor();
  const yesterday = await page.locator('.panel .eyebrow').textContent();
  await page.clock.fastForward(86_400_000);
  const finish = page.getByRole('link', { name: `Finish the daily of ${yesterday}` });
  // The page may have set its timer only after the jump.
  await expect.poll(() => page.clock.fastForward(60_000).then(() => finish.isVisible())).toBe(true);
  await finish.click();
  await sees(page, '1 test left');
});

test('text stays right when the browser’s translation has replaced its nodes', async () => {
  const page = await openWith({});
  await button(page, 'Play').click();
  await sees(page, '2 tests left');
  // This does to the page what Chrome's translation does, with capitals for the other language.
  const translate = () =>
    page.evaluate(() => {
      const walker = document.createTreeWalker(document.querySelector('main'), NodeFilter.SHOW_TEXT);
      const nodes = [];
      while (walker.nextNode())
        if (!walker.currentNode.parentElement.closest('font, svg')) nodes.push(walker.currentNode);
      for (const node of nodes) {
        const font = document.createElement('font');
        font.appendChild(document.createElement('font')).textContent = node.data.toUpperCase();
        node.before(font);
        node.remove();
      }
    });
  for (const left of ['1 test left', '0 tests left']) {
    await translate();
    await testCandidate(page, 0);
    expect(await page.locator('.tokens + *').textContent()).toBe(left);
    expect(await page.locator('h1').textContent()).toMatch(/^LEVEL 1/);
  }
  await hireCandidate(page, 0);
  await sees(page, 'Fair draw');
});

test('the manifest and its icons are found from a page deep in the site', async () => {
  const page = await openPage(`${home}/puzzles/1`, PHONE);
  const sizes = await page.evaluate(async () => {
    const { href } = document.querySelector('link[rel=manifest]');
    const { icons } = await (await fetch(href)).json();
    const sizeOf = async ({ src }) => (await createImageBitmap(await (await fetch(new URL(src, href))).blob())).width;
    return Promise.all(icons.map(sizeOf));
  });
  expect(sizes).toEqual([192, 512, 512]);
});

test('the first digits of a refused number are taken back at once', async () => {
  const page = await openPage(`${home}/editor`);
  const share = page.getByRole('spinbutton', { name: /pass/i });
  await share.fill('');
  await share.pressSequentially('99');
  await sees(page, 'Until then it stays 50.');
  const draft = await page.evaluate(() => JSON.parse(localStorage.getItem('shortlist:editor')).file);
  expect(draft.passShare).toBe(0.5);
});
