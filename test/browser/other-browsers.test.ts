import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { PHONE, plainHttp } from '../support/browser.ts';
import { createClass, joinStudents, OLD_HALL } from '../support/classes.ts';
import { startFirefox } from '../support/other-browsers/firefox.ts';
import { findProgram } from '../support/other-browsers/programs.ts';
import { startProxy } from '../support/other-browsers/proxy.ts';
import { visitorOf } from '../support/other-browsers/visitor.ts';
import { startWebKit } from '../support/other-browsers/webkit.ts';
import { startServer } from '../support/server.ts';

let server;
let home;
let proxy;
beforeAll(async () => {
  server = await startServer();
  home = plainHttp(server.url);
  proxy = await startProxy(home);
});
afterAll(() => proxy?.close());

test('a browser that is not installed fails with the name of its package', () => {
  expect(() => findProgram(['no-such-browser'], 'its-package')).toThrow('install the package its-package');
});

describe.each([
  ['Firefox', startFirefox],
  ['WebKit', startWebKit],
])('in %s', { timeout: 300_000 }, (name, start) => {
  let visitor;
  beforeAll(async () => {
    visitor = visitorOf(await start(proxy.port), name.toLowerCase());
  });
  afterAll(() => visitor?.close());
  beforeEach(() => visitor.resize(PHONE.viewport));

  async function testAndHire(tests, picture) {
    for (let left = tests; left > 0; left--) {
      await visitor.sees(new RegExp(`^${left} tests? left`), '.tokens + *');
      if (left === 1) await visitor.expectSound(picture);
      await visitor.press('button.test');
    }
    await visitor.sees('0 tests left');
    await visitor.press('button.hire');
  }

  test('a round is played and reviewed, and a reload returns to the review', async () => {
    await visitor.goto(home);
    await visitor.sees('Test a few. Hire the best.');
    expect(await visitor.evaluate(() => isSecureContext)).toBe(false);
    await visitor.expectSound('home');
    await visitor.press('button', 'Play');
    await testAndHire(2, 'round');
    await visitor.sees('Fair draw');
    await visitor.expectSound('result');
    await visitor.press('[role=tab]', 'Review');
    await visitor.sees(/earns \d/, '.strategy');
    await visitor.expectSound('review');

    await visitor.reload();
    await visitor.sees(/earns \d/, '.strategy');
    await visitor.press('button', 'Next round');
    await visitor.sees('Round 2 of 3');
    await visitor.expectSound('next-round');
  });

  test('a student joins a class by its code and plays, and the projector shows the standings', async () => {
    const round = { scenario: 'safe-or-long-shot' };
    const { host, code, link } = await createClass(server.url, { plan: [round, round] });
    const classmates = await joinStudents(server.url, code, 5);
    await visitor.goto(home);
    await visitor.press('main input');
    await visitor.type(code);
    await visitor.press('button', 'Join');
    await visitor.press('.door input');
    await visitor.type('Ada');
    await visitor.expectSound('door');
    await visitor.press('button', 'Join');
    await visitor.sees('Ada', 'h1');
    await visitor.expectSound('lobby');

    await host.must('room:start', {});
    await Promise.all(classmates.map((classmate) => classmate.play()));
    await testAndHire(4, 'class');
    await visitor.press('[role=tab]', 'Standings');
    await visitor.sees('You', '.ranking');
    await visitor.expectSound('standings');

    await visitor.goto(plainHttp(link('projector')));
    await visitor.sees(/Standings after round 1.*Ada/s);
    await visitor.expectSound('projector', [OLD_HALL.viewport]);
    expect(await visitor.evaluate(() => document.documentElement.scrollHeight - innerHeight)).toBe(0);
  });

  test.each([
    ['level/2', 'Position 1 of 2'],
    ['puzzles/1', 'Puzzle 1'],
    ['algorithms/alg-gen', 'ALG_gen has n ='],
    ['custom', 'Make it your game'],
    ['learn', '3 tests left'],
    ['teach', 'Use this lesson'],
    ['tournament', 'Seed'],
    ['editor', 'Sequential optimum'],
  ])('the page %s fits a phone and a desktop', async (path, text) => {
    await visitor.goto(`${home}/${path}`);
    await visitor.sees(text);
    await visitor.expectSound(path.split('/')[0]);
  });

  test('the choice of language has the page’s colours, and not the browser’s own light box', async () => {
    await visitor.goto(home);
    await visitor.sees('Test a few. Hire the best.');
    expect(await visitor.evaluate(() => getComputedStyle(document.querySelector('select')).appearance)).toBe('none');
  });

  test('the check of a page notices an error, and a page that is too wide', async () => {
    await visitor.goto(`${home}/daily`);
    await visitor.sees('The daily');
    await visitor.evaluate(() => dispatchEvent(new ErrorEvent('error', { message: 'Made on purpose' })));
    await expect(visitor.expectSound('on-purpose')).rejects.toThrow('Made on purpose');
    await visitor.evaluate(() => document.body.style.setProperty('width', '400px'));
    expect(await visitor.overflow()).toBe(40);
  });
});
