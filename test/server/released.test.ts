import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { createProgram } from '../../server/cli/program.ts';
import { packagePath } from '../../server/paths.ts';
import { BOT_IDS } from '../../shared/bots/catalogue.ts';
import { ERROR_CODES } from '../../shared/errors.ts';
import { pushSchemas, replySchemas } from '../../shared/protocol/replies.ts';
import { requestSchemas } from '../../shared/protocol/requests.ts';
import { SCENARIO_IDS } from '../../shared/scenarios/index.ts';
import { runCli, scratchFolder } from '../support/cli.ts';
import { fetchAs, joinRoom, resume } from '../support/rooms.ts';
import { startServer } from '../support/server.ts';

const released = (name) => packagePath(`test/fixtures/released/${name}`);

/** A message's shape on one line: `{ code: string, name?: string }`. */
function shapeOf(schema, io) {
  const describe = (node) => {
    if (node.anyOf) return node.anyOf.map(describe).join(' | ');
    if (node.enum || 'const' in node) return (node.enum ?? [node.const]).join('|');
    if (node.items) return `[${describe(node.items)}]`;
    if (!node.properties) return [node.type ?? 'any'].flat().join(' | ');
    const field = ([name, child]) => `${name}${node.required?.includes(name) ? '' : '?'}: ${describe(child)}`;
    return `{ ${Object.entries(node.properties).map(field).join(', ')} }`;
  };
  return describe(z.toJSONSchema(schema, { io, unrepresentable: 'any' }));
}

// The pinned file may grow, with `vitest -u`. Whatever leaves it breaks a program written against a release.
test('the exports, commands, flags and messages are those released', async () => {
  const declared = readFileSync(packagePath('dist/server/index.d.ts'), 'utf8');
  const exported = [...declared.matchAll(/\{(.*?)\}/gs)].flatMap(([, names]) => names.match(/\b(?!type\b)\w+/g));
  const { commands } = await createProgram();
  const messages = (kind, schemas, io) =>
    Object.entries(schemas).map(([name, schema]) => `${kind} ${name} ${shapeOf(schema, io)}`);
  const lines = [
    ...exported.sort().map((name) => `export ${name}`),
    ...Object.keys(await import('../../server/index.ts'))
      .sort()
      .map((name) => `value ${name}`),
    ...commands.map((command) => `command ${command.name()} ${command.usage()}`),
    ...commands.flatMap((command) =>
      command.options.map(({ flags, envVar }) => `flag ${command.name()} ${flags} ${envVar ?? ''}`.trim()),
    ),
    ...BOT_IDS.map((id) => `bot ${id}`),
    ...SCENARIO_IDS.map((id) => `scenario ${id}`),
    ...ERROR_CODES.map((code) => `error ${code}`),
    ...messages('request', requestSchemas, 'input'),
    ...messages('reply', replySchemas, 'output'),
    ...messages('push', pushSchemas, 'output'),
  ];
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(released('interface.txt'));
});

test.each([1, 2])('a database of version %i opens whole, and its rounds play on', async (version) => {
  const data = scratchFolder();
  cpSync(released(`database-${version}.db`), join(data, 'shortlist.db'));
  const { url } = await startServer({ data, args: ['--keep-days', '36500'] });
  const { views, downloads, live } = JSON.parse(readFileSync(released(`database-${version}.json`), 'utf8'));
  for (const { token, view } of views) expect((await resume(url, token)).view).toMatchObject(view);
  for (const { path, token, json, text } of downloads) {
    const response = await fetchAs(url, path, token);
    if (json) expect(await response.json(), path).toMatchObject(json);
    else expect(await response.text(), path).toBe(text);
  }
  const seat = await joinRoom(url, live.join);
  expect(await seat.test(...live.test)).toMatchObject({ passed: live.passed });
  await seat.hire(...live.hire);
  expect((await seat.next('round:revealed')).seed).toBe(live.seed);
});

test('a scenario, a round and a bot file of version 1 give what they gave', async () => {
  const json = async (...args) => JSON.parse((await runCli([...args, '--json'])).stdout);
  expect(await json('verify', released('round-1.json'))).toMatchObject({ valid: true });
  const result = JSON.parse(readFileSync(released('tournament-1.json'), 'utf8'));
  const bots = `${released('bot-1.mjs')},alg-iid`;
  const again = await json(
    'tournament',
    released('scenario-1.json'),
    '--bots',
    bots,
    '--rounds',
    '1000',
    '--seed',
    '1',
  );
  expect(again).toMatchObject({
    scenario: result.scenario,
    bots: result.bots.map(({ mean, forfeits }) => ({ mean, forfeits })),
  });
});
