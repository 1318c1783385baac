import './controlled.ts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../support/cli.ts';
import { takeControl } from './controlled.ts';
import { Device } from './device.ts';
import { KEEP_MS, startSimulatedServer } from './server.ts';

test('a room that is played after it was listed as old is not deleted, and an idle one is', async () => {
  onTestFinished(takeControl(1));
  const server = await startSimulatedServer(scratchFolder());
  const [played, idle] = [new Device('played'), new Device('idle')];
  for (const host of [played, idle]) {
    await host.connect(server);
    await host.ask('room:create', { scenario: 'safe-or-long-shot' });
  }
  const codes = [played, idle].map(({ view }) => view.room.code);
  const list = server.store.expire.bind(server.store);
  server.store.expire = async (before) => {
    const old = await list(before);
    expect(old.toSorted()).toEqual(codes.toSorted());
    await played.ask('room:lock', { locked: true });
    return old;
  };
  vi.setSystemTime(Date.now() + 2 * KEEP_MS);
  await server.wait(61_000);
  expect(await Promise.all(codes.map((code) => server.store.readRoom(code)))).toEqual([expect.anything(), null]);
  await server.close();
});
