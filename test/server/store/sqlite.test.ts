import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import seedrandom from 'seedrandom';
import { expect, test } from 'vitest';
import { SqliteStore } from '../../../server/store/sqlite.ts';
import { openDatabase } from '../../../server/store/sqlite-connection.ts';
import { backUp } from '../../../server/store/sqlite-folder.ts';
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
    // Deleting a room files all facts, so that the pages of the table split.
    await commit([{ code: 'none', facts: [], deleted: true }]);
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

const commitTo = (store, changes) => store.transact(new Map(), () => changes);
const note = (seq, body = `fact ${seq}`) => ({ seq, round: null, seat: null, move: null, body });

function query(folder, sql) {
  const db = openDatabase(join(folder, 'shortlist.db'), 0);
  const [row] = db.prepare(sql).all();
  db.close();
  return row;
}

test('any run of commits, clashes, deletions and restarts reads back like plain lists', async () => {
  const change = fc.record({
    code: fc.constantFrom('A', 'B', 'C'),
    count: fc.oneof({ weight: 4, arbitrary: fc.integer({ min: 1, max: 20 }) }, fc.constant(70)),
    length: fc.constantFrom(1, 1, 1, 1, 1, 9000),
    // An index into the room's facts so far, whose move or number is used again.
    clash: fc.option(fc.record({ with: fc.nat(), on: fc.constantFrom('move', 'seq') }), { freq: 2 }),
    deleted: fc.integer({ min: 0, max: 9 }).map((n) => n === 9),
  });
  const step = fc.oneof(
    { weight: 6, arbitrary: fc.uniqueArray(change, { selector: ({ code }) => code, minLength: 1 }) },
    fc.constant('restart'),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 30 }), async (steps) => {
      const folder = scratchFolder();
      let store = SqliteStore.open(folder);
      const lists = { A: [], B: [], C: [] };
      for (const [index, step] of steps.entries()) {
        if (step === 'restart') {
          await store.close();
          store = SqliteStore.open(folder);
          continue;
        }
        let clashes = false;
        const changes = step.map(({ code, count, length, clash, deleted }) => {
          if (deleted) return { code, facts: [], deleted };
          const stored = lists[code];
          const facts = Array.from({ length: count }, (_, i) => {
            const seq = stored.length + i + 1;
            const place = { round: 1 + Math.floor(seq / 12), seat: seq % 3, move: (Math.floor(seq / 3) % 4) - 1 };
            return { seq, ...place, body: `${index} "${'é'.repeat(i === 0 ? length : 1)}"` };
          });
          if (clash && stored.length > 0 && index % 3 === 0) {
            const { seq, round, seat, move } = stored[clash.with % stored.length];
            Object.assign(facts.at(-1), clash.on === 'seq' ? { seq } : { round, seat, move });
            clashes = true;
          }
          return { code, facts, row: { code, dueAt: null, touchedAt: 1 } };
        });
        if (clashes) await expect(commitTo(store, changes)).rejects.toThrow(/already has|UNIQUE/);
        else {
          await commitTo(store, changes);
          for (const { code, facts, deleted } of changes) lists[code] = deleted ? [] : [...lists[code], ...facts];
        }
        for (const [code, facts] of Object.entries(lists)) {
          expect(await store.readFacts(code, 0, 5000)).toEqual(facts);
          const from = Math.max(0, facts.length - 25);
          expect(await store.readFacts(code, from, 20)).toEqual(facts.slice(from, from + 20));
          const reveals = facts.filter(({ move }) => move === -1);
          expect(
            await store.readFactsAt(
              code,
              reveals.map(({ seq }) => seq),
            ),
          ).toEqual(reveals);
          for (const fact of reveals.slice(-2)) expect(await store.readMove(code, fact)).toEqual(fact);
          const page = await store.readFacts(code, from, 5000, 10_000);
          expect([page, page.length > 0]).toEqual([facts.slice(from, from + page.length), facts.length > from]);
          expect(page.slice(0, -1).reduce((sum, { body }) => sum + body.length, 0)).toBeLessThan(10_000);
        }
      }
      await store.close();
    }),
    { numRuns: 15 },
  );
});

test('a commit to many rooms adds one row, which a backup and a reader beside the server both see', async () => {
  const [folder, backup] = [scratchFolder(), scratchFolder()];
  const store = SqliteStore.open(folder);
  await commitTo(
    store,
    Array.from({ length: 200 }, (_, i) => ({ code: `R${i}`, facts: [note(1)] })),
  );
  const counts = 'SELECT (SELECT count(*) FROM log) AS logged, (SELECT count(*) FROM facts) AS filed';
  expect(query(folder, counts)).toEqual({ logged: 1, filed: 0 });
  backUp(folder, backup);
  for (const reader of [SqliteStore.openBesideServer(folder), SqliteStore.open(backup), store]) {
    expect(await reader.readFacts('R7', 0, 9)).toEqual([note(1)]);
    await reader.close();
  }
});

test('the log stays short although an idle room never gathers enough facts to be filed', async () => {
  const folder = scratchFolder();
  const store = SqliteStore.open(folder);
  await commitTo(store, [{ code: 'idle', facts: [note(1)] }]);
  for (let commit = 0; commit < 30; commit++) {
    const room = (_, i) => ({ code: `${commit} ${i}`, facts: [note(1, 'x'.repeat(5000))] });
    await commitTo(store, Array.from({ length: 50 }, room));
  }
  expect(query(folder, 'SELECT sum(length(entries)) AS size FROM log').size).toBeLessThanOrEqual(4_000_000);
  await store.close();
  const again = SqliteStore.open(folder);
  expect(await again.readFacts('idle', 0, 9)).toEqual([note(1)]);
  for (const code of ['0 0', '15 0', '29 49']) expect(await again.readFacts(code, 0, 9)).toHaveLength(1);
  await again.close();
});

test('a database of version 1 is read beside its server unchanged, and is migrated with every fact', async () => {
  const folder = scratchFolder();
  copyFileSync(join(import.meta.dirname, '../../fixtures/released/database-1.db'), join(folder, 'shortlist.db'));
  const { room, count } = query(folder, 'SELECT room, count(*) AS count FROM facts GROUP BY room ORDER BY 2 DESC');
  const beside = SqliteStore.openBesideServer(folder);
  const facts = await beside.readFacts(room, 0, count + 1);
  await beside.close();
  expect([facts.length, query(folder, 'PRAGMA user_version').user_version]).toEqual([count, 1]);

  const store = SqliteStore.open(folder);
  await commitTo(store, [{ code: room, facts: [note(count + 1)] }]);
  expect(await store.readFacts(room, 0, count + 2)).toEqual([...facts, note(count + 1)]);
  await store.close();
  expect(query(folder, 'PRAGMA user_version').user_version).toBe(4);
});

const named = (count) => Array.from({ length: count }, (_, i) => note(i + 1, 'Unmistakable'));
const row = (code) => ({ code, dueAt: null, touchedAt: 0 });

test('a deletion during a backup waits for nothing, and its traces go once the backup ends', async () => {
  const folder = scratchFolder();
  const store = SqliteStore.open(folder);
  await commitTo(store, [{ code: 'A', row: row('A'), facts: named(5) }]);
  const backup = openDatabase(join(folder, 'shortlist.db'), 0);
  backup.exec('BEGIN; SELECT count(*) FROM rooms');
  backup.prepare('SELECT count(*) FROM rooms').all();
  await commitTo(store, [{ code: 'A', facts: [], deleted: true }]);
  await store.expire(0);
  expect(folderHolds(folder, 'Unmistakable')).toBe(true);
  backup.exec('COMMIT');
  await store.beat(Date.now(), 0);
  expect(folderHolds(folder, 'Unmistakable')).toBe(false);
  backup.close();
  await store.close();
});

test('a large room is erased in steps, and a crash in the middle does not leave the rest behind', async () => {
  const [folder, crashed] = [scratchFolder(), scratchFolder()];
  const store = SqliteStore.open(folder);
  await commitTo(store, [{ code: 'A', row: row('A'), facts: named(5_000) }]);
  await commitTo(store, [{ code: 'A', facts: [], deleted: true }]);
  for (const file of ['shortlist.db', 'shortlist.db-wal']) copyFileSync(join(folder, file), join(crashed, file));
  expect([await store.readRoom('A'), (await store.readFacts('A', 0, 1)).length]).toEqual([null, 1]);
  await expect.poll(() => store.readFacts('A', 0, 1)).toEqual([]);
  await store.close();
  expect(folderHolds(crashed, 'Unmistakable')).toBe(true);
  const restarted = SqliteStore.open(crashed);
  expect(folderHolds(crashed, 'Unmistakable')).toBe(false);
  await restarted.close();
});
