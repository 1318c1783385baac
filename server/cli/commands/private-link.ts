import { type Command, Option } from 'commander';
import { tidyCode } from '../../../shared/protocol/codes.ts';
import { databaseOption, dataOption, urlWith } from '../options.ts';

interface Flags {
  data: string;
  databaseUrl?: string;
  publicUrl: string;
}

export function register(program: Command): void {
  program
    .command('private-link')
    .description('issue a new private link for a class, also while its server runs')
    .argument('<code>', 'the class’s room code, which is also in every link that its students have')
    .addOption(dataOption())
    .addOption(databaseOption())
    .addOption(
      new Option('--public-url <u>', 'the server’s address, with its path if it has one')
        .argParser(urlWith('http', 'https'))
        .default('http://localhost:3000')
        .env('SHORTLIST_PUBLIC_URL'),
    )
    .action(issue);
}

async function issue(code: string, { data, databaseUrl, publicUrl }: Flags): Promise<void> {
  const { issueHostToken } = await import('../../rooms/access/reissue.ts');
  const store = databaseUrl
    ? await (await import('../../store/postgres.ts')).PostgresStore.open(databaseUrl, (error) =>
        console.error(error.message),
      )
    : (await import('../../store/sqlite.ts')).SqliteStore.openBesideServer(data);
  try {
    const { token, title } = await issueHostToken(store, tidyCode(code));
    console.error(
      `The new private link for ${JSON.stringify(title)} is below. Once it has been opened, the old private and`,
    );
    console.error(
      'projector links stop working. The students’ links stay as they are. If the address is not the server’s, change it.',
    );
    console.log(`${publicUrl.replace(/\/$/, '')}/host#${token}`);
  } finally {
    await store.close();
  }
}
