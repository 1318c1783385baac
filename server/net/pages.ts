import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type RequestHandler, Router } from 'express';
import staticFiles from 'express-static-gzip';
import helmet from 'helmet';
import { packagePath } from '../paths.ts';

/** A student's bot is compiled in this worker, which may therefore evaluate text but may reach no network. */
const STUDENT_BOT_POLICY = "default-src 'none'; script-src 'unsafe-eval' blob:";

/** A class may reach us over plain http, so nothing here asks for https. A proxy that has it adds HSTS. */
export const securityHeaders: RequestHandler = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      styleSrc: ["'self'", "'unsafe-inline'"],
      imgSrc: ["'self'", 'data:', 'blob:'],
      objectSrc: ["'none'"],
      baseUri: ["'self'"],
      formAction: ["'self'"],
      frameAncestors: ["'self'"],
    },
  },
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});

/** The built client. `build` changes whenever any of its files does, since their names are hashes. */
export function pages(basePath: string): { router: Router; build: string } {
  const folder = packagePath('dist/client');
  const template = readFileSync(`${folder}/index.html`, 'utf8');
  const build = createHash('sha256').update(template).digest('hex').slice(0, 16);
  const page = template.replace('<head>', `<head><base href="${basePath}/"><meta name="build" content="${build}">`);
  const router = Router();
  router.get(/^\/assets\/[^/]*student-bot/, (_request, response, next) => {
    response.set('Content-Security-Policy', STUDENT_BOT_POLICY);
    next();
  });
  const assets = {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { immutable: true, maxAge: '1y' },
  };
  router.use('/assets', staticFiles(`${folder}/assets`, assets));
  router.get(/^[^.]*$|^\/index\.html$/, (_request, response) => {
    response.set('Cache-Control', 'no-cache').type('html').send(page);
  });
  router.use(staticFiles(folder, { index: false }));
  return { router, build };
}
