// Valgrind notices every read of freed memory. Without it, such a read only crashes a process now and then.
import { expect, test, vi } from 'vitest';
import { packagePath } from '../../server/paths.ts';
import { scratchFolder, startProcess } from '../support/cli.ts';
import { findProgram } from '../support/services.ts';

// Node runs some tens of times slower under Valgrind.
vi.setConfig({ testTimeout: 600_000 });

/** Runs a module's text, collects its garbage, and gives what Valgrind found. The text may use `folder`. */
async function memoryFaultsOf(text) {
  const program = `const folder = ${JSON.stringify(scratchFolder())};
    await (async () => { ${text} })();
    for (let i = 0; i < 5; i++) await new Promise((resolve) => setTimeout(resolve, 1, gc()));`;
  const node = [process.execPath, '--jitless', '--expose-gc', '--input-type=module', '--eval', program];
  const args = ['--quiet', '--undef-value-errors=no', ...node];
  const { code, stderr } = await startProcess(findProgram('valgrind'), args, { cwd: packagePath('.') }).exited;
  expect(code, stderr).toBe(0);
  return stderr.match(/Invalid (read|write|free).*\n.*libsql/g) ?? [];
}

test('libsql by itself reads freed memory on closing, so the store still needs its guard', async () => {
  const faults = await memoryFaultsOf(`
    const { default: Database } = await import('libsql');
    new Database(folder + '/plain.db').close();`);
  expect(faults).not.toEqual([]);
});

test('no way of opening and closing the store reads freed memory', async () => {
  const faults = await memoryFaultsOf(`
    const { throws } = await import('node:assert');
    const { writeFileSync } = await import('node:fs');
    const { SqliteStore } = await import('./dist/server/store/sqlite.js');
    const { backUp } = await import('./dist/server/store/sqlite-folder.js');
    const store = SqliteStore.open(folder);
    throws(() => SqliteStore.open(folder), /in use/);
    await SqliteStore.openForEntries(folder).close();
    backUp(folder, folder + '/backup');
    await store.close();
    writeFileSync(folder + '/backup/shortlist.db', 'not a database'.repeat(100));
    for (let i = 0; i < 2; i++) throws(() => SqliteStore.open(folder + '/backup'), /cannot be opened/);
    throws(() => SqliteStore.openBesideServer(folder + '/backup'), /not a database/);
    throws(() => SqliteStore.openForEntries(folder + '/backup'), /not a database/);`);
  expect(faults).toEqual([]);
});
