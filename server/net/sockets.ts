import type { Server as HttpServer } from 'node:http';
import type { Logger } from 'pino';
import { Server } from 'socket.io';
import { ShortlistError } from '../../shared/errors.ts';
import { SERVER_LIMITS } from '../../shared/limits.ts';
import { type RequestName, requestSchemas } from '../../shared/protocol/requests.ts';
import { validate } from '../../shared/validate.ts';
import { Call } from './call.ts';
import { type Guards, REQUESTS_IN_FLIGHT, SOCKETS_PER_ADDRESS } from './guards.ts';
import { HANDLERS, type Handler } from './handlers.ts';
import { SOCKET_REQUESTS, UNKNOWN_REQUEST } from './limits/socket-requests.ts';
import { SPARING_PARSER, UnreadBody } from './limits/unread-bodies.ts';
import type { Metrics } from './metrics.ts';
import { refusalOf } from './refusals.ts';
import { type Services, Session } from './session.ts';

export function createSocketServer(http: HttpServer, basePath: string, guards: Guards): Server {
  const open = new Map<string, number>();
  const io = new Server(http, {
    path: `${basePath}/socket.io`,
    serveClient: false,
    parser: SPARING_PARSER,
    maxHttpBufferSize: SERVER_LIMITS.messageBytes,
    allowRequest(request, decide) {
      if (!guards.isOwnOrigin(request)) return decide('This page is not one of the server’s own.', false);
      const crowded = (open.get(guards.addressOf(request)) ?? 0) >= SOCKETS_PER_ADDRESS;
      decide(crowded ? 'Too many connections from this network.' : null, !crowded);
    },
  });
  io.engine.on('connection', (connection) => {
    const address = guards.addressOf(connection.request);
    open.set(address, (open.get(address) ?? 0) + 1);
    connection.once('close', () => {
      const left = (open.get(address) ?? 1) - 1;
      if (left > 0) open.set(address, left);
      else open.delete(address);
    });
  });
  return io;
}

/** Admits each request, parses it, calls its handler and acknowledges it. */
export function answerSockets(io: Server, services: Services, build: string, metrics: Metrics, log: Logger): void {
  const { gate } = services;

  async function answer(
    session: Session,
    name: unknown,
    message: unknown,
    acknowledge: (answer: object) => void,
  ): Promise<void> {
    const known = isRequestName(name) ? name : 'unknown';
    const declaration = known === 'unknown' ? UNKNOWN_REQUEST : SOCKET_REQUESTS[known];
    const { rates, freeIfAccepted } = declaration;
    const bytes = message instanceof UnreadBody ? message.text.length : 0;
    const startedAt = performance.now();
    let charged = false;
    session.inFlight++;
    try {
      gate.admit(declaration, session, bytes);
      if (session.inFlight > REQUESTS_IN_FLIGHT) throw new ShortlistError('rate_limited', 'Too many requests at once.');
      if (known === 'unknown') throw new ShortlistError('invalid', 'This server knows no such request.');
      charged = !freeIfAccepted;
      if (charged) void gate.charge(rates, session, bytes);
      const body = message instanceof UnreadBody ? message.read() : message;
      const request = validate(requestSchemas[known], body ?? {}, known);
      const reply = await (HANDLERS[known] as Handler<RequestName>)(new Call(session, declaration), request);
      acknowledge({ ok: true, ...(reply as object) });
      metrics.countRequest(known, 'ok', performance.now() - startedAt);
    } catch (error) {
      const refusal = refusalOf(error, known, log);
      acknowledge(refusal);
      metrics.countRequest(known, refusal.error.code, performance.now() - startedAt);
      if (!charged && refusal.error.code !== 'unavailable') void gate.charge(rates, session, bytes);
    }
    session.inFlight--;
  }

  io.on('connection', (socket) => {
    const session = new Session(socket, services.guards.addressOf(socket.request), services);
    socket.onAny((name, ...rest) => {
      const acknowledge = rest.pop();
      // Nobody would hear the answer to a request without a callback, so it must spend nothing.
      if (typeof acknowledge === 'function') void answer(session, name, rest[0], acknowledge);
    });
    socket.on('disconnect', () => session.end());
    session.socket.emit('server:hello', { build });
  });
}

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(requestSchemas, name);
}
