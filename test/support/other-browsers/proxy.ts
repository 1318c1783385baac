import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { WATCHER, WATCHER_PATH, withWatcher } from './page-errors.ts';

/** Passes a request on to a port on loopback. A page comes back with the script that notes its errors. */
function passOn(incoming, answer, port, path) {
  const headers = { ...incoming.headers };
  if (headers.accept?.startsWith('text/html')) headers['accept-encoding'] = 'identity';
  const passed = request({ host: '127.0.0.1', port, path, method: incoming.method, headers }, async (reply) => {
    if (!reply.headers['content-type']?.startsWith('text/html'))
      return reply.pipe(answer.writeHead(reply.statusCode, reply.headers));
    const { 'content-length': _, ...kept } = reply.headers;
    answer.writeHead(reply.statusCode, kept).end(withWatcher(await text(reply)));
  });
  incoming.pipe(passed.on('error', () => answer.destroy()));
}

/**
 * A proxy on loopback that is a browser's only way to the network. It passes requests for `site` to that port on
 * loopback, and refuses all others. The site's name need not exist, so its pages are no secure context, as in a class.
 */
export async function startProxy(site) {
  const { host, port } = new URL(site);
  const sockets = new Set();
  const proxy = createServer((incoming, answer) => {
    const url = URL.canParse(incoming.url) ? new URL(incoming.url) : null;
    if (url?.host !== host) answer.writeHead(403).end();
    else if (url.pathname === WATCHER_PATH) answer.writeHead(200, { 'content-type': 'text/javascript' }).end(WATCHER);
    else passOn(incoming, answer, port, url.pathname + url.search);
  });
  proxy.on('connection', (socket) => sockets.add(socket));
  // Browsers ask for a tunnel for each WebSocket.
  proxy.on('connect', ({ url }, socket) => {
    socket.on('error', () => socket.destroy());
    if (url !== host) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    const tunnel = connect(Number(port), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 Connection established\r\n\r\n');
      socket.pipe(tunnel).pipe(socket);
    });
    tunnel.on('error', () => socket.destroy());
    socket.on('close', () => tunnel.destroy());
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  };
  return { port: proxy.address().port, close };
}
