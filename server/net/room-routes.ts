import { type Request, type Response, Router } from 'express';
import { ShortlistError } from '../../shared/errors.ts';
import type { Report, Reporter } from '../analysis/reporter.ts';
import { type PlayAddress, parseRoundLink, roundLink } from '../rooms/access/round-link.ts';
import { hideMissingRoom } from '../rooms/actions/roles.ts';
import { policyOf } from '../rooms/policies/index.ts';
import type { Room } from '../rooms/state/room.ts';
import { isHeld, type Viewer } from '../rooms/views/common.ts';
import { hashToken } from '../secrets.ts';
import type { Services } from './session.ts';

const REPORT_SEATS = 100;

type Role = 'host' | 'projector' | 'seat';

interface Reader {
  room: Room;
  viewer: Viewer;
}

/** The routes for a room's downloads. A token is sent in a header, because proxies write URLs into their logs. */
export function roomRoutes({ rooms, archive, guards }: Services, reporter: Reporter): Router {
  const router = Router();

  async function readerOf(request: Request, roles: Role[]): Promise<Reader> {
    const token = bearerToken(request);
    const { room, holder } = await rooms.readAs(token, (room, holder) => ({ room, holder }));
    const role = typeof holder === 'string' ? holder : 'seat';
    if (!roles.includes(role)) throw new ShortlistError('forbidden', `A ${role}’s token does not open this.`);
    if (isHeld(room, holder)) throw reviewsHeld();
    await guards.roomReports.take(`${room.code} ${role}`);
    return { room, viewer: holder };
  }

  async function send(response: Response, { room, viewer }: Reader, report: Report): Promise<void> {
    if ((report.kind === 'tournament') !== (policyOf(room).summary === 'tournament')) {
      throw new ShortlistError('invalid', 'A match has a report; a class has a debrief and exports.');
    }
    const { filename, contentType, bytes } = await reporter.make(report, () => archive.history(room, viewer));
    if (filename) response.attachment(filename);
    response.type(contentType).send(Buffer.from(bytes));
  }

  async function linkedPlay(id: string): Promise<[Room, PlayAddress]> {
    const unknown = new ShortlistError('not_found', 'There is no such round. Its room may have expired.');
    const link = parseRoundLink(id);
    if (!link) throw unknown;
    const room = await rooms
      .read(link.code, (room) => {
        if (hashToken(roundLink(room, link)) !== hashToken(id)) throw unknown;
        if (policyOf(room).holdsReviews(room, link.seat)) throw reviewsHeld();
        return room;
      })
      .catch(hideMissingRoom(unknown));
    return [room, link];
  }

  router.get('/rounds/:link', async (request, response) => {
    response.json(await archive.roundFile(...(await linkedPlay(request.params.link))));
  });

  router.get('/rounds/:link/score', async (request, response) => {
    response.json(await archive.score(...(await linkedPlay(request.params.link))));
  });

  router.get('/room/debrief', async (request, response) => {
    await send(response, await readerOf(request, ['host', 'projector']), { kind: 'debrief' });
  });

  router.get('/room/export/:file', async (request, response) => {
    const options = Object.fromEntries(Object.entries(request.query).map(([name, value]) => [name, String(value)]));
    await send(response, await readerOf(request, ['host']), { kind: 'export', file: request.params.file, options });
  });

  router.get('/room/report', async (request, response) => {
    const reader = await readerOf(request, ['host', 'seat']);
    const { room } = reader;
    const { format = 'json' } = request.query;
    if (format !== 'json' && format !== 'csv' && format !== 'html') {
      throw new ShortlistError('invalid', 'format must be json, csv or html.');
    }
    if (policyOf(room).summary === 'tournament' && room.seats.count > REPORT_SEATS) {
      throw new ShortlistError(
        'too_large',
        `A report compares every pair, and so takes at most ${REPORT_SEATS} seats.`,
      );
    }
    await send(response, reader, { kind: 'tournament', format });
  });

  return router;
}

function reviewsHeld(): ShortlistError {
  return new ShortlistError('forbidden', 'Reviews and the debrief open when the homework closes.');
}

export function bearerToken(request: Request): string {
  const token = /^Bearer (.{1,200})$/.exec(request.get('Authorization') ?? '')?.[1];
  if (token) return token;
  throw new ShortlistError('forbidden', 'This needs a token, sent as "Authorization: Bearer TOKEN".');
}
