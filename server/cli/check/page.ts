import { messageOf } from '../../../shared/errors.ts';
import { type Check, failed, passed, WAIT_MS } from './check.ts';
import { type Visit, visit } from './visit.ts';

/** The first page of a Shortlist server, and the address that all its links start with. */
export interface Site {
  page: Visit;
  base: URL;
}

const NO_ANSWER = `Nothing answered within ${WAIT_MS / 1000} seconds`;
const OPEN_THE_PORT = 'Open the port in the firewall, and make sure that the name points to this server.';
const CHECK_THE_NAME = 'Check the spelling, and the DNS record of the name. A new record can take an hour to be known.';

/** What a failed connection means and what to change, by Node's error code. */
const CONNECTION_FAULTS: Record<string, [found: string, advice: string]> = {
  ENOTFOUND: ['No server has this name', CHECK_THE_NAME],
  EAI_AGAIN: ['The name could not be looked up', CHECK_THE_NAME],
  ECONNREFUSED: [
    'Nothing listens at this address',
    'Start the server, and its proxy or tunnel, and check the port. Without a proxy, the server needs --host 0.0.0.0.',
  ],
  ABORT_ERR: [NO_ANSWER, OPEN_THE_PORT],
  EPROTO: [
    'No https connection could be set up',
    'Shortlist itself speaks only http, so https needs a proxy. If there is one, its log says why it has no certificate for this name.',
  ],
  REDIRECTS: [
    'The address redirects in a circle',
    'Remove the proxy’s redirect, and let it pass the path on unchanged.',
  ],
};

function whyNoPage({ status, url }: Visit): [found: string, advice: string] {
  if (status >= 500)
    return [
      `The proxy or tunnel answered with status ${status}`,
      'Start Shortlist, and point the proxy or tunnel to the host and port that it listens on.',
    ];
  if (status === 401 || status === 403)
    return [`Access was refused with status ${status}`, 'Let this address through without a login or a filter.'];
  if (status === 400 && url.protocol === 'http:')
    return ['The request was refused with status 400', 'If this port expects https, begin the address with https://.'];
  return [
    `${url.origin}${url.pathname} answered with status ${status}, but not with Shortlist’s page`,
    'Check the address and its path. If a login or a warning page stands in front of Shortlist, turn it off.',
  ];
}

/** Opens the page as a browser would. There is a `site` only if the other checks have a chance. */
export async function checkPage(url: URL): Promise<{ check: Check; site?: Site }> {
  let page: Visit;
  try {
    page = await visit(url, { Accept: 'text/html' });
  } catch (error) {
    const known = CONNECTION_FAULTS[(error as NodeJS.ErrnoException).code ?? ''];
    const [found, advice] = known ?? [`The connection failed (${messageOf(error)})`, OPEN_THE_PORT];
    return { check: failed('page', `${found}.`, advice) };
  }
  const basePath = /<base href="(\/[\w~/-]*)"><meta name="build"/.exec(page.text)?.[1];
  if (basePath === undefined) {
    const [found, advice] = whyNoPage(page);
    return { check: failed('page', `${found}.`, advice) };
  }

  const base = new URL(basePath, page.url.origin);
  const segments = page.url.pathname.split('/').filter(Boolean);
  const arrived = Number(/<meta name="path-segments" content="(\d+)"/.exec(page.text)?.[1] ?? segments.length);
  if (arrived < segments.length) {
    const removed = `/${segments.slice(0, segments.length - arrived).join('/')}`;
    const advice = `Let the proxy pass the path on unchanged, and start the server with --base-path ${removed}.`;
    return { check: failed('page', `A proxy removes ${removed} from the path.`, advice) };
  }
  if (page.text.includes('<meta name="outside-base-path">')) {
    if (page.url.pathname === '/') return checkPage(base);
    return { check: failed('page', `The server runs under ${basePath}.`, `Use the address ${base.href}`) };
  }
  return { check: passed('page', `Shortlist answers at ${base.href}`), site: { page, base } };
}

/** Fetches each script and style sheet that the first page names. A browser uses one only if its type is right. */
export async function checkFiles({ page, base }: Site): Promise<Check> {
  const files = [...page.text.matchAll(/(?:src|href)="\.\/(assets\/[^"]+\.(js|css))"/g)];
  const advice = `Let the proxy pass everything under ${base.pathname} on to Shortlist, and change nothing in it.`;
  if (files.length === 0) return failed('files', 'The page names no script.', advice);
  for (const [, path, ending] of files) {
    const file = await visit(new URL(path, base)).catch(() => null);
    if (file?.status !== 200)
      return failed('files', `${path} ${file ? `has status ${file.status}` : 'did not arrive'}.`, advice);
    if (!file.type.includes(ending === 'js' ? 'javascript' : 'css'))
      return failed('files', `${path} arrives with the wrong type.`, advice);
  }
  return passed('files', `The page’s ${files.length} scripts and style sheets arrive.`);
}
