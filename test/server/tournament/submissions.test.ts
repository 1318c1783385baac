import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli.ts';
import { botFile, folderWith, tournamentJson } from '../../support/tournament.ts';

const HIRES = botFile('return { hire: 1 };');
const CLASS = {
  'Ada_17_assignsubmission_file/bot.mjs.txt': HIRES,
  'Bo/work/bot.py': 'from helper import PICK\ndef move(view):\n    return {"hire": PICK}\n',
  'Bo/work/helper.py': 'PICK = 1\n',
  'Cy/bot.ts': `import { pick } from './pick';\n${botFile('return { hire: pick as number };')}`,
  'Cy/pick.ts': 'export const pick: number = 1;',
  'Di/essay.pdf': '',
  'ed.mjs': HIRES,
  'flo.py': 'def move(view:\n',
};
const cwd = folderWith({
  ...Object.fromEntries(Object.entries(CLASS).map(([name, text]) => [`class/${name}`, text])),
  'pollutes.mjs': `Array.prototype.last = () => 0; Math.max = () => 0; ${HIRES}`,
  'for-in.mjs': botFile('let last; for (last in view.candidates); return { hire: Math.max(0, Number(last)) };'),
  'timer.mjs': botFile(
    'setTimeout(() => { for (;;); }); Promise.resolve().then(() => { for (;;); }); return { hire: 0 };',
  ),
  'slow.mjs': botFile('for (const end = Date.now() + 20; Date.now() < end; ); return { hire: 0 };'),
  'dice.mjs': botFile('return { hire: Math.floor(8 * Math.random()) };'),
  'counts.mjs': `let moves = 0; ${botFile('return { hire: moves++ % 2 };')}`,
  'unread/fine.ts': botFile('console.log("hello"); return { hire: Math.floor(8 * view.random()) as number };'),
  'unread/imports.mjs': `import { writeFileSync } from 'node:fs'; writeFileSync('written', ''); ${HIRES}`,
  'unread/loops.mjs': botFile('for (;;) try { for (;;); } catch {}'),
  'unread/memory.mjs': botFile('const kept = []; for (;;) kept.push(new Uint8Array(1e7));'),
  'unread/process.mjs': botFile('return { hire: process.pid };'),
  'unread/recurses.mjs': botFile('return this.move(view) + 1;'),
  'unread/snake.py': 'open("written", "w")',
});
const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? strToU8(text) : text]),
    ),
  );
const run = (args) => runCli(['tournament', 'eight-alike', '--seed', '1', ...args.split(' ')], { cwd });
const json = (args) => tournamentJson(`eight-alike --seed 1 ${args}`, cwd);

test('a file that changes the built-in objects changes no other bot’s result', async () => {
  const own = ({ bots }) => bots.slice(0, 2).map(({ mean, skill, forfeits }) => ({ mean, skill, forfeits }));
  const alone = own(await json('--bots for-in.mjs,sequential --rounds 1000 --workers 1'));
  expect(alone[0].forfeits).toBe(0);
  expect(own(await json('--bots for-in.mjs,sequential,pollutes.mjs --rounds 1000 --workers 1'))).toEqual(alone);
});

test('a folder in --bots lists all that it skips', async () => {
  const { stdout, stderr } = await run('--bots class --rounds 10 --json');
  expect(JSON.parse(stdout).bots.map(({ id }) => id)).toEqual(['class/ed.mjs']);
  expect(stderr.trimEnd().split('\n')).toEqual([
    'Skipped each of these, because it is a folder, which --submissions looks into:',
    ...['Ada_17_assignsubmission_file', 'Bo', 'Cy', 'Di'].map((name) => `  class/${name}`),
    expect.stringMatching(/^Skipped class\/flo.py: .*--submissions takes this one/),
  ]);
});

test.each(['class', 'class.zip'])('--submissions accounts for every file of %s', async (source) => {
  writeFileSync(join(cwd, 'class.zip'), zipOf(CLASS));
  const { bots, skipped } = await json(`--submissions ${source} --rounds 10`);
  expect([...bots.map(({ id }) => id), ...skipped.map(({ path }) => path)].sort()).toEqual(
    Object.keys(CLASS).map((name) => join(source, name)),
  );
  expect(bots.map(({ forfeits }) => forfeits)).toEqual([0, 0, 0, 0, 10]);
  expect(bots[1]).toMatchObject({ name: 'Bo/work/bot.py', msPerMove: expect.any(Number) });
});

test('the CSV of submissions has the skill, the reason for a forfeit, and a row for each skipped file', async () => {
  const rowsOf = async (args) => parse((await run(`${args} --rounds 10 --csv -`)).stdout, { columns: true, bom: true });
  const { bots, skipped } = await json('--submissions class --rounds 10');
  const rows = await rowsOf('--submissions class');
  expect(rows).toMatchObject([
    ...bots.slice(0, 4).map(({ id, skill }) => ({ id, skill: String(skill), forfeit_reason: '', skip_reason: '' })),
    { id: 'class/flo.py', forfeit_round: '1', forfeit_reason: expect.stringContaining('SyntaxError') },
    ...skipped.map(({ path, reason }) => ({ id: path, rank: '', skip_reason: reason })),
  ]);
  expect(skipped).toHaveLength(3);
  expect((await rowsOf('--bots class')).map(({ id }) => id)).toEqual(['class/ed.mjs']);
});

test('the report on a large class says each thing once, under short names', async () => {
  const bodies = [
    ...Array(9).fill('return { hire: 0 };'),
    'return { hire: 4 };',
    'return view.nobody.mean;',
    'return { hire: 1 };',
  ];
  const files = bodies.map((body, i) => [`large/S${i + 10}_${i}_assignsubmission_file/bot.mjs`, botFile(body)]);
  const args = 'tournament safe-or-long-shot --submissions large --rounds 50 --seed 1 --workers 1'.split(' ');
  const { stdout, stderr } = await runCli(args, { cwd: folderWith(Object.fromEntries(files)) });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^Rank +Bot +Mean +95% interval +Skill +Of optimum +Forfeits +ms a move$/m);
  expect(stdout).toMatch(/\d+ pairs cannot be told apart/);
  expect(stdout).toContain('\n  9 bots lost 35.4 with hire 0 as the first move. Better: test 3.\n    S10, S11, S12,');
  expect(stdout.match(/\w+ forfeited round \d+/g)).toEqual(['S20 forfeited round 1']);
  expect(stdout.match(/S15/g)).toHaveLength(2);
});

test('a zip inside the zip is opened, and a damaged one or a path that leads outside is listed', async () => {
  writeFileSync(
    join(cwd, 'nested.zip'),
    zipOf({ 'a.zip': zipOf({ 'bot.mjs': HIRES }), 'b.zip': 'text', '../c.mjs': HIRES }),
  );
  const { bots, skipped } = await json('--submissions nested.zip --rounds 10');
  expect(bots.map(({ name }) => name)).toEqual(['a.zip/bot.mjs']);
  expect(skipped.map(({ reason }) => reason)).toEqual([
    expect.stringContaining('leads out'),
    expect.stringContaining('cannot be read'),
  ]);
});

test('an endless timer stalls nobody, a slow bot runs out of budget, and unrepeatable bots are named', async () => {
  const { stdout } = await run('--bots timer.mjs,slow.mjs,dice.mjs,counts.mjs --rounds 5000 --bot-seconds 1.5');
  expect(stdout).toContain('ms a move');
  expect(stdout.match(/\w+ forfeited.*/g)).toEqual([
    expect.stringMatching(/^slow .* \d\d? on\. It used up its time budget of 1.5 s/),
  ]);
  expect(stdout).toContain('The results of dice and counts do not repeat');
});

test('the sandbox plays as Node does, and stops what it must', async () => {
  const { bots, skipped } = await json('--submissions unread --sandbox --rounds 300 --move-seconds 30');
  expect(bots[0].mean).toBe((await json('--bots unread/fine.ts --rounds 300')).bots[0].mean);
  expect(bots.slice(1).map(({ retired, firstForfeits }) => (retired ?? firstForfeits[0]).reason)).toEqual([
    expect.stringContaining('can import nothing'),
    expect.stringContaining('10,000,000 steps'),
    expect.stringContaining('64 MB'),
    expect.stringMatching(/process.* is not defined \(line 2\)/),
    expect.stringContaining('stack'),
  ]);
  expect(skipped.map(({ path }) => path)).toEqual(['unread/snake.py']);
  expect(await run('--sandbox --bots unread/snake.py')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('snake.py is refused'),
  });
  expect(existsSync(join(cwd, 'written'))).toBe(false);
});
