import { chmodSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { blockingChannel, receiveBlocking } from '../../../server/tournament/bots/blocking-port.ts';
import { botsAt } from '../../../server/tournament/bots/find-bots.ts';
import { relayProcess } from '../../../server/tournament/bots/process-channel.ts';
import { submissionsAt } from '../../../server/tournament/bots/submissions.ts';
import { runCli } from '../../support/cli.ts';
import { botFile, folderWith } from '../../support/tournament.ts';

const HIRES = botFile('return { hire: 0 };');
const reasonsOf = ({ skipped }) => skipped.map(({ reason }) => reason);

test('a bot file above 20 MB is refused by name, and skipped in a folder', () => {
  const folder = folderWith({ 'full.mjs': HIRES, 'over.mjs': HIRES });
  truncateSync(join(folder, 'full.mjs'), 20_000_000);
  truncateSync(join(folder, 'over.mjs'), 20_000_001);
  const cause = 'the file is larger than the limit of 20 MB';
  expect(() => botsAt(join(folder, 'over.mjs'))).toThrow(cause);
  for (const found of [botsAt(folder), submissionsAt(folder)]) {
    expect(found.files.map(({ path }) => path)).toEqual([join(folder, 'full.mjs')]);
    expect(reasonsOf(found)).toEqual([`it cannot be read (${cause})`]);
  }
  truncateSync(join(folder, 'full.mjs'), 20_000_001);
  expect(() => botsAt(folder)).toThrow(cause);
});

test('a zip that is too large to hold 200 MB or less is refused before it is read', () => {
  const zip = join(folderWith({ 'class.zip': '' }), 'class.zip');
  truncateSync(zip, 220_000_001);
  expect(() => submissionsAt(zip)).toThrow('it is larger than the limit of 200 MB');
});

test('zips are opened three deep, and a deeper one is listed for that reason', () => {
  const nested = (depth) => zipSync({ 'bot.mjs': strToU8(HIRES), ...(depth > 1 && { 'in.zip': nested(depth - 1) }) });
  const found = submissionsAt(folderWith({ 'in.zip': nested(4) }));
  expect(found.files).toHaveLength(3);
  expect(reasonsOf(found)).toEqual(['zips are opened only 3 deep']);
});

test('a helper is told by its whole name, and not by importing itself', () => {
  const { files } = submissionsAt(
    folderWith({
      'bot.mjs': `import './a.b.js'; import "./größe"; ${HIRES}`,
      'a.b.js': '',
      'a-b.js': '',
      'größe.ts': '',
      'random.py': 'import random',
    }),
  );
  expect(files.map(({ owner }) => owner)).toEqual(['a-b.js', 'bot.mjs', 'random.py']);
});

const play = (name, text, rounds = 1) => {
  const cwd = folderWith({ [name]: text });
  chmodSync(join(cwd, name), 0o755);
  const flags = `--bots ./${name} --rounds ${rounds} --workers 1 --move-seconds 30 --json`;
  return runCli(['tournament', 'eight-alike', ...flags.split(' ')], { cwd });
};

test.each([
  ['bot.mjs', botFile('console.log("~".repeat(11e6)); return { hire: 0 };')],
  ['bot.py', 'def move(view):\n    print("~" * 11_000_000)\n    return {"hire": 0}\n'],
])('one very long print from %s is cut short, and costs no round', async (name, text) => {
  const { stdout, stderr } = await play(name, text);
  expect(JSON.parse(stdout).bots[0].forfeits).toBe(0);
  expect(stderr.length).toBeLessThan(101_000);
  expect(stderr).toContain('~~~');
});

test('a program that writes an endless line is told so', async () => {
  const { stderr } = await play('bot.sh', '#!/bin/sh\nexec cat /dev/zero\n');
  expect(stderr).toContain('Its process ended (it wrote a line of more than 10 MB).');
});

test('a program that answers without reading its input is stopped', async () => {
  const { stdout } = await play('bot.sh', `#!/bin/sh\nexec yes '{"hire":0${' '.repeat(1_000)}}'\n`, 20_000);
  expect(JSON.parse(stdout).bots[0].retired.reason).toBe('Its process ended (it answers without reading its input).');
});

test('a program that writes faster than it is read has to wait, and no line is lost', async () => {
  const [ours, theirs] = blockingChannel();
  const line = `{${'x'.repeat(998)}`;
  relayProcess({ program: 'sh', args: ['-c', `yes '${line}' | head -n 5000`] }, ours);
  const sent = () => Atomics.load(theirs.signal, 0);
  const events = [];
  while (events.at(-1)?.kind !== 'ended') {
    await sleep(50);
    expect(sent() - events.length).toBeLessThan(1_000);
    while (events.length < sent()) events.push(receiveBlocking(theirs));
  }
  theirs.port.close();
  expect(events).toEqual([...Array(5_000).fill({ kind: 'line', text: line }), { kind: 'ended', how: 'exit code 0' }]);
});
