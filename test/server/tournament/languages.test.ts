import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../support/cli.ts';
import { botFile, folderWith, tournamentJson } from '../../support/tournament.ts';

const DICE_JS = botFile(`
  const open = [...view.candidates.keys()].filter((i) => view.candidates[i].canHire);
  const i = open[Math.floor(view.random() * open.length)];
  if (!view.candidates[i].canTest || view.random() < 0.2) return { hire: i };
  return view.scenario.bar === 'chosen' ? { test: i, atLeast: view.candidates[i].max } : { test: i };`);
const DICE_PY = `
def move(view):
    free = [i for i, c in enumerate(view["candidates"]) if c["canHire"]]
    i = free[int(view["random"]() * len(free))]
    if not view["candidates"][i]["canTest"] or view["random"]() < 0.2:
        return {"hire": i}
    return {"test": i, "atLeast": view["candidates"][i]["max"]} if view["scenario"]["bar"] == "chosen" else {"test": i}
`;
const PROGRAM = `#!/usr/bin/env node
require('node:readline').createInterface({ input: process.stdin }).on('line', (line) => {
  const { type, version, view, seed } = JSON.parse(line);
  if (type === 'hello') console.log('starting\\n' + JSON.stringify({ name: 'Version ' + version }));
  if (type === 'move') console.log(JSON.stringify(view.testsLeft ? { test: seed % 8 } : { hire: 0 }));
});`;

const cwd = folderWith({
  'dice.py': DICE_PY,
  'faulty.py':
    'def share(n):\n    return 1 / n\n\ndef move(view):\n    print("thinking")\n    return {"hire": share(0)}\n',
  'hangs.py':
    'def move(view):\n    while view["random"]() < 0.003:\n        while True: pass\n    return {"hire": 0}\n',
  'exits.py': 'import os\ndef move(view):\n    os._exit(3)\n',
  'slip.py': 'x = 1\ndef move(view)\n    pass\n',
  'slip.ts': 'const x: number = 1;\nexport default { move( };',
  'throws.ts': 'interface A {\n  a: 1;\n}\nexport default { move(): A { throw new Error("Oops"); } };',
  program: PROGRAM,
});
chmodSync(join(cwd, 'program'), 0o755);
const run = (args, options = {}) => runCli(args.split(' '), { cwd, ...options });
const figures = ({ mean, skill, meanTests, forfeits, mistakes }) => ({ mean, skill, meanTests, forfeits, mistakes });

test('the starters of every language get the same result, and none is overwritten', async () => {
  const files = ['mjs', 'cjs', 'ts', 'py'].map((ending) => `starter.${ending}`);
  for (const file of files) expect((await run(`bot --new ${file}`)).code).toBe(0);
  const { results } = await tournamentJson(
    `interview-day --bots ${files} --hires 1,2 --order no-return --rounds 600`,
    cwd,
  );
  for (const { bots } of results) {
    expect(bots[0]).toMatchObject({ forfeits: 0, repeats: true, skill: expect.any(Number) });
    for (const bot of bots) expect(figures(bot)).toEqual(figures(bots[0]));
  }
  expect(await run('bot --new dice.py')).toMatchObject({ code: 2, stderr: expect.stringContaining('already exists') });
  expect(readFileSync(join(cwd, 'dice.py'), 'utf8')).toBe(DICE_PY);
});

test.each([{ flags: '' }, { flags: ' --hires 2 --test-cost 3 --bar chosen' }, { flags: ' --mode market' }])(
  'Python draws the random numbers that JavaScript does:$flags',
  async ({ flags }) => {
    // A stream follows from the bot's name, so the object is named as the Python file is.
    const { loadScenario, runTournament } = await import('../../../server/index.ts');
    const { default: dice } = await import(`data:text/javascript,${encodeURIComponent(DICE_JS)}`);
    const python = await tournamentJson(`safe-or-long-shot --bots dice.py,blind --rounds 300 --seed 2${flags}`, cwd);
    const scenario = await loadScenario(
      'safe-or-long-shot',
      flags.includes('hires') ? { hires: 2, testCost: 3, bar: 'chosen' } : {},
    );
    const bots = [{ ...dice, name: 'dice.py' }, 'blind'];
    const script = await runTournament(scenario, { bots, rounds: 300, seed: 2, mode: python.mode });
    expect(python.bots[0].forfeits).toBe(0);
    expect(figures(python.bots[0])).toEqual(figures(script.bots[0]));
  },
);

test('a traceback names its file and line, and a replay shows only that round’s prints', async () => {
  const { stdout, stderr } = await run('tournament eight-alike --bots faulty.py --rounds 20 --seed 1 --json');
  expect(JSON.parse(stdout).bots[0].firstForfeits[0].reason).toMatch(/ZeroDivisionError.*\(faulty\.py, line 2\)/);
  expect(stderr).toMatch(/Traceback[\s\S]*faulty\.py", line 6[\s\S]*faulty\.py", line 2/);
  const replay = await run('tournament eight-alike --bots faulty.py --seed 1 --replay 9');
  expect(replay.stderr.match(/thinking|Traceback/g)).toEqual(['thinking', 'Traceback']);
});

test('a Python bot that hangs or exits retires, in the round that a replay shows', async () => {
  const { bots } = await tournamentJson(
    'eight-alike --bots hangs.py,exits.py --rounds 2000 --seed 1 --move-seconds 1',
    cwd,
  );
  expect(bots.map(({ retired }) => retired.reason)).toEqual([
    'It did not move within 1 s.',
    'Its process ended (exit code 3).',
  ]);
  const { round } = bots[0].retired;
  expect(bots[0].forfeits).toBe(2001 - round);
  const replay = (number) => run(`tournament eight-alike --bots hangs.py --seed 1 --move-seconds 1 --replay ${number}`);
  expect((await replay(round)).stdout).toContain('did not move');
  expect((await replay(round - 1)).stdout).toContain('hires 0');
  expect(execFileSync('ps', ['-eo', 'args'], { encoding: 'utf8' })).not.toContain(join(cwd, 'hangs.py'));
});

test.each([
  ['slip.py', /SyntaxError.*slip\.py, line 2/],
  ['slip.ts', /SyntaxError.*line 2/],
  ['throws.ts', /Oops \(line 4\)/],
])('%s is explained', async (file, message) => {
  const { stdout, stderr } = await run(`tournament eight-alike --rounds 1 --bots ${file}`);
  expect(stdout + stderr).toMatch(message);
});

test('a missing Python is named', async () => {
  const result = await run('tournament eight-alike --bots dice.py', { env: { PATH: cwd } });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('needs Python 3') });
});

test('a program plays by lines of JSON, with seeds that repeat', async () => {
  const { bots } = await tournamentJson('eight-alike --bots ./program --rounds 100 --seed 1', cwd);
  expect(bots[0]).toMatchObject({ name: 'Version 1', forfeits: 0, meanTests: 8, repeats: true });
});

test('code saved with a byte order mark, as UTF-16 or with CRLF is read', async () => {
  const sources = { mjs: botFile('return { hire: 1 };'), py: 'def move(view):\n    return {"hire": 1}\n' };
  const files = Object.entries(sources).flatMap(([ending, text]) =>
    ['utf8', 'utf16le'].map((encoding) => {
      writeFileSync(join(cwd, `${encoding}.${ending}`), `\ufeff${text.replaceAll('\n', '\r\n')}`, encoding);
      return `${encoding}.${ending}`;
    }),
  );
  const { bots } = await tournamentJson(`eight-alike --bots ${files} --rounds 10`, cwd);
  expect(bots.map(({ forfeits }) => forfeits)).toEqual([0, 0, 0, 0]);
});
