import { expect, test } from 'vitest';

const row = (code, dueAt = null, touchedAt = 100) => ({ code, dueAt, touchedAt });
const note = (seq, body = `fact ${seq}`) => ({ seq, round: null, seat: null, move: null, body });
const move = (seq, round, seat, number) => ({ seq, round, seat, move: number, body: `move ${seq}` });
const commit = (store, ...changes) => store.transact(new Map(changes.map(({ code }) => [code, 0])), () => changes);

/** What every store must do. `fresh()` gives a function that opens one new, empty database as often as it is called. */
export function storeSuite(fresh) {
  const storeTest = (name, body) =>
    test(name, async () => {
      const store = await fresh()();
      await body(store).finally(() => store.close());
    });

  test('facts outlive the process, in order and as the text they were', async () => {
    const open = fresh();
    const facts = [note(1, `'); DROP TABLE facts; -- "{示例}" \\ 🎲`), move(2, 1, 1, 0), note(3)];
    const first = await open();
    await commit(first, { code: 'A', row: row('A', 1_800_000_000_000), facts });
    await first.close();
    const second = await open();
    expect(await second.readRoom('A')).toEqual(row('A', 1_800_000_000_000));
    expect(await second.readFacts('A', 0, 10)).toEqual(facts);
    expect(await second.readFacts('A', 1, 1)).toEqual([facts[1]]);
    expect(await second.readRoom('B')).toBeNull();
    await second.close();
  });

  for (const [clash, fact] of [
    ['move number', move(3, 1, 1, 0)],
    ['place in the log', move(2, 1, 2, 0)],
  ]) {
    storeTest(`a used ${clash} fails the whole commit`, async (store) => {
      await commit(store, { code: 'A', row: row('A'), facts: [note(1), move(2, 1, 1, 0)] });
      await expect(
        commit(store, { code: 'B', row: row('B'), facts: [note(1)] }, { code: 'A', facts: [fact] }),
      ).rejects.toThrow();
      expect(await store.readRoom('B')).toBeNull();
      expect(await store.readFacts('A', 0, 10)).toHaveLength(2);
      await commit(store, { code: 'A', facts: [note(3)] });
      expect(await store.readFacts('A', 0, 10)).toHaveLength(3);
    });
  }

  storeTest('finds facts by their place, and reads them by size', async (store) => {
    const facts = [note(1), move(2, 2, 7, -1), move(3, 1, 7, 0), move(4, 1, 7, -1)];
    await commit(store, { code: 'A', row: row('A'), facts }, { code: 'B', row: row('B'), facts });
    expect(await store.readFactsAt('A', [2, 4, 9])).toEqual([facts[1], facts[3]]);
    expect(await store.readMove('A', { round: 1, seat: 7, move: -1 })).toEqual(facts[3]);
    expect(await store.readMove('A', { round: 3, seat: 7, move: -1 })).toBeNull();
    expect(await store.readFacts('A', 0, 10, facts[0].body.length + 1)).toEqual(facts.slice(0, 2));
  });

  storeTest('names due rooms and old ones, and deletes a room whole', async (store) => {
    const rows = [row('A', 50, 10), row('B', 51, 10), row('C', null, 10), row('D', null, 99)];
    await commit(store, ...rows.map((each) => ({ code: each.code, row: each, facts: [note(1)] })));
    expect(await store.dueRooms(50)).toEqual(['A']);
    expect(await store.expire(20)).toEqual(['C']);
    await commit(store, { code: 'C', facts: [], deleted: true });
    expect([await store.countRooms(), await store.readFacts('C', 0, 10)]).toEqual([3, []]);
  });

  storeTest('counts only long silences as lost time', async (store) => {
    expect(await store.beat(1e12, 2500)).toEqual({ aliveAt: 1e12, lostMs: 0 });
    expect((await store.beat(1e12 + 2500, 2500)).lostMs).toBe(0);
    expect((await store.beat(1e12 + 9000, 2500)).lostMs).toBe(6500);
  });

  storeTest('counts the documents in a range of ids by their body', async (store) => {
    for (const [id, body] of Object.entries({ d1x: '1', d2a: '1', d2B: '1', d2c: '2', d3a: '2' }))
      await store.putDocument(id, body);
    const counts = await store.countDocuments('d2', 'd3');
    expect(Object.fromEntries(counts.map(({ body, count }) => [body, count]))).toEqual({ 1: 2, 2: 1 });
  });

  storeTest('gives an entry to one taker, and drops it with its room or when it expires', async (store) => {
    const { entries } = store;
    await commit(store, { code: 'A', row: row('A'), facts: [note(1)] });
    expect([await entries.addEntry('a 1', '"Zoë"'), await entries.addEntry('a 1', '2')]).toEqual([true, false]);
    await entries.putEntry('a 2', '2', { room: 'A' });
    await entries.putEntry('a 2', '3', { room: 'A' });
    await entries.putEntry('a 3', '3', { room: 'gone' });
    await entries.putEntry('b', '4', { expiresAt: Date.now() - 1 });
    expect((await entries.listEntries('a ')).map(({ body }) => JSON.parse(body)).sort()).toEqual([3, 'Zoë']);
    expect([await entries.getEntry('b'), await entries.takeEntry('b'), await entries.addEntry('b', '5')]).toEqual([
      null,
      null,
      true,
    ]);
    expect((await Promise.all([entries.takeEntry('b'), entries.takeEntry('b')])).sort()).toEqual(['5', null]);
    await commit(store, { code: 'A', facts: [], deleted: true });
    await store.expire(Date.now() + 60_000);
    expect((await entries.listEntries('')).map(({ id }) => id)).toEqual(['a 1']);
  });

  storeTest('keeps documents until they expire', async (store) => {
    await store.putDocument('t', 'first');
    await store.putDocument('t', 'second');
    await store.expire(Date.now() - 60_000);
    expect(await store.getDocument('t')).toBe('second');
    await store.expire(Date.now() + 60_000);
    expect(await store.getDocument('t')).toBeNull();
  });
}
