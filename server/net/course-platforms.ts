import type { Request, RequestHandler } from 'express';
import { ShortlistError } from '../../shared/errors.ts';
import type { Entries } from '../store/entries.ts';
import type { RouteHandlers } from './api.ts';
import type { LtiApiRoute, LtiParts, LtiServer } from './lti-routes.ts';

/** How often a server looks whether a platform has been registered since it started. */
const LOOK_MS = 5_000;
/** A server with a platform, or with an invitation to one, has an entry of this name. */
const KEY_ENTRY = 'lti key';

/** Loads everything for course platforms once one is registered or invited. Until then, their routes do not exist. */
export class CoursePlatforms {
  private loading: Promise<LtiServer> | null = null;
  private readonly timer = setInterval(() => this.look(), LOOK_MS).unref();

  constructor(
    private readonly entries: Entries,
    private readonly parts: LtiParts,
  ) {
    this.look();
  }

  readonly pages: RequestHandler = async (request, response, next) => {
    const lti = await this.load();
    if (lti) lti.pages(request, response, next);
    else next();
  };

  readonly api: RouteHandlers<LtiApiRoute> = {
    'GET /room/platform': this.handlerOf('GET /room/platform'),
    'POST /room/platform': this.handlerOf('POST /room/platform'),
    'GET /lti/setup': this.handlerOf('GET /lti/setup'),
    'POST /lti/setup': this.handlerOf('POST /lti/setup'),
  };

  /** The origins that may show this page in a frame. A page that a launch has led to may have been launched on another server. */
  async sites({ query }: Request): Promise<string[]> {
    try {
      const lti = await ('launched' in query ? this.load() : this.loading);
      return (await lti?.sites('launched' in query)) ?? [];
    } catch {
      // While the database is away, pages are still served.
      return [];
    }
  }

  async close(): Promise<void> {
    clearInterval(this.timer);
    await (await this.loading?.catch(() => null))?.close();
  }

  private handlerOf(name: LtiApiRoute): RouteHandlers<LtiApiRoute>[LtiApiRoute] {
    return async (fetch) => {
      const lti = await this.load();
      if (!lti) throw new ShortlistError('not_found', 'This server has no course platform.');
      return lti.api[name](fetch);
    };
  }

  private look(): void {
    // A failure is met again by the next look, and is reported by the rooms' own polling.
    this.load().catch(() => {});
  }

  private async load(): Promise<LtiServer | null> {
    if (!this.loading && (await this.entries.getEntry(KEY_ENTRY)) === null) return null;
    this.loading ??= import('./lti-routes.ts')
      .then(({ startLti }) => startLti(this.parts))
      .catch((error) => {
        this.loading = null;
        throw error;
      });
    return this.loading;
  }
}
