import express, { type ErrorRequestHandler, type Express, type RequestHandler, Router } from 'express';
import type { Logger } from 'pino';
import { ShortlistError } from '../../shared/errors.ts';
import type { Metrics } from './metrics.ts';
import type { Pages } from './pages.ts';
import { asRefusal, refusalOf, statusOf } from './refusals.ts';

export interface AppParts {
  basePath: string;
  api: Router;
  lti: RequestHandler;
  pages: Pages;
  isHealthy(): boolean;
  metrics: Metrics;
  log: Logger;
}

export function createApp({ basePath, api, lti, pages, isHealthy, metrics, log }: AppParts): Express {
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
    else response.status(statusOf(refusal)).json(refusal);
  };

  const app = express().use(pages.securityHeaders, monitoring);
  app.use(`${basePath}/api`, api, missing);
  app.use(`${basePath}/lti`, lti, missing);
  app.use(basePath || '/', monitoring, pages.router);
  return app.use(pages.outsideBasePath, missing, refuse);
}
