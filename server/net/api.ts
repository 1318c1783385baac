import express, { type Request, type RequestHandler, type Response, Router } from 'express';
import { ShortlistError } from '../../shared/errors.ts';
import { codeOfToken } from '../rooms/access/tokens.ts';
import { holderOf } from '../rooms/actions/roles.ts';
import type { Room } from '../rooms/state/room.ts';
import type { RoomEdit } from '../rooms/state/room-edit.ts';
import type { Viewer } from '../rooms/views/common.ts';
import { hashToken } from '../secrets.ts';
import { isMiss } from './guards.ts';
import { ArrivingBodies } from './limits/arriving-bodies.ts';
import type { Sender } from './limits/gate.ts';
import type { RouteDeclaration } from './limits/routes.ts';
import type { Services } from './session.ts';

const PARSERS = {
  json: (limit: number): RequestHandler => express.json({ limit }),
  form: (limit: number): RequestHandler => express.urlencoded({ limit }),
  file: (limit: number): RequestHandler => express.raw({ type: () => true, limit }),
};

/** A request that the gate has admitted, with its body read. */
export interface Fetch {
  request: Request<Record<string, string>>;
  response: Response;
  address: string;
  /** On a route for roles, these read and change the token's room as its holder, within what the route may store. */
  read<Result>(read: (room: Room, viewer: Viewer) => Result): Promise<Result>;
  write<Result>(write: (edit: RoomEdit, viewer: Viewer) => Result): Promise<Result>;
}

/** What a handler gives is sent as JSON, unless it has answered by itself. */
export type RouteHandlers<Name extends string> = Record<Name, (fetch: Fetch) => unknown>;

/** Serves a table of routes. For each request the token is checked first, then the declaration, and then the body is read. */
export function declaredRoutes<Name extends string>(
  { rooms, guards, gate }: Services,
  routes: Record<Name, RouteDeclaration>,
  handlers: RouteHandlers<Name>,
): Router {
  const router = Router();
  const bodies = new ArrivingBodies();

  /** A wrong token is charged to itself before its address, so that one page with an old token costs its hall little. */
  async function holderOfToken(token: string | undefined, address: string): Promise<{ room: Room; viewer: Viewer }> {
    const rates = ['fetches', 'addressFetches'] as const;
    const stranger = senderOf(address, token ? hashToken(token) : address);
    try {
      gate.check(['fetches'], stranger);
      if (!token) throw new ShortlistError('forbidden', 'This needs a token, sent as "Authorization: Bearer TOKEN".');
      return await rooms.readAs(token, (room, viewer) => ({ room, viewer }));
    } catch (error) {
      gate.check(rates, stranger);
      await gate.charge(rates, stranger);
      throw error;
    }
  }

  for (const [name, declaration] of Object.entries(routes) as [Name, RouteDeclaration][]) {
    const [method, path] = name.split(' ');
    const { who, rates, body, bodyBytes: limit, stores, fromOtherSites } = declaration;
    const parse = body && PARSERS[body](limit);

    router[method === 'GET' ? 'get' : 'post'](path, async (request: Fetch['request'], response) => {
      response.set('Cache-Control', 'no-store');
      const address = guards.addressOf(request);
      // A token is sent in a header, because proxies write URLs into their logs.
      const token = /^Bearer (.{1,200})$/.exec(request.get('Authorization') ?? '')?.[1];
      if (method === 'POST' && !fromOtherSites && !guards.isOwnOrigin(request))
        throw new ShortlistError('forbidden', 'This page is not one of the server’s own.');
      const holder = who === 'anyone' ? null : await holderOfToken(token, address);
      const sender = holder ? senderOf(address, hashToken(token as string), holder) : senderOf(address, address);
      const bytes = Number(request.get('Content-Length') ?? 0);
      // A packed body, or one without a stated length, may turn out to be as large as the route allows.
      const largest = request.get('Content-Encoding') || request.get('Transfer-Encoding') ? limit : bytes;
      const mayGuess = method === 'POST' && !holder ? (['addressMisses'] as const) : [];
      try {
        gate.check(mayGuess, sender);
        gate.admit(declaration, sender, bytes);
      } finally {
        await gate.charge(rates, sender, Math.min(largest, limit));
      }
      if (parse) await bodies.read(request, response, parse);
      const read: Fetch['read'] = (look) => rooms.readAs(token as string, look);
      const write: Fetch['write'] = (change) =>
        rooms.write(
          codeOfToken(token as string),
          (edit) => change(edit, holderOf(edit.room, hashToken(token as string))),
          null,
          stores,
        );
      try {
        const answer = await handlers[name]({ request, response, address, read, write });
        if (!response.headersSent) response.json(answer);
      } catch (error) {
        if (isMiss(error)) await gate.charge(mayGuess, sender);
        throw error;
      }
    });
  }
  return router;
}

/** `key` names the sender in rates. */
function senderOf(address: string, key: string, holder?: { room: Room; viewer: Viewer }): Sender {
  const role = holder && (typeof holder.viewer === 'string' ? holder.viewer : 'seat');
  return {
    holds: (wanted) => wanted === role,
    account: (kind) => (kind === 'address' ? address : kind === 'room' ? `${holder?.room.code} ${role}` : key),
  };
}
