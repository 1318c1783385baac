import { beforeAll, expect, test } from 'vitest';
import { DESKTOP, expectAccessible, openPage, PHONE, plainHttp } from '../support/browser.ts';
import { createClass } from '../support/classes.ts';
import { runCli } from '../support/cli.ts';
import { addActivity, PEOPLE, platformFor } from '../support/launches.ts';
import { startPlatform } from '../support/platform.ts';
import { button, enter, hireCandidate, sees } from '../support/player.ts';
import { startServer } from '../support/server.ts';

let server;
let url;
beforeAll(async () => {
  server = await startServer();
  ({ url } = server);
});

const tab = (page, name) => page.getByRole('tab', { name }).click();
const framed = async (address, device = DESKTOP) => (await openPage(address, device)).frameLocator('iframe');

test('a platform is registered, and a class is added, played and graded inside its frames', async () => {
  const platform = await startPlatform();
  const link = (await runCli(['lti', 'invite', '--public-url', url, '--data', server.data])).stdout.trim();
  await sees(await openPage(platform.registration(link)), 'Shortlist is registered');
  const course = platform.addCourse({ ...PEOPLE, z: ['student', '<img src=x onerror=alert(1)>'] });

  const dialog = await framed(platform.page('t', course));
  await dialog.getByRole('link', { name: /^Use/ }).first().click();
  await dialog.getByRole('link', { name: 'Choose another lesson' }).click();
  await dialog.getByRole('link', { name: 'Plan your own rounds' }).click();
  await button(dialog, 'Add to the course').dblclick();
  await sees(dialog, 'The activity has been added');
  const [activity, ...others] = Object.values(platform.activities);
  expect(others).toEqual([]);

  const teacher = await framed(platform.page('t', activity));
  await sees(teacher, '<img src=x onerror=alert(1)>');
  const laptop = await framed(platform.page('a', activity));
  await sees(laptop, 'You are in, Ana');
  await button(laptop, 'Go on from another device').click();
  const pass = await laptop.getByRole('dialog').locator('.room-code').innerText();
  const [, code] = /in room (\w+)/.exec(await teacher.locator('.console-door').innerText());
  const phone = await openPage(`${url}/room/${code}`, PHONE);
  await sees(phone, 'open its activity in Moodle');
  await button(phone, 'I have a pass').click();
  await enter(phone, pass);
  await sees(phone, 'You are in, Ana');
  await button(teacher, 'Start round 1').click();
  await hireCandidate(phone, 0);
  await tab(teacher, 'Moodle');
  await sees(teacher, 'It has a grade for 3 of 3 students');
  expect(activity.scores).toEqual({ a: 100, z: 0, m: 0 });
});

test.each([PHONE, DESKTOP])(
  'the teacher’s pages for a platform are accessible, and say what failed',
  async (device) => {
    const platform = await platformFor(url, ['--data', server.data]);
    const activity = platform.addActivity(platform.addCourse(PEOPLE));
    const page = await openPage(platform.page('t', activity).replace('/page', '/start'), device);
    await sees(page, 'Choose what the class plays');
    await expectAccessible(page, 'course-lessons');
    await page.getByRole('link', { name: /^Use/ }).first().click();
    await page.getByLabel('Homework').check();
    await page.getByLabel('Graded', { exact: true }).check();
    await expectAccessible(page, 'course-form');
    await button(page, 'Add to the course').click();
    await sees(page, 'Zoë');
    await page.reload();
    activity.refuses = 'z';
    await button(page, 'Close now').click();
    await button(page.getByRole('dialog'), 'Close now').click();
    await tab(page, 'Campus');
    await sees(page, 'refused 1 of the grades');
    await expectAccessible(page, 'course-grades');
    activity.refuses = null;
    await button(page, 'Send all grades again').click();
    await sees(page, 'It has a grade for 3 of 3 students');
    expect(await page.evaluate(() => localStorage.getItem('shortlist:classes'))).toBeNull();
  },
);

test('a frame that keeps no cookie uses the platform’s storage, or else offers a new window', async () => {
  const platform = await platformFor(url, ['--data', server.data]);
  const activity = await addActivity(platform, url, platform.addCourse(PEOPLE));
  // Over plain http a browser keeps no cookie inside another site's frame, just as Safari keeps none at all.
  platform.byHand(plainHttp(url), url);
  const stored = await openPage(platform.page('a', activity, { storage: 'yes' }), PHONE);
  await sees(stored.frameLocator('iframe'), 'You are in, Ana');
  expect(await stored.context().cookies()).toEqual([]);

  const page = await openPage(platform.page('z', activity), PHONE);
  const opened = page.waitForEvent('popup');
  await button(page.frameLocator('iframe'), 'Open in a new window').click();
  await sees(await opened, 'You are in, Zoë');
});

test('an assistant’s link runs the class, cannot delete it, and stops when it is withdrawn', async () => {
  const { link } = await createClass(url, { plan: [{ scenario: 'safe-or-long-shot' }] });
  const teacher = await openPage(link('host'));
  await tab(teacher, 'Class');
  await teacher.getByLabel('Assistant’s name').fill('Hal');
  await button(teacher, 'Make a link').dblclick();
  const assistant = await openPage(await teacher.getByRole('dialog').locator('code').innerText(), PHONE);
  await button(teacher, 'Done').click();
  await expectAccessible(teacher, 'assistants');
  await tab(assistant, 'Class');
  await sees(assistant, 'Only its teacher can delete it');
  expect(await assistant.getByRole('button', { name: /Delete|Make a link/ }).count()).toBe(0);
  await teacher.getByRole('button', { name: 'Withdraw the link of Hal' }).click();
  await button(teacher.getByRole('dialog'), 'Withdraw').click();
  await sees(assistant, 'replaced, withdrawn or cut short');
});
