import express, { type ErrorRequestHandler, type Express, Router } from 'express';
import type { Logger } from 'pino';
import { type ErrorCode, ShortlistError } from '../../shared/errors.ts';
import { tooManyBytes } from '../files/limits.ts';
import { type Guards, isMiss } from './guards.ts';
import type { Metrics } from './metrics.ts';
import type { Pages } from './pages.ts';
import { refusalOf } from './refusals.ts';

export interface AppParts {
  basePath: string;
  info: { version: string; build: string; createKeyRequired: boolean };
  apiRouters: Router[];
  pages: Pages;
  isHealthy(): boolean;
  guards: Guards;
  metrics: Metrics;
  log: Logger;
}

const STATUS: Partial<Record<ErrorCode, number>> = {
  not_found: 404,
  forbidden: 403,
  removed: 403,
  key_required: 403,
  too_large: 413,
  rate_limited: 429,
  unavailable: 503,
};

export function createApp({ basePath, info, apiRouters, pages, isHealthy, guards, metrics, log }: AppParts): Express {
  const monitoring = Router();
  monitoring.get('/healthz', (_request, response) => {
    response.status(isHealthy() ? 200 : 503).json({ ok: isHealthy() });
  });
  monitoring.get('/metrics', async (_request, response) => {
    response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });

  const api = Router();
  api.use(async (request, response, next) => {
    response.set('Cache-Control', 'no-store');
    const address = guards.addressOf(request);
    await guards.addressFetches.take(address);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      if (!guards.isOwnOrigin(request))
        throw new ShortlistError('forbidden', 'This page is not one of the server’s own.');
      guards.addressMisses.check(address);
      await guards.addressUploads.take(address);
    }
    next();
  });
  api.get('/info', (_request, response) => {
    response.json(info);
  });
  api.use(apiRouters);

  const missing = (): never => {
    throw new ShortlistError('not_found', 'There is nothing at this address.');
  };
  const refuse: ErrorRequestHandler = (error, request, response, _next) => {
    if (request.method === 'POST' && isMiss(error)) void guards.addressMisses.spend(guards.addressOf(request));
    const refusal = refusalOf(asRefusal(error), `${request.method} ${request.route?.path ?? ''}`, log);
    if (response.headersSent) response.destroy();
    else response.status(STATUS[refusal.error.code] ?? 400).json(refusal);
  };

  const app = express().use(pages.securityHeaders, monitoring);
  app.use(`${basePath}/api`, api, missing);
  app.use(basePath || '/', monitoring, pages.router);
  return app.use(pages.outsideBasePath, missing, refuse);
}

/** Express and its body parsers mark the client's mistakes with a 4xx status. */
function asRefusal(error: unknown): unknown {
  const { status, message, limit } = Object(error);
  if (!(status >= 400 && status < 500)) return error;
  if (status === 413 && limit) return tooManyBytes(limit, 'The request is larger than');
  return new ShortlistError(status === 413 ? 'too_large' : 'invalid', `The request cannot be read: ${message}`);
}
