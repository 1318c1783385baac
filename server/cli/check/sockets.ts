import { io } from 'socket.io-client';
import { type Check, failed, passed, WAIT_MS } from './check.ts';
import type { Site } from './page.ts';

type Transport = 'websocket' | 'polling';

/** With several servers and no sticky routing, one of this many requests is nearly sure to reach the wrong server. */
const ROUND_TRIPS = 8;

const WORDS: Record<Transport, { subject: string; advice: string }> = {
  websocket: {
    subject: 'A WebSocket',
    advice:
      'Let the proxy pass on the Upgrade and Connection headers, over HTTP/1.1. Until then phones use long polling, which is slower.',
  },
  polling: {
    subject: 'Long polling',
    advice:
      'Let the proxy pass on GET and POST under socket.io/ without caching them. With several servers, route each browser to one of them.',
  },
};

/** Connects, and waits for the answers to a few requests. They have a name that the server refuses, so nothing is stored. */
async function converses(base: URL, transport: Transport, extraHeaders: Record<string, string>): Promise<boolean> {
  const socket = io(base.origin, {
    path: `${base.pathname}socket.io`,
    transports: [transport],
    extraHeaders,
    forceNew: true,
    reconnection: false,
    timeout: WAIT_MS,
    // A load balancer may route by a cookie. The certificate has a check of its own.
    withCredentials: true,
    rejectUnauthorized: false,
  });
  const broken = new Promise<never>((_, reject) => socket.once('connect_error', reject).once('disconnect', reject));
  const converse = async (): Promise<void> => {
    await new Promise<void>((resolve) => socket.once('connect', resolve));
    for (let i = 0; i < ROUND_TRIPS; i++) await socket.timeout(WAIT_MS).emitWithAck('check', {});
  };
  try {
    await Promise.race([converse(), broken]);
    return true;
  } catch {
    return false;
  } finally {
    socket.close();
  }
}

/** A browser names its page's origin. If only that makes the connection fail, the server does not know its own address. */
export async function checkTransport({ base }: Site, transport: Transport): Promise<Check> {
  const { subject, advice } = WORDS[transport];
  if (await converses(base, transport, { Origin: base.origin }))
    return passed(transport, `${subject} carries requests and their answers.`);
  if (!(await converses(base, transport, {}))) return failed(transport, `${subject} does not get through.`, advice);
  return failed(
    transport,
    `${subject} is refused, because the server does not know ${base.host} as its own name.`,
    `Let the proxy keep the Host header, or start the server with --public-url ${base.href}`,
  );
}
