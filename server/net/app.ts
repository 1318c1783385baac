import express, { type ErrorRequestHandler, type Express, Router } from 'express';
import type { Logger } from 'pino';
import { type ErrorCode, ShortlistError } from '../../shared/errors.ts';
import { tooManyBytes } from '../files/limits.ts';
import type { Metrics } from './metrics.ts';
import type { Pages } from './pages.ts';
import { refusalOf } from './refusals.ts';

export interface AppParts {
  basePath: string;
  api: Router;
  pages: Pages;
  isHealthy(): boolean;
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

export function createApp({ basePath, api, pages, isHealthy, metrics, log }: AppParts): Express {
  const monitoring = Router();
  monitoring.get('/healthz', (_request, response) => {
    response.status(isHealthy() ? 200 : 503).json({ ok: isHealthy() });
  });
  monitoring.get('/metrics', async (_request, response) => {
    response.type(metrics.registry.contentType).send(await metrics.registry.metrics());
  });

  const missing = (): never => {
    throw new ShortlistError('not_found', 'There is nothing at this address.');
  };
  const refuse: ErrorRequestHandler = (error, request, response, _next) => {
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
