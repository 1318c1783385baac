import { DEFAULT_GRADING } from '../../../shared/classroom/class-facts.ts';
import { statedRules } from '../../../shared/model/rules.ts';
import { candidateCount, changeRules } from '../../../shared/model/scenario.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { HostView, ProjectorView } from '../../../shared/protocol/views.ts';
import { emailsOf, furtherColumns } from '../../files/roster/cells.ts';
import { personalPass } from '../access/tokens.ts';
import { policyOf } from '../policies/index.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { Moment, Room } from '../state/room.ts';
import { latestRoundOf, type Seat } from '../state/seats.ts';
import { listedName, progressOf, remaining, roomInfo } from './common.ts';
import { topStandings } from './results.ts';

const ARRIVALS = 60;

/** Where phones can reach this server. */
export type Addresses = Pick<HostView, 'publicUrl' | 'networkUrls'>;

export interface HostExtras extends Addresses {
  projectorToken: string;
  isAssistant: boolean;
  isOnline(seat: number): boolean;
}

export function hostView(room: Room, now: Moment, extras: HostExtras): HostView {
  const { roster } = room.settings;
  const students = roster?.students ?? [];
  const assistants = room.settings.platform ? [] : room.keys.staff.map(({ id, name }) => ({ id, name }));
  const absentPlaces = [...students.keys()].filter((place) => {
    const seat = room.seats.withRosterIndex(place);
    return !seat || !isListed(seat);
  });
  return {
    ...overview(room, 'host', now, extras),
    role: 'host',
    projectorToken: extras.projectorToken,
    ...(extras.isAssistant && { assistant: true }),
    ...(assistants.length > 0 && { assistants }),
    seats: room.seats.all.filter(isListed).map((seat) => {
      const play = policyOf(room).currentPlay(room, seat);
      const closesAt = room.seats.extensions.get(seat.number);
      return {
        seat: seat.number,
        name: seat.name,
        studentId: seat.rosterIndex === null ? null : students[seat.rosterIndex].id,
        group: seat.group,
        bot: seat.bot,
        state: stateOf(seat, play),
        online: seat.simulated || extras.isOnline(seat.number),
        round: latestRoundOf(seat),
        moves: play?.moves.length ?? 0,
        remainingMs: play && !play.finished ? remaining(room, play.round.timer.deadline(play), now) : null,
        allowance: seat.extraMs / 1000,
        timeouts: seat.timeouts,
        table: play && tableOf(play),
        ...(closesAt !== undefined && { closesAt }),
        ...(seat.excused.length > 0 && { excused: [...seat.excused] }),
      };
    }),
    absent: absentPlaces.map((place) => ({ name: students[place].name, studentId: students[place].id })),
    absentPlaces,
    rosterSource: room.settings.roster?.source ?? null,
    gradebookColumn: roster?.columns[furtherColumns(roster).gradebookId ?? -1] ?? null,
    ...(roster && furtherColumns(roster).email !== null && { asksForEmail: true }),
    grading: room.settings.grading ?? DEFAULT_GRADING,
  };
}

/** A seat that waits for its student is shown as absent. */
function isListed({ unclaimed, removed }: Seat): boolean {
  return !unclaimed || removed;
}

/** Each roster entry with the pass that its personal link holds. */
export function* personalPasses(
  { settings: { roster }, keys, seats }: Room,
  hostToken: string,
): Iterable<Reply<'class:passes'>['passes'][number]> {
  if (!roster) return;
  const emails = emailsOf(roster);
  for (const [place, { name, id }] of roster.students.entries()) {
    yield {
      name,
      studentId: id,
      pass: personalPass(hostToken, place, keys.timesReplaced(place)),
      ...(emails[place] && { email: emails[place] }),
      ...(seats.withRosterIndex(place)?.removed && { removed: true }),
    };
  }
}

export function projectorView(room: Room, now: Moment, addresses: Addresses): ProjectorView {
  const shown = room.namesHidden ? [] : room.seats.present().slice(-ARRIVALS);
  return {
    ...overview(room, 'projector', now, addresses),
    role: 'projector',
    arrivals: shown.map((seat) => listedName(room, seat)),
  };
}

function stateOf({ removed }: Seat, play: Seat['play']): HostView['seats'][number]['state'] {
  if (removed) return 'removed';
  if (!play) return 'idle';
  if (!play.finished) return 'playing';
  return play.timedOut ? 'timed_out' : 'hired';
}

function tableOf(play: LivePlay): HostView['seats'][number]['table'] {
  return play.position.table && { number: play.table.number, toMove: play.isToMove };
}

function overview(
  room: Room,
  viewer: 'host' | 'projector',
  now: Moment,
  { publicUrl, networkUrls }: Addresses,
): Omit<ProjectorView, 'role' | 'arrivals'> {
  const { settings, running } = room;
  return {
    room: roomInfo(room, now),
    phase: policyOf(room).phase(room),
    over: policyOf(room).isOver(room),
    round: room.round,
    revision: room.revision,
    plan: settings.plan.map(({ mode, groups: [rules] }, i) => {
      const spec = changeRules(settings.scenarios[rules.scenario], rules);
      const { name, story = null, lesson = null, tests, order } = spec;
      const deal = { dealt: rules.level !== undefined, level: room.plan.level(i + 1, 0) };
      return {
        name,
        ...deal,
        story,
        lesson,
        mode,
        timedByTurn: mode === 'market',
        candidates: candidateCount(spec),
        tests,
        order,
        ...statedRules(spec),
        seconds: rules.seconds,
      };
    }),
    groups: settings.groups,
    remainingMs: running && !running.finished ? remaining(room, running.timer.deadline(null), now) : null,
    progress: progressOf(room),
    standings: topStandings(room, viewer),
    publicUrl,
    networkUrls,
  };
}
