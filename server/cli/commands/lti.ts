import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { ShortlistError } from '../../../shared/errors.ts';
import type { Platforms } from '../../lti/platforms.ts';
import type { Entries } from '../../store/entries.ts';
import { databaseOption, dataOption, printJson, urlWith } from '../options.ts';

interface StoreFlags {
  data: string;
  databaseUrl?: string;
}

interface AddFlags extends StoreFlags {
  issuer: string;
  clientId: string;
  deployment: string;
  authUrl: string;
  tokenUrl: string;
  keysUrl: string;
  tokenAudience?: string;
  name?: string;
}

export function register(program: Command): void {
  const lti = program
    .command('lti')
    .description('register course platforms such as Moodle and Canvas, also while the server runs');
  const command = (name: string, description: string): Command =>
    lti.command(name).description(description).addOption(dataOption()).addOption(databaseOption());
  command('invite', 'print a link with which an administrator registers one platform')
    .addOption(
      new Option('--public-url <u>', 'the server’s address, with its path if it has one')
        .argParser(urlWith('http', 'https'))
        .default('http://localhost:3000')
        .env('SHORTLIST_PUBLIC_URL'),
    )
    .action(inviteOne);
  command('add', 'register a platform by hand, or add a deployment to one')
    .requiredOption('--issuer <u>', 'the platform’s id, which is an address')
    .requiredOption('--client-id <id>', 'the id that the platform has given Shortlist')
    .requiredOption('--deployment <id>', 'the id of the deployment')
    .requiredOption('--auth-url <u>', 'the platform’s address for signing in')
    .requiredOption('--token-url <u>', 'its address for access tokens')
    .requiredOption('--keys-url <u>', 'the address of its public keys')
    .option('--token-audience <text>', 'what its token service calls itself, if that is not its address')
    .option('--name <text>', 'what pages call the platform (default: its host name)')
    .action(add);
  command('list', 'list the registered platforms').option('--json', 'print JSON').action(list);
  command('remove', 'remove a platform; its classes stay, and can no longer be launched')
    .requiredOption('--issuer <u>', 'the platform’s id')
    .option('--client-id <id>', 'which of its registrations, if it has several')
    .action(remove);
}

async function withPlatforms(
  flags: StoreFlags,
  work: (platforms: Platforms, entries: Entries) => Promise<void>,
): Promise<void> {
  const { Platforms } = await import('../../lti/platforms.ts');
  if (!flags.databaseUrl && !existsSync(flags.data)) {
    console.error(`${flags.data} is a new data folder. If the server already has one, give that with --data.`);
  }
  const store = flags.databaseUrl
    ? await (await import('../../store/postgres.ts')).PostgresStore.open(flags.databaseUrl, (error) =>
        console.error(error.message),
      )
    : (await import('../../store/sqlite.ts')).SqliteStore.openForEntries(flags.data);
  try {
    await work(new Platforms(store.entries), store.entries);
  } finally {
    await store.close();
  }
}

/** Making the tool's key is what turns the server's routes for platforms on. */
async function makeKey(entries: Entries): Promise<void> {
  await (await import('../../lti/tool-key.ts')).ToolKey.load(entries);
}

function inviteOne(flags: StoreFlags & { publicUrl: string }): Promise<void> {
  return withPlatforms(flags, async (_, entries) => {
    const { invite, INVITATION_DAYS } = await import('../../lti/registration.ts');
    await makeKey(entries);
    console.error(
      `Give this link to the platform’s administrator. It registers one platform, within ${INVITATION_DAYS} days.`,
    );
    console.error('If the address is not the server’s, change it.');
    console.log(`${flags.publicUrl.replace(/\/$/, '')}/lti/register/${await invite(entries)}`);
  });
}

function add(flags: AddFlags): Promise<void> {
  const { issuer, clientId, deployment, authUrl, tokenUrl, keysUrl, tokenAudience } = flags;
  return withPlatforms(flags, async (platforms, entries) => {
    if (!clientId || !deployment)
      throw new ShortlistError('invalid', '--client-id and --deployment must not be empty.');
    const known = (await platforms.all()).find(
      (platform) => platform.issuer === issuer && platform.clientId === clientId,
    );
    const name = flags.name || known?.name || (URL.canParse(issuer) ? new URL(issuer).host : issuer);
    await platforms.add({
      name,
      issuer,
      clientId,
      deployments: [deployment],
      authUrl,
      tokenUrl,
      keysUrl,
      tokenAudience,
    });
    await makeKey(entries);
    console.log(
      `Registered ${name}. Under the server’s address, the platform needs lti/login, lti/launch and lti/keys.`,
    );
  });
}

function list(flags: StoreFlags & { json?: boolean }): Promise<void> {
  return withPlatforms(flags, async (platforms) => {
    const all = await platforms.all();
    const lines = all.map(
      ({ name, issuer, clientId, deployments }) =>
        `${name}: issuer ${issuer}, client id ${clientId}, deployments ${deployments.join(', ') || 'none yet'}`,
    );
    if (flags.json) printJson({ platforms: all });
    else console.log(lines.join('\n') || 'No platform is registered.');
  });
}

function remove(flags: StoreFlags & { issuer: string; clientId?: string }): Promise<void> {
  return withPlatforms(flags, async (platforms) => {
    const fitting = (await platforms.all()).filter(
      ({ issuer, clientId }) => issuer === flags.issuer && clientId === (flags.clientId ?? clientId),
    );
    if (fitting.length === 0)
      throw new ShortlistError(
        'not_found',
        'No such platform is registered. "shortlist lti list" shows those that are.',
      );
    if (fitting.length > 1)
      throw new ShortlistError('invalid', 'That issuer is registered several times. Add --client-id.');
    await platforms.remove(fitting[0]);
    console.log(`Removed ${fitting[0].name}.`);
  });
}
