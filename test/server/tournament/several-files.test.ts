import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { submissionsAt } from '../../../server/tournament/bots/submissions.ts';
import { runCli, scratchFolder, startCli } from '../../support/cli.ts';
import { botFile, folderWith, tournamentJson } from '../../support/tournament.ts';

const python = (imports, pick) => `${imports}\ndef move(view):\n    return {"hire": ${pick}}\n`;
const module = (imports, pick) => `${imports}\n${botFile(`return { hire: ${pick} };`)}`;
const inClass = (files) =>
  folderWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`class/${name}`, text])));

async function entered(files) {
  const { bots, skipped } = await tournamentJson(
    'eight-alike --seed 1 --rounds 5 --move-seconds 60 --submissions class',
    inClass(files),
  );
  expect(bots.flatMap(({ firstForfeits }) => firstForfeits)).toEqual([]);
  expect(new Set(skipped.map(({ reason }) => reason))).toEqual(
    new Set(['another file imports it, and it has no move function']),
  );
  return bots;
}

test('a file without move that another imports is a helper, however it is imported', async () => {
  const bots = await entered({
    'Ada/bot.py': python(
      'from .helpers import pick\nfrom . import more\nimport os, lib.deep as deep',
      'pick + more.A + deep.B',
    ),
    'Ada/helpers.py': 'pick = 1',
    'Ada/more.py': 'A = 1',
    'Ada/lib/deep.py': 'B = 1',
    'Bo/src/bot.mjs': module("import pick from '../pick.ts'; import { b } from './lib/b.mjs';", 'pick + b'),
    'Bo/pick.ts': 'export default 1 as number;',
    'Bo/src/lib/b.mjs': 'export const b = 1;',
    'Cy/bot.cjs': "const { c } = require('./c.cjs'); module.exports = { move: () => ({ hire: c }) };",
    'Cy/c.cjs': 'exports.c = 1;',
  });
  expect(bots.map(({ name }) => name)).toEqual(['Ada/bot.py', 'Bo/src/bot.mjs', 'Cy/bot.cjs']);
});

test('files from Canvas import their own student’s files, under the names that the student gave', async () => {
  const bots = await entered({
    'exampleada_101_9001_bot.py': python('from helpers import pick', 'pick'),
    'exampleada_101_9002_helpers.py': 'pick = 1',
    'samplebo_LATE_102_9003_bot-1.py': python('from helpers import pick', 'pick'),
    'samplebo_LATE_102_9004_helpers-1.py': 'pick = 2',
    'testcy_103_9005_bot.mjs': module("import { pick } from './my_helper.mjs';", 'pick'),
    'testcy_103_9006_my_helper.mjs': 'export const pick = 1;',
  });
  const [ada, bo, cy] = bots;
  expect(bots.map(({ name }) => name.split('_')[0])).toEqual(['exampleada', 'samplebo', 'testcy']);
  expect([ada.mean === cy.mean, ada.mean === bo.mean]).toEqual([true, false]);
});

/** A zip whose names are in this encoding, without the flag for UTF-8. */
function unmarkedZip(names, encoding) {
  const encoded = names.map((name) => iconv.encode(`${name}/bot.mjs`, encoding));
  const standIns = encoded.map((bytes, i) => String(i).repeat(bytes.length));
  const zip = Buffer.from(zipSync(Object.fromEntries(standIns.map((name) => [name, strToU8(botFile(''))]))));
  standIns.forEach((name, i) => {
    for (let at = zip.indexOf(name); at >= 0; at = zip.indexOf(name)) encoded[i].copy(zip, at);
  });
  return zip;
}

function ownersIn(zip) {
  const path = join(scratchFolder(), 'class.zip');
  writeFileSync(path, zip);
  return submissionsAt(path).files.map(({ owner }) => owner.split(/[\\/]/)[0]);
}

test.each([
  ['cp850', ['Möller', 'Müller', 'Søren']],
  ['cp852', ['Dvořák', 'Łukasz']],
  ['cp866', ['Иванов', 'Петрова']],
  ['utf8', ['Möller', 'Müller']],
])('a zip’s names are read in %s', (encoding, names) => {
  expect(ownersIn(unmarkedZip(names, encoding))).toEqual(names);
  expect(ownersIn(zipSync(Object.fromEntries(names.map((name) => [`${name}/bot.mjs`, strToU8('')]))))).toEqual(names);
});

test('a namespace of types is dropped, and using one that holds code says why it fails', async () => {
  const cwd = folderWith({
    'types.ts': module('namespace T { export type Pick = number; }', '1 as T.Pick'),
    'code.ts': module('namespace Rules {\n  export const pick = 1;\n}', 'Rules.pick'),
  });
  const { stdout, stderr } = await runCli(
    'tournament eight-alike --bots types.ts,code.ts --rounds 5 --move-seconds 60 --json'.split(' '),
    { cwd },
  );
  const [types, code] = JSON.parse(stdout).bots;
  expect([stderr, types.forfeits]).toEqual(['', 0]);
  expect(code.firstForfeits[0].reason).toContain('The namespace Rules cannot hold code');
});

test.each(['SIGHUP', 'SIGINT'])(
  'unpacked code is removed when %s ends the command while a bot loads',
  async (signal) => {
    const [cwd, temporary] = [scratchFolder(), scratchFolder()];
    writeFileSync(join(cwd, 'class.zip'), zipSync({ 'bot.mjs': strToU8('console.log("loading"); for (;;);') }));
    const args = 'tournament eight-alike --submissions class.zip --move-seconds 100'.split(' ');
    const { child, output, exited } = startCli(args, { cwd, env: { TMPDIR: temporary } });
    await expect.poll(() => output.stderr).toContain('loading');
    expect(readdirSync(temporary)).toHaveLength(1);
    child.kill(signal);
    await exited;
    expect(readdirSync(temporary)).toEqual([]);
  },
);
