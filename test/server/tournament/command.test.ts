import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { CLI, runCli, startCli, startProcess } from '../../support/cli.ts';
import { botFile, folderWith, tournamentJson } from '../../support/tournament.ts';

const cwd = folderWith({
  'class/exits.mjs': botFile('if (view.random() < 0.002) process.exit(3); return { hire: 0 };'),
  'class/hangs.mjs': botFile(
    'if (view.candidates[2].canTest && view.testsLeft === 4) return { test: 2 }; while (view.random() < 0.001) for (;;); return { hire: view.candidates.findIndex((c) => !c.gone) };',
  ),
  'class/never-loads.mjs': 'for (;;);',
  'class/notes.txt': 'Not a bot',
  'class/slip.mjs': 'export default {',
  'class/throws.mjs': botFile("if (view.random() < 0.01) throw new Error('Oops'); return { hire: 1 };", 'Thrower'),
  'class/waits.mjs': 'await new Promise(() => {});',
  'prints.mjs': `console.log('loading'); setTimeout(() => { throw new Error('stray'); });
    ${botFile("console.log('thinking'); process.stdout.write('raw'); return { hire: 0 };")}`,
  'signals.mjs': `let moves = 0; ${botFile("if (++moves === 20000) console.log('well under way'); return { hire: 0 };")}`,
  'no-move.mjs': 'export const move = () => ({ hire: 0 });',
  'empty/readme.txt': '',
});
const tournament = (args) => runCli(['tournament', ...args.split(' ')], { cwd });

test('the JSON has the promised fields, and the same numbers for any worker count', async () => {
  const args = 'eight-alike --bots alg-iid,sequential,random --rounds 40100 --seed 7 --workers';
  const one = await tournamentJson(`${args} 1`);
  expect(one).toMatchObject({ format: 'shortlist-tournament', version: 1, rounds: 40_100, seed: 7 });
  expect(one.bots.map(({ id, rank, forfeits }) => [id, rank, forfeits])).toEqual([
    ['alg-iid', 3, 0],
    ['sequential', 1, 0],
    ['random', 2, 0],
  ]);
  const { mean, standardError, exact, shareOfOptimum, shareOfRevealBound } = one.bots[1];
  expect(Math.abs(mean - exact)).toBeLessThan(4 * standardError);
  expect([shareOfOptimum, shareOfRevealBound]).toEqual([mean / one.optimal, mean / one.revealBound]);
  expect(await tournamentJson(`${args} 3`)).toEqual(one);
});

test('bots that throw, hang, exit or never load forfeit, whatever the worker count', async () => {
  const args = 'safe-or-long-shot --bots blind,class --rounds 5000 --seed 1 --move-seconds 0.7 --workers';
  const [one, three] = await Promise.all([1, 3].map((workers) => tournamentJson(`${args} ${workers}`, cwd)));
  expect(three).toEqual(one);
  const [blind, exits, hangs, neverLoads, slip, throws, waits] = one.bots;
  expect(blind.mean).toBe((await tournamentJson('safe-or-long-shot --bots blind --rounds 5000 --seed 1')).bots[0].mean);
  expect(exits.retired.reason).toContain('ended its thread');
  expect(hangs.retired).toMatchObject({ moves: 1, reason: 'It did not move within 0.7 s.' });
  expect(hangs.retired.round).toBeGreaterThan(1);
  for (const bot of [exits, hangs]) expect(bot.forfeits).toBe(5001 - bot.retired.round);
  for (const bot of [neverLoads, waits]) expect(bot.retired.reason).toContain('did not finish loading');
  expect(slip.retired.reason).toContain('SyntaxError');
  for (const bot of [neverLoads, waits, slip]) expect(bot).toMatchObject({ mean: 0, forfeits: 5000 });
  expect(throws).toMatchObject({ name: 'Thrower', retired: null, forfeits: expect.toSatisfy((n) => n > 20 && n < 90) });
  expect(throws.firstForfeits[0].reason).toBe('It threw Error: Oops (line 2)');
});

test.each([
  ['--bots blind,class/throws.mjs --tests 2', /Thrower\n {2}forfeits\. It threw Error: Oops/],
  ['--bots class/hangs.mjs --move-seconds 0.5', /tests 2 \(.+\): (pass|fail)\n {2}forfeits\. It did not move/],
  ['--bots class/hangs.mjs,random --mode market --move-seconds 0.5', /Table \d[\s\S]*hangs forfeits\. It did not move/],
])('the command printed with a forfeit shows it again: %s', async (flags, shown) => {
  const { stdout } = await tournament(`safe-or-long-shot --rounds 5000 ${flags} --seed 1`);
  const [, command] = /To see it again: shortlist tournament (.*)/.exec(stdout);
  expect((await tournament(command)).stdout).toMatch(shown);
});

test('a replay shows its progress on a terminal, and clears it', async () => {
  const args = 'tournament eight-alike --bots class/throws.mjs,random --mode market --seed 1 --replay 600'.split(' ');
  const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const { stdout, stderr } = await startProcess(process.execPath, [...terminal, CLI, ...args], { cwd }).exited;
  expect(stderr).toMatch(/Loading 2 bots.* 0 of 500 rounds.*Replaying round 600/s);
  expect(stderr.split('\r').at(-1)).toBe('\x1b[K');
  expect(stdout).toContain('round 600, seed 1');
});

test('a bot that prints, or throws from a timer, does not spoil the JSON', async () => {
  const { code, stdout, stderr } = await tournament('eight-alike --bots prints.mjs --rounds 100000 --workers 1 --json');
  expect(code).toBe(0);
  expect(JSON.parse(stdout).bots).toMatchObject([{ id: 'prints.mjs', name: 'prints', forfeits: 0 }]);
  expect(stderr).toContain('thinking\nraw');
  expect(stderr.length).toBeLessThan(110_000);
});

test('Ctrl-C prints what is done, which is what a shorter tournament gives', async () => {
  const args = 'eight-alike --bots alg-iid,signals.mjs --seed 3 --workers 1 --rounds';
  const { child, output, exited } = startCli(['tournament', ...args.split(' '), '1e11', '--json'], { cwd });
  await expect.poll(() => output.stderr).toContain('well under way');
  child.kill('SIGINT');
  const { code, stdout } = await exited;
  const stopped = JSON.parse(stdout);
  expect([code, stopped.plannedRounds]).toEqual([130, 1e11]);
  const { bots } = await tournamentJson(`${args} ${stopped.rounds}`, cwd);
  expect(stopped.bots).toEqual(bots.map((bot) => ({ ...bot, repeats: null })));
});

test('a sweep plays every combination, and writes each format', async () => {
  const sweep = await tournamentJson(
    'eight-alike rare-star --bots blind,sequential --candidates 2,5 --tests 0..2 --pass-share 0.25 --rounds 300 --seed 1 --csv bots.csv --pairs-csv pairs.csv --html report.html',
    cwd,
  );
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  expect(sweep).toMatchObject({ format: 'shortlist-sweep', cases: 12 });
  const alone = await tournamentJson(
    'rare-star --bots blind,sequential --candidates 5 --tests 2 --pass-share 0.25 --rounds 300 --seed 1',
  );
  expect(sweep.results[11]).toEqual(alone);
  const rows = parse(read('bots.csv'), { columns: true });
  expect(rows).toHaveLength(24);
  expect(rows[23]).toMatchObject({ candidates: '5', tests: '2', pass_share: '0.25', mean: String(alone.bots[1].mean) });
  expect(parse(read('pairs.csv'), { columns: true })).toHaveLength(12);
  expect(read('report.html').match(/<svg/g)).toHaveLength(4 + 12);
});

test('a sweep leaves a bot out where its solver cannot reach', async () => {
  const { results } = await tournamentJson('two-candidates big-search --bots optimal,blind --rounds 10');
  expect(results.map(({ bots, leftOut }) => [bots.map(({ id }) => id), leftOut])).toEqual([
    [['optimal', 'blind'], []],
    [['blind'], ['optimal']],
  ]);
});

test.each([
  ['eight-alike --bots seqential', 'There is no bot "seqential"'],
  ['eight-alike --bots class/slip.mjs', 'class/slip.mjs cannot be loaded as a bot: SyntaxError'],
  ['eight-alike --bots no-move.mjs', 'there is no move function'],
  ['eight-alike --bots empty', 'holds no .mjs or .js file'],
  ['eight-alike --bots ,', '1 to 200 bots'],
  ['eight-alike --bots blind, random, optimal', 'with commas and no spaces'],
  ['eight-alike --rounds 0', '--rounds'],
  ['eight-alike --tests 5..2', 'A range runs upward'],
  ['eight-alike --tests 0..100 --candidates 1..100', 'the limit is 1000'],
  ['eight-alike --html nowhere/report.html', 'its folder does not exist'],
  ['eight-alike --json --csv -', 'Only one format'],
  ['eight-alike --replay 3', '--seed'],
  ['eight-alike --mode market --bots blind', 'needs 2 bots'],
  ['two-candidates --mode market --firms 3', 'needs 3 candidates'],
  ['big-search --bots optimal', 'too large for the solver of the optimal bot'],
])('%s is refused', async (args, cause) => {
  const { code, stdout, stderr } = await tournament(args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr.trim()).not.toContain('\n');
});
