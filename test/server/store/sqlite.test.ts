import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { SqliteStore } from '../../../server/store/sqlite.ts';
import { folderHolds, scratchFolder } from '../../support/cli.ts';
import { storeSuite } from '../../support/store-suite.ts';

storeSuite(() => {
  const folder = scratchFolder();
  return async () => SqliteStore.open(folder);
});

test('the copies that page splits left of a deleted room go at the next expiry', async () => {
  const folder = scratchFolder();
  const store = SqliteStore.open(folder);
  const commit = (changes) => store.transact(new Map(), () => changes);
  const random = seedrandom.alea('rooms');
  const codes = Array.from({ length: 300 }, () => String(random()));
  const doomed = codes.filter((_, i) => i % 10 === 0);
  for (let seq = 1; seq <= 8; seq++) {
    await commit(
      codes.map((code) => {
        const body = (doomed.includes(code) ? 'Unmistakable' : 'Someone else').repeat(1 + 30 * random());
        return { code, facts: [{ seq, round: null, seat: null, move: null, body }] };
      }),
    );
  }
  await commit(doomed.map((code) => ({ code, facts: [], deleted: true })));
  expect(folderHolds(folder, 'Unmistakable')).toBe(true);
  await store.expire(0);
  expect([folderHolds(folder, 'Unmistakable'), folderHolds(folder, 'Someone else')]).toEqual([false, true]);
  await store.close();
});
