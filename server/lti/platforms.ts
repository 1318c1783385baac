import { ShortlistError } from '../../shared/errors.ts';
import { hashToken } from '../secrets.ts';
import type { Entries } from '../store/entries.ts';

/** One registration of Shortlist on a course platform. */
export interface Platform {
  version: 1;
  name: string;
  issuer: string;
  clientId: string;
  /** It is empty only if the platform registered itself without naming one. Its first launch then settles it. */
  deployments: string[];
  authUrl: string;
  tokenUrl: string;
  /** What the token service calls itself, where that is not its address. */
  tokenAudience?: string;
  keysUrl: string;
  /** Further origins at which launches have shown the platform's pages to be. */
  sites: string[];
}

export type PlatformId = Pick<Platform, 'issuer' | 'clientId'>;

const PREFIX = 'lti platform ';
const MOST_SITES = 20;

export function platformKey({ issuer, clientId }: PlatformId): string {
  return hashToken(JSON.stringify([issuer, clientId]));
}

export function isLoopback({ hostname }: URL): boolean {
  return /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
}

/** `what` starts the refusal. */
export function checkedUrl(text: string, what: string): URL {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol === 'https:' || (url?.protocol === 'http:' && isLoopback(url))) return url;
  throw new ShortlistError('invalid', `${what} must be an https address, unless it is on loopback.`);
}

/** An address's origin, if that is safe to put into a header. */
function siteOf(address: string | undefined): string[] {
  const origin = address && URL.canParse(address) ? new URL(address).origin : '';
  return /^https?:\/\/[a-z\d.-]+(:\d+)?$/.test(origin) ? [origin] : [];
}

/** The origins whose pages may show Shortlist in a frame. */
export function sitesOf({ issuer, authUrl, sites }: Platform): string[] {
  return [...new Set([...siteOf(issuer), ...siteOf(authUrl), ...sites])];
}

/** The platforms that the server's operator has registered. */
export class Platforms {
  constructor(private readonly entries: Entries) {}

  async all(): Promise<Platform[]> {
    return (await this.entries.listEntries(PREFIX)).map(({ body }) => JSON.parse(body));
  }

  async get(id: PlatformId): Promise<Platform> {
    const body = await this.entries.getEntry(PREFIX + platformKey(id));
    if (body === null) throw new ShortlistError('forbidden', 'This course platform is not registered with Shortlist.');
    return JSON.parse(body);
  }

  /** Registering a platform again replaces its addresses and keeps its deployments. */
  async add(platform: Omit<Platform, 'version' | 'sites'>): Promise<void> {
    checkedUrl(platform.issuer, 'The issuer');
    checkedUrl(platform.authUrl, 'The address for signing in');
    checkedUrl(platform.tokenUrl, 'The address for tokens');
    checkedUrl(platform.keysUrl, 'The address of the keys');
    const known: Platform | null = JSON.parse((await this.entries.getEntry(PREFIX + platformKey(platform))) ?? 'null');
    const deployments = [...new Set([...(known?.deployments ?? []), ...platform.deployments])];
    await this.put({ version: 1, sites: [], ...known, ...platform, deployments });
  }

  async remove(id: PlatformId): Promise<void> {
    await this.entries.takeEntry(PREFIX + platformKey(id));
  }

  /** Notes what a true launch has shown. Canvas serves each school from a site that its registration does not name. */
  async learn(platform: Platform, deployment: string, pageAddress: string | undefined): Promise<void> {
    const added = siteOf(pageAddress).filter((site) => !sitesOf(platform).includes(site));
    if (added.length === 0 && platform.deployments.length > 0) return;
    const deployments = platform.deployments.length > 0 ? platform.deployments : [deployment];
    await this.put({ ...platform, deployments, sites: [...platform.sites, ...added].slice(-MOST_SITES) });
  }

  private put(platform: Platform): Promise<void> {
    return this.entries.putEntry(PREFIX + platformKey(platform), JSON.stringify(platform));
  }
}
