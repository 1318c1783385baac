import { setTimeout as sleep } from 'node:timers/promises';
import { ShortlistError } from '../../shared/errors.ts';
import type { Move } from '../../shared/model/move.ts';
import { tidyCode } from '../../shared/protocol/codes.ts';
import type { Reply } from '../../shared/protocol/replies.ts';
import type { Checked, RequestName } from '../../shared/protocol/requests.ts';
import type { HostView } from '../../shared/protocol/views.ts';
import { classSettings, requestOf, rosterForCopy } from '../rooms/actions/class-settings.ts';
import { matchSettings } from '../rooms/actions/create.ts';
import { HOST_ACTIONS, type HostAction, type HostRequest } from '../rooms/actions/hosting.ts';
import { initialsFor, join } from '../rooms/actions/joining.ts';
import { type MoveRequest, type MoveResult, makeMove } from '../rooms/actions/moves.ts';
import { issuePass, release, tryReset } from '../rooms/actions/repairs.ts';
import { addSimulatedStudents } from '../rooms/jobs/simulated-students.ts';
import { policyOf } from '../rooms/policies/index.ts';
import { WHOLE_ROOM } from '../rooms/state/facts.ts';
import { attemptAt } from '../rooms/state/seats.ts';
import type { Settings } from '../rooms/state/settings.ts';
import { earlyValues } from '../rooms/views/early-values.ts';
import { personalPasses } from '../rooms/views/overview.ts';
import { historyOf, resultsPage, standingsPage } from '../rooms/views/results.ts';
import { studentRecord } from '../rooms/views/student-record.ts';
import { inSlices } from '../threads/slices.ts';
import type { Call } from './call.ts';
import { SeatLink } from './seat-link.ts';

export type Handler<Name extends RequestName> = (
  call: Call,
  request: Checked<Name>,
) => Promise<Reply<Name> extends Record<string, never> ? unknown : Reply<Name>>;

/** A running play is revealed before it is voided. A reset asks this often, and for this long, whether it has been. */
const RESET_PAUSE_MS = 50;
const RESET_WAIT_MS = 5_000;

const hostHandlers = Object.fromEntries(
  Object.entries(HOST_ACTIONS).map(([name, action]) => [
    name,
    (call: Call, request: Checked<HostRequest>) =>
      call.writeAsHost((edit, hostToken) => (action as HostAction<HostRequest>)(edit, request, hostToken)),
  ]),
) as { [Name in HostRequest]: Handler<Name> };

/** Each handler reads or writes the room, and shapes the answer. It pushes nothing. */
export const HANDLERS: { [Name in RequestName]: Handler<Name> } = {
  ...hostHandlers,

  'room:create': (call, request) => create(call, request.createKey, () => matchSettings(request, Date.now())),
  'class:create': (call, request) => create(call, request.createKey, () => classSettings(request, Date.now())),

  'room:peek': (call, { code }) =>
    call.guessing(() =>
      call.services.rooms.read(
        tidyCode(code),
        ({ code, locked, settings: { title, kind, roster, joinBy, platform } }) => {
          return { code, title, kind, hasRoster: roster !== null, locked, joinBy, platform };
        },
      ),
    ),

  'room:initials': (call, { code, studentId }) =>
    call.guessing(() => call.services.rooms.read(tidyCode(code), (room) => initialsFor(room, studentId))),

  async 'room:join'(call, request) {
    const { link, ...reply } = await call.guessing(() =>
      call.write(tidyCode(request.code), (edit) => {
        const { room, now } = edit;
        const { seat, token, isNew } = join(edit, request);
        const link = new SeatLink(call.session.socket, room, seat);
        const view = link.view(room, now);
        if (isNew) link.announceRound();
        return { link, seatToken: token, view };
      }),
    );
    call.session.hold(link);
    return reply;
  },

  async 'room:resume'(call, { token }) {
    const { rooms, audiences } = call.services;
    const { link, view } = await rooms.readAs(token, (room, holder, now) => {
      if (typeof holder === 'string') {
        const link = call.session.screenLink(holder, token, room);
        return { link, view: audiences.of(room.code).screenView(link, room, now) };
      }
      const link = new SeatLink(call.session.socket, room, holder);
      return { link, view: link.view(room, now) };
    });
    call.session.hold(link);
    return { view };
  },

  async 'round:test'(call, request) {
    const { passed, testsLeft, atLeast } = await move(call, 'test', request);
    return { passed, testsLeft, atLeast };
  },

  async 'round:hire'(call, request) {
    await move(call, 'hire', request);
  },

  'round:begin': (call, { round }) => call.writeAsSeat((edit, seat) => policyOf(edit.room).begin(edit, seat, round)),

  async 'round:results'(call, request) {
    const { archive } = call.services;
    const { round } = request;
    const { room, ...holder } = await call.readAsViewer((room, viewer) =>
      typeof viewer === 'string'
        ? { room, seat: WHOLE_ROOM }
        : { room, seat: viewer.number, attempt: attemptAt(viewer, round) },
    );
    const revealed = await archive.round(room, { round, ...holder });
    if (!revealed) throw new ShortlistError('not_found', `Round ${request.round} has not been revealed.`);
    return call.readAsViewer((current, viewer) => {
      if (current.code !== room.code) throw new ShortlistError('forbidden', 'This connection has left that room.');
      return resultsPage(current, viewer, revealed, request);
    });
  },

  'room:standings': (call, page) => call.readAsViewer((room, viewer) => standingsPage(room, viewer, page)),

  'round:values': (call, { round }) => call.readAsSeat((room, seat) => earlyValues(room, seat, round)),

  'seat:history': (call) => call.readAsSeat(historyOf),

  'seat:release': (call) => call.writeAsSeat(release),
  'seat:pass': (call) => call.writeAsSeat((edit, seat) => issuePass(edit, seat, true)),
  'class:passes': async (call) => ({ passes: await inSlices(await call.readAsHost(personalPasses)) }),
  'class:settings': (call, { withRoster }) =>
    call.readAsHost((room) => ({
      request: { ...requestOf(room), ...(withRoster && { roster: rosterForCopy(room) }) },
    })),
  'seat:record': (call, named) => call.readAsHost((room) => studentRecord(room, named)),

  async 'seat:reset'(call, request) {
    for (let waited = 0; !(await call.writeAsHost((edit) => tryReset(edit, request))); waited += RESET_PAUSE_MS) {
      if (waited >= RESET_WAIT_MS)
        throw new ShortlistError(
          'unavailable',
          'The round has been ended, and is being scored. Reset it again shortly.',
        );
      await sleep(RESET_PAUSE_MS);
    }
  },
};

async function create(call: Call, key: string | undefined, settings: () => Settings): Promise<Reply<'room:create'>> {
  const { rooms, audiences, guards } = call.services;
  if (guards.createKeyRequired) await call.guessing(async () => guards.checkCreateKey(key));
  const { link, view } = await rooms.create(settings(), (edit, hostToken) => {
    const { room, now } = edit;
    if (room.settings.rehearsal) addSimulatedStudents(edit);
    const link = call.session.screenLink('host', hostToken, room);
    return { link, view: audiences.of(room.code).screenView(link, room, now) as HostView };
  });
  call.session.hold(link);
  return { code: link.code, hostToken: link.token, view };
}

async function move(call: Call, kind: Move['kind'], request: MoveRequest): Promise<MoveResult> {
  const result = await call.writeAsSeat((edit, seat) => makeMove(edit, seat, kind, request));
  if (!result.isNew) await call.services.gate.charge(call.declaration.rates, call.session);
  return result;
}
