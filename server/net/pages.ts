import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { type Request, type RequestHandler, type Response, Router } from 'express';
import staticFiles from 'express-static-gzip';
import helmet from 'helmet';
import { packagePath } from '../paths.ts';

/** A student's bot is compiled in this worker, which may therefore evaluate text but may reach no network. */
const STUDENT_BOT_POLICY = "default-src 'none'; script-src 'unsafe-eval' blob:";

/** The league's worker compiles QuickJS. Safari 15 does not know 'wasm-unsafe-eval', so it needs the wider keyword. */
const SANDBOX_POLICY = "default-src 'none'; script-src 'self' 'unsafe-eval'; connect-src 'self'";

export interface PageOptions {
  /** Empty, or with a slash in front and none behind. */
  basePath: string;
  /** The origins, beside our own, whose pages may show ours in a frame. */
  frameAncestors: string[];
}

export interface Pages {
  securityHeaders: RequestHandler;
  /** Serves the built client, below the base path. */
  router: Router;
  /** Answers a browser that asks for a page outside the base path, perhaps because a proxy has removed that path. */
  outsideBasePath: RequestHandler;
  /** Changes whenever any file of the client does, because the page names those files by their hashes. */
  build: string;
}

/** `platformSites` gives the further origins that may show a page in a frame, because a course platform is there. */
export function pages(
  { basePath, frameAncestors }: PageOptions,
  platformSites: (request: Request) => Promise<string[]>,
): Pages {
  const folder = packagePath('dist/client');
  const template = readFileSync(`${folder}/index.html`, 'utf8');
  const build = createHash('sha256').update(template).digest('hex').slice(0, 16);

  /** The page's inline script compares the path that arrived here with the one in the browser's address bar. */
  function send(request: Request, response: Response, html: string): void {
    const segments = `${request.baseUrl}${request.path}`.split('/').filter(Boolean).length;
    const head = `<base href="${basePath}/"><meta name="build" content="${build}"><meta name="path-segments" content="${segments}">`;
    response
      .set('Cache-Control', 'no-cache')
      .type('html')
      .send(html.replace('<head>', `<head>${head}`));
  }

  const withoutApp = template
    .replace(/<script type="module".*?<\/script>/, '<meta name="outside-base-path">')
    .replace(/<link .*?>/g, '');
  const outsideBasePath: RequestHandler = (request, response, next) => {
    const isInside = `${request.path}/`.startsWith(`${basePath}/`);
    if (isInside || request.method !== 'GET') return next();
    const isRoot = request.path === '/';
    // A browser is sent on by the page's script. Behind a proxy that removes the base path, a redirect would never end.
    if (request.get('Accept')?.includes('text/html')) send(request, response.status(isRoot ? 200 : 404), withoutApp);
    else if (isRoot) response.redirect(`${basePath}/`);
    else next();
  };

  const router = Router();
  router.get(/^\/assets\/[^/]*student-bot/, (_request, response, next) => {
    response.set('Content-Security-Policy', STUDENT_BOT_POLICY);
    next();
  });
  router.get(/^\/assets\/sandbox-worker/, (_request, response, next) => {
    response.set('Content-Security-Policy', SANDBOX_POLICY);
    next();
  });
  const assets = {
    enableBrotli: true,
    orderPreference: ['br'],
    index: false,
    serveStatic: { immutable: true, maxAge: '1y' },
  };
  router.use('/assets', staticFiles(`${folder}/assets`, assets));
  router.get(/^[^.]*$|^\/index\.html$/, async (request, response) => {
    const sites = await platformSites(request);
    if (sites.length > 0) {
      const policy = response.get('Content-Security-Policy') as string;
      response.set(
        'Content-Security-Policy',
        policy.replace('frame-ancestors ', () => `frame-ancestors ${sites.join(' ')} `),
      );
      response.removeHeader('X-Frame-Options');
    }
    send(request, response, template);
  });
  router.use(staticFiles(folder, { index: false }));
  return { securityHeaders: securityHeaders(template, frameAncestors), router, outsideBasePath, build };
}

/** A class may reach us over plain http, so nothing here asks for https. A proxy that serves https adds HSTS itself. */
function securityHeaders(page: string, frameAncestors: string[]): RequestHandler {
  // A browser hashes a script after turning its line ends into line feeds.
  const inlineScripts = [...page.replaceAll('\r\n', '\n').matchAll(/<script>(.*?)<\/script>/gs)];
  const hashes = inlineScripts.map(([, script]) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        scriptSrc: ["'self'", ...hashes],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'self'"],
        formAction: ["'self'"],
        frameAncestors: ["'self'", ...frameAncestors],
      },
    },
    // This older header cannot name other origins.
    xFrameOptions: frameAncestors.length === 0,
    strictTransportSecurity: false,
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
  });
}
