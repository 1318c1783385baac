import { once } from 'node:events';
import { createServer, type Server as HttpServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { messageOf, ShortlistError } from '../../shared/errors.ts';
import { Reporter } from '../analysis/reporter.ts';
import { SolverThreads } from '../analysis/solver-threads.ts';
import { UploadReader } from '../files/upload-reader.ts';
import { packageInfo } from '../paths.ts';
import { Rooms } from '../rooms/rooms.ts';
import { Archive } from '../rooms/storage/archive.ts';
import { DailyResults } from '../rooms/storage/daily-results.ts';
import { PlayClock } from '../rooms/storage/play-clock.ts';
import type { Addresses } from '../rooms/views/overview.ts';
import type { Store } from '../store/store.ts';
import { HostedTournaments } from '../tournament/hosted.ts';
import { networkHosts, urlOf } from './addresses.ts';
import { declaredRoutes } from './api.ts';
import { createApp } from './app.ts';
import { Audiences } from './audiences.ts';
import { connectionRoute } from './connection-route.ts';
import { CoursePlatforms } from './course-platforms.ts';
import { fileRoutes } from './file-routes.ts';
import { gameRoutes } from './game-routes.ts';
import { type GuardOptions, Guards } from './guards.ts';
import { LEAGUE_ROUTES } from './league-routes.ts';
import { Gate } from './limits/gate.ts';
import { ROUTES } from './limits/routes.ts';
import { Metrics } from './metrics.ts';
import { type PageOptions, pages } from './pages.ts';
import { roomRoutes } from './room-routes.ts';
import { answerSockets, createSocketServer } from './sockets.ts';
import { tournamentRoutes } from './tournament-routes.ts';

export interface ServerOptions extends GuardOptions, PageOptions {
  host: string;
  port: number;
  data: string;
  databaseUrl?: string;
  redisUrl?: string;
  keepDays: number;
  maxRooms: number;
}

export interface RunningServer {
  url: string;
  addresses(): Addresses;
  /** Answers the requests that have already arrived, then closes. */
  close(): Promise<void>;
}

const DAY_MS = 86_400_000;
/** How many connections may wait to be accepted. A whole lecture hall may connect in the same second. */
const BACKLOG = 4_096;
/** How long a closing server waits for its last answers to be sent. */
const FLUSH_MS = 200;

export async function startServer(options: ServerOptions, log: Logger): Promise<RunningServer> {
  const { host, basePath, databaseUrl, redisUrl, maxRooms } = options;
  const guards = new Guards(options);
  const site = pages(options, (request) => platforms.sites(request));
  // The port is opened first, so that a server that cannot listen changes no data. Early requests are held until it is ready.
  const http = createServer();
  const port = await listen(http, options);
  const early: Parameters<RequestListener>[] = [];
  http.on('request', (...request) => early.push(request));
  const store = await openStore(options, log);
  const peers = redisUrl ? await (await import('./peers.ts')).Peers.connect(redisUrl, log) : null;
  const clock = await PlayClock.start(store, !databaseUrl).catch((error) => {
    throw new ShortlistError('unavailable', `The database cannot be written to: ${messageOf(error)}`);
  });

  const solvers = new SolverThreads(log);
  const reporter = new Reporter();
  const rooms = new Rooms({ store, clock, solvers, log, keepMs: options.keepDays * DAY_MS, maxRooms });
  const dailyResults = new DailyResults(store);
  rooms.on('settled', (settled) => {
    if (!settled.room.settings.daily) return;
    dailyResults
      .note(settled)
      .catch((error) => log.warn({ cause: messageOf(error) }, 'a daily result was not counted'));
  });
  const addresses = (): Addresses => ({
    publicUrl: options.publicUrl ?? null,
    networkUrls: networkHosts(host).map((name) => urlOf(name, port, basePath).replace(/\/?$/, '/')),
  });
  const audiences = new Audiences(rooms, {
    addresses,
    isOnlineElsewhere: (code, seat) => !!peers?.isOnline(code, seat),
  });
  const services = { rooms, audiences, guards, gate: new Gate(), archive: new Archive(store) };
  const metrics = new Metrics({ sockets: () => io.engine.clientsCount, rooms: () => rooms.inMemory });
  const baseOf = (request: IncomingMessage): string => options.publicUrl ?? `${guards.originOf(request)}${basePath}/`;
  const platforms: CoursePlatforms = new CoursePlatforms(store.entries, {
    store,
    services,
    reporter,
    log,
    baseOf,
    alone: !databaseUrl,
  });
  const uploads = new UploadReader();
  const tournaments = new HostedTournaments(store, log);
  const info = { version: packageInfo().version, build: site.build, createKeyRequired: guards.createKeyRequired };

  let closing = false;
  const app = createApp({
    basePath,
    api: declaredRoutes(services, ROUTES, {
      'GET /info': () => info,
      ...connectionRoute({ addresses, baseOf, trustedProxies: options.trustProxy }),
      ...roomRoutes(services, reporter),
      ...LEAGUE_ROUTES,
      ...platforms.api,
      ...gameRoutes(dailyResults),
      ...fileRoutes(uploads),
      ...tournamentRoutes(tournaments, guards),
    }),
    lti: platforms.pages,
    pages: site,
    isHealthy: () => !closing && clock.isBeating(),
    metrics,
    log,
  });
  http.removeAllListeners('request').on('request', app);
  const io = createSocketServer(http, basePath, guards);
  peers?.attach(io, rooms, audiences);
  answerSockets(io, services, site.build, metrics, log);
  for (const request of early) http.emit('request', ...request);

  return {
    url: urlOf(host, port, basePath),
    addresses,
    async close() {
      closing = true;
      audiences.close();
      await platforms.close();
      await rooms.close();
      await Promise.all([sleep(FLUSH_MS), tournaments.close(), uploads.close(), solvers.close(), reporter.close()]);
      peers?.close();
      void io.close();
      http.closeAllConnections();
      await store.close();
    },
  };
}

async function openStore({ databaseUrl, data }: ServerOptions, log: Logger): Promise<Store> {
  if (!databaseUrl) return (await import('../store/sqlite.ts')).SqliteStore.open(data);
  const { PostgresStore } = await import('../store/postgres.ts');
  return PostgresStore.open(databaseUrl, (error) =>
    log.warn({ cause: error.message }, 'a PostgreSQL connection failed'),
  );
}

async function listen(http: HttpServer, { host, port }: ServerOptions): Promise<number> {
  try {
    await once(http.listen({ host, port, backlog: BACKLOG }), 'listening');
    return (http.address() as AddressInfo).port;
  } catch (error) {
    const inUse = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    const cause = inUse
      ? 'is in use. Stop what uses it, or choose another with --port.'
      : `cannot be opened on ${host}: ${messageOf(error)}`;
    throw new ShortlistError('unavailable', `Port ${port} ${cause}`);
  }
}
