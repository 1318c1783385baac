import { ShortlistError } from '../../shared/errors.ts';
import type { Move } from '../../shared/model/move.ts';
import { tidyCode } from '../../shared/protocol/codes.ts';
import type { Reply } from '../../shared/protocol/replies.ts';
import type { Checked, RequestName } from '../../shared/protocol/requests.ts';
import type { HostView } from '../../shared/protocol/views.ts';
import { codeOfToken } from '../rooms/access/tokens.ts';
import { classSettings, matchSettings } from '../rooms/actions/create.ts';
import { HOST_ACTIONS, type HostAction, type HostRequest } from '../rooms/actions/hosting.ts';
import { join } from '../rooms/actions/joining.ts';
import { type MoveRequest, type MoveResult, makeMove } from '../rooms/actions/moves.ts';
import { hideMissingRoom, holderOf, unknownToken } from '../rooms/actions/roles.ts';
import { policyOf } from '../rooms/policies/index.ts';
import { WHOLE_ROOM } from '../rooms/state/facts.ts';
import type { Settings } from '../rooms/state/settings.ts';
import { personalPasses } from '../rooms/views/overview.ts';
import { historyOf, resultsPage, standingsPage } from '../rooms/views/results.ts';
import { hashToken } from '../secrets.ts';
import { SeatLink } from './seat-link.ts';
import type { Session } from './session.ts';

export type Handler<Name extends RequestName> = (
  session: Session,
  request: Checked<Name>,
) => Promise<Reply<Name> extends Record<string, never> ? unknown : Reply<Name>>;

const hostHandlers = Object.fromEntries(
  Object.entries(HOST_ACTIONS).map(([name, action]) => [
    name,
    (session: Session, request: Checked<HostRequest>) =>
      session.writeAsHost((edit) => (action as HostAction<HostRequest>)(edit, request)),
  ]),
) as { [Name in HostRequest]: Handler<Name> };

/** Each handler checks the socket's role, reads or writes the room, and shapes the answer. It pushes nothing. */
export const HANDLERS: { [Name in RequestName]: Handler<Name> } = {
  ...hostHandlers,

  'room:create': (session, request) => create(session, request.createKey, () => matchSettings(request, Date.now())),
  'class:create': (session, request) => create(session, request.createKey, () => classSettings(request, Date.now())),

  'room:peek': (session, { code }) =>
    session.guessing(() =>
      session.services.rooms.read(tidyCode(code), ({ code, locked, settings: { title, kind, roster } }) => {
        return { code, title, kind, hasRoster: roster !== null, locked };
      }),
    ),

  async 'room:join'(session, request) {
    const { link, ...reply } = await session.guessing(() =>
      session.services.rooms.write(tidyCode(request.code), (edit) => {
        const { room, now } = edit;
        const { seat, token, isNew } = join(edit, request);
        const link = new SeatLink(session.socket, room, seat);
        const view = link.view(room, now);
        if (isNew) link.announceRound();
        return { link, seatToken: token, view };
      }),
    );
    session.hold(link);
    return reply;
  },

  async 'room:resume'(session, { token }) {
    const { rooms, audiences } = session.services;
    const { link, view } = await rooms
      .read(codeOfToken(token), (room, now) => {
        const holder = holderOf(room, hashToken(token));
        if (typeof holder === 'string') {
          const link = session.screenLink(holder, token);
          return { link, view: audiences.of(room.code).screenView(link, room, now) };
        }
        const link = new SeatLink(session.socket, room, holder);
        return { link, view: link.view(room, now) };
      })
      .catch(hideMissingRoom(unknownToken()));
    session.hold(link);
    return { view };
  },

  async 'round:test'(session, request) {
    const { passed, testsLeft, atLeast } = await move(session, 'test', request);
    return { passed, testsLeft, atLeast };
  },

  async 'round:hire'(session, request) {
    await move(session, 'hire', request);
  },

  'round:begin': (session, { round }) =>
    session.writeAsSeat((edit, seat) => policyOf(edit.room).begin(edit, seat, round)),

  async 'round:results'(session, request) {
    const { archive } = session.services;
    const { room, seat } = await session.readAsViewer((room, viewer) => ({
      room,
      seat: typeof viewer === 'string' ? WHOLE_ROOM : viewer.number,
    }));
    const revealed = await archive.round(room, request.round, seat);
    if (!revealed) throw new ShortlistError('not_found', `Round ${request.round} has not been revealed.`);
    return session.readAsViewer((current, viewer) => {
      if (current.code !== room.code) throw new ShortlistError('forbidden', 'This connection has left that room.');
      return resultsPage(current, viewer, revealed, request);
    });
  },

  'room:standings': (session, page) => session.readAsViewer((room, viewer) => standingsPage(room, viewer, page)),

  'seat:history': (session) => session.readAsSeat(historyOf),

  'class:passes': (session) => session.readAsHost(personalPasses),
};

async function create(
  session: Session,
  key: string | undefined,
  settings: () => Settings,
): Promise<Reply<'room:create'>> {
  const { rooms, audiences, guards } = session.services;
  if (guards.createKeyRequired) await session.guessing(async () => guards.checkCreateKey(key));
  await guards.socketRooms.take(session.socket.id);
  await guards.addressRooms.take(session.address);
  const { link, view } = await rooms.create(settings(), ({ room, now }, hostToken) => {
    const link = session.screenLink('host', hostToken);
    return { link, view: audiences.of(room.code).screenView(link, room, now) as HostView };
  });
  session.hold(link);
  return { code: link.code, hostToken: link.token, view };
}

async function move(session: Session, kind: Move['kind'], request: MoveRequest): Promise<MoveResult> {
  const result = await session.writeAsSeat((edit, seat) => makeMove(edit, seat, kind, request));
  if (!result.isNew) await session.services.guards.requests.spend(session.limitKey);
  return result;
}
