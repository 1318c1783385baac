import { once } from 'node:events';
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { TLSSocket } from 'node:tls';
import { WAIT_MS } from './check.ts';

export interface Visit {
  /** The address that answered, after any redirects. */
  url: URL;
  status: number;
  type: string;
  text: string;
  /** Null over plain http. `fault` is Node's code for why a browser would refuse the certificate. */
  certificate: { fault: string | null; validUntil: Date } | null;
  /** The address that this machine connected to. */
  serverAddress: string;
}

const MOST_REDIRECTS = 5;
const MOST_CHARACTERS = 2_000_000;

/**
 * Fetches an address and follows its redirects. A bad certificate is reported and does not stop the request, so that one
 * run finds every fault. That is safe because no check sends a secret.
 */
export async function visit(url: URL, headers: Record<string, string> = {}, redirects = 0): Promise<Visit> {
  const options = { headers, agent: false, rejectUnauthorized: false, signal: AbortSignal.timeout(WAIT_MS) };
  const request = (url.protocol === 'https:' ? getHttps : getHttp)(url, options);
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  // From here on, a lost connection is reported by the response.
  request.on('error', () => {});
  const { socket, statusCode: status = 0 } = response;
  const { location, 'content-type': type = '' } = response.headers;
  if (location && status >= 300 && status < 400) {
    response.destroy();
    if (redirects === MOST_REDIRECTS) throw Object.assign(new Error('The redirects never end'), { code: 'REDIRECTS' });
    return visit(new URL(location, url), headers, redirects + 1);
  }
  const serverAddress = socket.remoteAddress ?? '';
  const certificate =
    socket instanceof TLSSocket
      ? {
          fault: socket.authorized ? null : String(socket.authorizationError),
          validUntil: new Date(socket.getPeerCertificate().valid_to),
        }
      : null;
  let text = '';
  for await (const part of response.setEncoding('utf8')) {
    text += part;
    if (text.length > MOST_CHARACTERS) break;
  }
  return { url, status, type, text, certificate, serverAddress };
}
