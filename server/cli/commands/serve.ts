import { once } from 'node:events';
import { setFlagsFromString } from 'node:v8';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import type { RunningServer, ServerOptions } from '../../net/server.ts';
import { createKeyIn } from '../create-key-file.ts';
import { databaseOption, dataOption, urlWith, wholeNumber } from '../options.ts';
import { stopSignal } from '../stop-signal.ts';

interface Flags extends Omit<ServerOptions, 'port'> {
  port?: number;
  createKeyFile?: string;
  logLevel: string;
}

/** A shutdown takes longer than this only if the database is down. Every answered move is committed, so exiting is safe. */
const DRAIN_MS = 10_000;
const DEFAULT_PORT = 3000;

const portNumber = wholeNumber(0, 65_535);

export function register(program: Command): void {
  const command = program.command('serve').description('run the game server').action(serve);
  const options = [
    new Option('--port <n>', `the port; 0 takes a free one (default: the variable PORT, or ${DEFAULT_PORT})`).argParser(
      portNumber,
    ),
    new Option('--host <h>', 'the address to listen on; 0.0.0.0 opens it to the local network').default('127.0.0.1'),
    dataOption(),
    new Option('--base-path <p>', 'serve under a path, such as /shortlist').argParser(basePath).default('', 'none'),
    new Option('--public-url <u>', 'the address that players use, for links and QR codes').argParser(
      urlWith('http', 'https'),
    ),
    databaseOption(),
    new Option('--redis-url <u>', 'reach the other servers through Redis').argParser(urlWith('redis', 'rediss')),
    new Option('--trust-proxy [hops]', 'believe the forwarded headers of this many proxies')
      .argParser(wholeNumber(0, 10))
      .preset('1')
      .default(0),
    new Option('--frame-ancestors <origins>', 'let these sites show the pages in a frame; separate them with commas')
      .argParser(origins)
      .default([], 'none'),
    new Option('--create-key <key>', 'ask for this key before creating a room or tournament'),
    new Option(
      '--create-key-file <file>',
      'take that key from a file, which is made with a random key if it is missing',
    ),
    new Option('--keep-days <days>', 'delete rooms and tournaments unused for this long').argParser(days).default(180),
    new Option('--max-rooms <n>', 'the most rooms to keep').argParser(wholeNumber(1, 1e9)).default(1_000_000),
    new Option('--log-level <level>', 'how much to log').choices(['silent', 'error', 'warn', 'info']).default('info'),
  ];
  for (const option of options)
    command.addOption(option.env(`SHORTLIST_${option.name().toUpperCase().replaceAll('-', '_')}`));
}

async function serve(flags: Flags): Promise<void> {
  if (flags.redisUrl && !flags.databaseUrl) {
    throw new ShortlistError(
      'invalid',
      '--redis-url needs --database-url: several servers cannot share a data folder.',
    );
  }
  const port = flags.port ?? portOfPlatform();
  const createKey = flags.createKey || (flags.createKeyFile ? createKeyIn(flags.createKeyFile) : undefined);
  // This keeps memory use down. By default V8 lets a heap grow to four times its live size before it collects garbage.
  setFlagsFromString('--heap-growing-percent=70');
  const [{ pino }, { startServer }] = await Promise.all([import('pino'), import('../../net/server.ts')]);
  const log = pino({ level: flags.logLevel }, process.stderr);
  // A log on a full disk must not end the server.
  process.stderr.on('error', () => {});
  const publicUrl = flags.publicUrl && withBasePath(flags.publicUrl, flags.basePath);
  const server = await startServer({ ...flags, port, publicUrl, createKey }, log);
  const stop = stopSignal();
  process.stdout.write(greeting(server));
  log.info({ url: server.url, store: flags.databaseUrl ? 'postgresql' : 'sqlite' }, 'listening');

  await once(stop, 'abort');
  log.info({ signal: stop.reason }, 'draining');
  setTimeout(() => process.exit(1), DRAIN_MS);
  await server.close();
  log.info('stopped');
  process.exit(0);
}

/** A hosting platform names the port in the variable PORT. */
function portOfPlatform(): number {
  const text = process.env.PORT;
  try {
    return text ? portNumber(text) : DEFAULT_PORT;
  } catch (error) {
    throw new ShortlistError('invalid', `The variable PORT is "${text}". ${messageOf(error)}`);
  }
}

function greeting({ url, addresses }: RunningServer): string {
  const { publicUrl, networkUrls } = addresses();
  const reach = publicUrl
    ? `Players reach it at ${publicUrl}`
    : networkUrls.length > 0
      ? `On the local network: ${networkUrls.join('  ')}`
      : 'Only this machine can reach it. To open it to the local network, run: npx shortlist serve --host 0.0.0.0';
  return `Shortlist is running at ${url}\n${reach}\n`;
}

function basePath(text: string): string {
  const path = text.replace(/^\/*|\/+$/g, '');
  if (/^[\w~/-]*$/.test(path)) return path && `/${path}`;
  throw new InvalidArgumentError('Expected a path of letters, digits, dashes and slashes.');
}

/** The origins go into a header, so nothing but a scheme, a host and a port gets through. */
function origins(text: string, earlier: string[]): string[] {
  const entries = text.split(/[\s,]+/).filter(Boolean);
  const parsed = entries.map((entry) => {
    const origin = /^https?:\/\/(\*\.)?[a-z\d.-]+(:\d+)?(?=\/?$)/i.exec(entry)?.[0];
    if (origin) return origin;
    throw new InvalidArgumentError(
      'Expected sites without a path, such as https://moodle.example.edu or https://*.example.edu.',
    );
  });
  return [...earlier, ...parsed];
}

/** A public address without a path of its own is taken to end in the base path. */
function withBasePath(publicUrl: string, path: string): string {
  const { origin, pathname } = new URL(publicUrl);
  return `${origin}${pathname.replace(/\/+$/, '') || path}/`;
}

function days(text: string): number {
  if (Number(text) > 0 && Number(text) <= 36_500) return Number(text);
  throw new InvalidArgumentError('Expected a number of days above 0, and at most 36500.');
}
