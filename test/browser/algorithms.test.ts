import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pack } from '../../client/lib/packed-json.ts';
import { explain } from '../../server/index.ts';
import { packagePath } from '../../server/paths.ts';
import { builtInScenario } from '../../shared/scenarios/index.ts';
import { OWN_GROUNDS } from '../../shared/scenarios/own-grounds.ts';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { scratchFolder } from '../support/cli.ts';
import { button, hireCandidate, hostRoom, joinAs, sees } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let home;
beforeAll(async () => {
  home = plainHttp((await startServer()).url);
});

const says = (page) => page.locator('.step-says').textContent();

async function expectOnOneScreen(page) {
  await page.evaluate(() => scrollTo(0, 0));
  const [code, foot] = await Promise.all(['.step-code', '.scene-foot'].map((part) => page.locator(part).boundingBox()));
  expect(code.y + code.height).toBeLessThanOrEqual(foot.y + 1);
  expect(foot.y + foot.height).toBeLessThanOrEqual(page.viewportSize().height + 1);
}

test.each(Object.entries(OWN_GROUNDS))('%s is stepped through on one screen, as the bot plays it', async (bot, id) => {
  const scenario = builtInScenario(id);
  const { steps, value } = explain(scenario, bot, '3');
  for (const device of [PHONE, DESKTOP]) {
    const page = await openPage(`${home}/algorithms/${bot}#seed=3`, device);
    const start = await says(page);
    expect(await page.locator('.step-tiles mark').count()).toBe(0);
    await button(page, 'Next').click();
    await page.keyboard.press('PageUp');
    expect(await says(page)).toBe(start);
    await page.keyboard.press('End');
    await sees(page, `The true value is ${value.toLocaleString('en')}.`);
    expect(await page.locator('.step-tiles .hired bdi').textContent()).toBe(
      scenario.candidates[steps.at(-1).move.hire].name,
    );
    for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowLeft');
    await expectOnOneScreen(page);
    expect(await page.locator('.step-code [aria-current]').count()).toBe(1);
    await page.getByLabel('Show hidden values').check();
    expect(await page.locator('.step-tiles mark').count()).toBe(scenario.candidates.length);
    await page.getByLabel('Show hidden values').uncheck();
    await sees(page, /It earns \d+% of the reveal bound/);
    await expectAccessible(page, `steps-${bot}`);
  }
});

test('it plays and pauses, a reload keeps the draw, and the sliders move the figures', async () => {
  const page = await openPage(`${home}/algorithms/alg-iid`);
  await says(page);
  await page.keyboard.press(' ');
  await sees(page, 'Applicant 1 is next in line');
  await button(page, 'Pause').click();
  await button(page, 'Play the steps').waitFor();
  await button(page, 'New draw').click();
  const lastStep = async () => {
    await sees(page, 'ALG_iid has n = 16');
    await page.keyboard.press('End');
    return page.locator('.scene').innerText();
  };
  const before = await lastStep();
  await page.reload();
  expect(await lastStep()).toBe(before);
  for (const figure of ['22.9', '129.8', '158.9', '268.3', '59.4']) await sees(page.locator('.comparison'), figure);
  await page.getByLabel(/Tests, k/).fill('0');
  await sees(page, 'It earns 100% of the reveal bound');
});

test('being ALG_gen: passes are asked for, a wrong step is explained, and the round can be finished', async () => {
  const page = await openPage(`${home}/algorithms/alg-gen/try`, PHONE);
  const chance = Number(/p = ([\d.]+)%/.exec(await says(page))[1]) / 100;
  await button(page, '1').click();
  await sees(page, /Not quite\. .* must be in the top q/);
  await expectAccessible(page, 'exercise');
  await button(page, `${Math.ceil(Math.log2(4 / chance))}`).click();
  await sees(page, /Right\..*How many passes/);
  await button(page, '5').click();
  await sees(page, 'What does the algorithm do now?');
  await expectAccessible(page, 'exercise-move');
  while (!(await button(page, 'Try a new draw').isVisible())) {
    await page.locator('.step-answers button:not([aria-disabled])').first().press('Enter');
  }
  await sees(page, /You took \d+ of \d+ steps rightly/);
  await button(page, 'Try a new draw').click();
  await sees(page, 'How many passes do you ask of them?');
});

test('being the sequential optimum: the choice to pass someone over is offered, and no caption makes it', async () => {
  const page = await openPage(`${home}/algorithms/sequential/try`, PHONE);
  await sees(page, 'You meet the candidates in order');
  await sees(page, 'Testing Nine o’clock');
  await sees(page, 'Where its bar points up, a test pays.');
  expect(await page.locator('.step-answers button', { hasText: /^Test / }).count()).toBe(2);
  await expectOnOneScreen(page);
  await expectAccessible(page, 'exercise-sequential');
});

test('any scenario can be watched, and one that does not suit says why', async () => {
  const link = (scenario) => `#scenario=1.${pack(scenario)}`;
  const mine = { tests: 4, hires: 2, candidates: [{ name: '<b>Mine', count: 5, values: [1, 9] }] };
  const page = await openPage(`${home}/editor${link(mine)}`);
  await page.getByRole('link', { name: 'Watch the algorithms' }).click();
  await page.getByRole('link', { name: 'Step through' }).nth(1).click();
  await sees(page, 'shown under the paper’s rules');
  await page.getByRole('link', { name: 'See how Eager ALG_gen works' }).click();
  await button(page, 'Next').click();
  await sees(page, 'The pool starts with the highest average: <b>Mine 1');
  await page.goto(
    `${home}/algorithms/sequential${link({ tests: 5000, candidates: [{ count: 5000, values: [1, 2] }] })}`,
  );
  await sees(page, 'This page shows up to 1,000 candidates');
  await page.goto(`${home}/algorithms/alg-iid#scenario=1.AAAA`);
  await sees(page, 'does not hold a whole scenario');
  await sees(page, 'ALG_iid has n = 16');
});

test.each(['de', 'es'])('the pages speak %s throughout', async (locale) => {
  const page = await openPage(`${home}/algorithms/alg-gen#seed=3`, { ...PHONE, locale });
  await says(page);
  for (let i = 0; i < 5; i++) await page.keyboard.press('ArrowRight');
  await expectOnOneScreen(page);
  await expectAccessible(page, `steps-${locale}`);
  expect(await page.locator('main').innerText()).not.toMatch(/\b(the|and|you)\b/i);
});

test('a match against ALG_gen takes one tap a candidate, and ends with its share of the bound', async () => {
  const page = await openPage(home, PHONE);
  await page.getByRole('link', { name: /The paper’s algorithms/ }).waitFor();
  await expectAccessible(page, 'home');
  await page.getByRole('link', { name: /The paper’s algorithms/ }).click();
  await button(page, 'Play against ALG_gen').waitFor();
  await expectAccessible(page, 'algorithms');
  await button(page, 'Play against ALG_gen').click();
  await page.locator('.crowd-tile input[value="20"]').check();
  for (const candidate of [20, 21, 22]) {
    await button(page, /until a fail/).click();
    await button(page, 'Next one until a fail').and(page.locator(':not([aria-disabled])')).waitFor();
    const card = page.locator(`[data-candidate="${candidate}"]`);
    const passes = await card.locator('.chip.good').count();
    expect(await card.locator('.chip.bad').count()).toBe(passes === 4 ? 0 : 1);
  }
  const tiles = await page.locator('.crowd-tiles').boundingBox();
  expect(tiles.y + tiles.height).toBeLessThanOrEqual(PHONE.viewport.height);
  await expectAccessible(page, 'ninety');
  for (const next of ['Next round', 'Next round', 'See the final result']) {
    await hireCandidate(page, 0);
    await page.getByRole('radio', { name: 'Prof (ALG_gen)' }).check();
    await sees(page.locator('.bot-reason'), /finished (a|the) run/);
    if (next !== 'Next round') await expectAccessible(page, 'ninety-replay');
    await button(page, 'Previous move').click();
    await sees(page.locator('.crowd .card').first(), /^Move \d+ of \d+$/);
    await button(page, next).click();
  }
  await sees(page, 'ALG_gen earns 38% of the reveal bound');
  await expectAccessible(page, 'series-result');
  await button(page, 'Play against Sequential optimum').click();
  await sees(page, 'Nine o’clock');
});

test('the true values are shown while the scores still wait for a solver, but not before everyone has hired', async () => {
  const folder = scratchFolder();
  const hold = join(folder, 'hold-jobs');
  writeFileSync(hold, '');
  const preload = JSON.stringify(packagePath('test/support/thread-faults.cjs'));
  const server = await startServer({ env: { NODE_OPTIONS: `--require ${preload}`, FAULTS_FOLDER: folder } });
  // With this many tests, the round is scored in a thread, which the test can hold up.
  const scenario = { name: 'Faulty', tests: 100, candidates: [{ count: 3, values: [10, 20, 70] }] };
  const { host, code, url } = await hostRoom(server, { scenario, bots: ['sequential'] });
  await host.must('room:join', { code, name: 'Ana' });
  const page = await joinAs(url, 'Ben');
  await host.must('room:start');
  await host.must('round:hire', { round: 1, move: 0, candidate: 0 });
  expect((await host.must('round:values', { round: 1 })).values).toBeNull();
  await hireCandidate(page, 1);
  await sees(page, 'The scores are still being worked out');
  const shown = (await page.locator('.card.revealed .card-amount').allTextContents()).map(Number);
  await expectAccessible(page, 'early-values');
  rmSync(hold);
  const { values, results } = await host.next('round:revealed');
  expect(shown).toEqual(values);
  expect(results.map(({ skill }) => typeof skill)).toEqual(['number', 'number', 'number']);
  await sees(page, 'Fair draw');
});

test('in a market’s replay, ALG_gen gives the reasons of the subset that it really drew', async () => {
  const { host, url } = await hostRoom(await startServer(), {
    scenario: 'long-shots',
    bots: ['alg-gen'],
    mode: 'market',
    rounds: 1,
  });
  const page = await joinAs(url, 'Ben');
  await host.must('room:start');
  await hireCandidate(page, 0);
  await page.getByRole('radio', { name: 'Prof (ALG_gen)' }).check();
  await page.getByRole('slider').fill('2');
  await sees(page.locator('.bot-reason'), /is next in line, and needs \d passes/);
});
