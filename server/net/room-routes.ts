import { ShortlistError } from '../../shared/errors.ts';
import type { Report, Reporter } from '../analysis/reporter.ts';
import type { RoomHistory } from '../analysis/room-history.ts';
import { type PlayAddress, parseRoundLink, roundLink } from '../rooms/access/round-link.ts';
import { hideMissingRoom } from '../rooms/actions/roles.ts';
import { policyOf } from '../rooms/policies/index.ts';
import type { Room } from '../rooms/state/room.ts';
import { isHeld } from '../rooms/views/common.ts';
import { outlineOf } from '../rooms/views/outline.ts';
import { hashToken } from '../secrets.ts';
import type { Fetch, RouteHandlers } from './api.ts';
import type { RouteName } from './limits/routes.ts';
import type { Services } from './session.ts';

const REPORT_SEATS = 100;

type RoomRoute = RouteName & `GET /${`rounds/${string}` | `room/${'debrief' | 'export/:file' | 'report'}`}`;

/** The routes for a room's downloads. */
export function roomRoutes({ rooms, archive }: Services, reporter: Reporter): RouteHandlers<RoomRoute> {
  async function send({ response, read }: Fetch, report: Report): Promise<void> {
    const { room, viewer } = await read((room, viewer) => {
      if (isHeld(room, viewer)) throw reviewsHeld();
      if ((report.kind === 'tournament') !== (policyOf(room).summary === 'tournament'))
        throw new ShortlistError('invalid', 'A match has a report; a class has a debrief and exports.');
      if (report.kind === 'tournament' && room.seats.count > REPORT_SEATS)
        throw new ShortlistError(
          'too_large',
          `A report compares every pair, and so takes at most ${REPORT_SEATS} seats.`,
        );
      return { room, viewer };
    });
    const readHistory = async (): Promise<RoomHistory> =>
      archive.history(await rooms.read(room.code, (current) => outlineOf(current, viewer)));
    const { filename, contentType, bytes } = await reporter.make(room.code, report, readHistory);
    if (filename) response.attachment(filename);
    // Express's `send` would hash the whole file on the main thread.
    response.type(contentType).set('Content-Length', String(bytes.length)).end(bytes);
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

  return {
    'GET /rounds/:link': async ({ request }) => archive.roundFile(...(await linkedPlay(request.params.link))),
    'GET /rounds/:link/score': async ({ request }) => archive.score(...(await linkedPlay(request.params.link))),
    'GET /room/debrief': (fetch) => send(fetch, { kind: 'debrief' }),

    'GET /room/export/:file'(fetch) {
      const { query, params } = fetch.request;
      const options = Object.fromEntries(Object.entries(query).map(([name, value]) => [name, String(value)]));
      return send(fetch, { kind: 'export', file: params.file, options });
    },

    'GET /room/report'(fetch) {
      const { format = 'json' } = fetch.request.query;
      if (format !== 'json' && format !== 'csv' && format !== 'html')
        throw new ShortlistError('invalid', 'format must be json, csv or html.');
      return send(fetch, { kind: 'tournament', format });
    },
  };
}

function reviewsHeld(): ShortlistError {
  return new ShortlistError('forbidden', 'Reviews and the debrief open when the homework closes.');
}
