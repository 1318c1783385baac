import type { Command } from 'commander';
import { databaseOption, dataOption } from '../options.ts';

export function register(program: Command): void {
  program
    .command('copy')
    .description('copy a data folder, whole, into an empty PostgreSQL database')
    .addOption(dataOption())
    .addOption(databaseOption().makeOptionMandatory())
    .action(copy);
}

async function copy({ data, databaseUrl }: { data: string; databaseUrl: string }): Promise<void> {
  const [{ SqliteStore }, { databaseIn }, { PostgresStore }] = await Promise.all([
    import('../../store/sqlite.ts'),
    import('../../store/sqlite-folder.ts'),
    import('../../store/postgres.ts'),
  ]);
  databaseIn(data);
  // Opening takes the folder's lock, so no server can add a move that the copy would miss.
  const source = SqliteStore.open(data);
  const target = await PostgresStore.open(databaseUrl, (error) => console.error(error.message));
  const { rooms, facts, documents } = await target.fill(source.contents());
  await Promise.all([source.close(), target.close()]);
  console.log(`Copied ${rooms} rooms with ${facts} facts, and ${documents} tournament records.`);
}
