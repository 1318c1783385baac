import { candidateCount, changeRules } from '../../../shared/model/scenario.ts';
import type { HostView, ProjectorView } from '../../../shared/protocol/views.ts';
import { MarketSitting } from '../market-sitting.ts';
import type { Moment, Room } from '../room.ts';
import type { Seat } from '../seats.ts';
import type { Play } from '../sitting.ts';
import { progressOf, remaining, roomInfo } from './common.ts';
import { topStandings } from './results.ts';

const ARRIVALS = 60;

/** Where phones can reach this server. */
export type Addresses = Pick<HostView, 'publicUrl' | 'networkUrls'>;

export interface HostExtras extends Addresses {
  projectorToken: string;
  isOnline(seat: number): boolean;
}

export function hostView(room: Room, now: Moment, extras: HostExtras): HostView {
  const students = room.settings.roster?.students ?? [];
  return {
    ...overview(room, 'host', now, extras),
    role: 'host',
    projectorToken: extras.projectorToken,
    seats: room.seats.all.map((seat) => {
      const play = room.settings.homework || seat.play?.sitting.round === room.round ? seat.play : null;
      return {
        seat: seat.number,
        name: seat.name,
        studentId: seat.rosterIndex === null ? null : students[seat.rosterIndex].id,
        group: seat.group,
        bot: seat.bot,
        state: stateOf(seat, play),
        online: extras.isOnline(seat.number),
        round: seat.play?.sitting.round ?? 0,
        moves: play?.moves ?? 0,
        remainingMs: play?.hired === null ? remaining(room, play.sitting.deadline(play), now) : null,
        allowance: seat.extraMs / 1000,
        timeouts: seat.timeouts,
        table: play && tableOf(play),
      };
    }),
    absent: students.flatMap(({ name, id }, i) => (room.seats.withRosterIndex(i) ? [] : [{ name, studentId: id }])),
  };
}

export function projectorView(room: Room, now: Moment, addresses: Addresses): ProjectorView {
  const shown = room.namesHidden ? [] : room.seats.present().slice(-ARRIVALS);
  return { ...overview(room, 'projector', now, addresses), role: 'projector', arrivals: shown.map(({ name }) => name) };
}

function stateOf({ removed }: Seat, play: Seat['play']): HostView['seats'][number]['state'] {
  if (removed) return 'removed';
  if (!play) return 'idle';
  if (play.hired === null) return 'playing';
  return play.timedOut ? 'timed_out' : 'hired';
}

function tableOf(play: Play): HostView['seats'][number]['table'] {
  if (!(play.sitting instanceof MarketSitting)) return null;
  const { number, plays, market } = play.sitting.tableOf(play);
  return { number, toMove: plays[market.toMove] === play };
}

function phaseOf(room: Room): HostView['phase'] {
  if (room.settings.homework) return !room.closed ? 'playing' : room.over ? 'revealed' : 'scoring';
  if (room.running) return room.running.finished ? 'scoring' : 'playing';
  return room.round < room.firstRound ? 'lobby' : 'revealed';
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
    phase: phaseOf(room),
    over: room.over,
    round: room.round,
    plan: settings.plan.map(({ mode, groups: [rules] }) => {
      const spec = changeRules(settings.scenarios[rules.scenario], rules);
      const { name, story = null, lesson = null, tests, order } = spec;
      return { name, story, lesson, mode, candidates: candidateCount(spec), tests, order, seconds: rules.seconds };
    }),
    groups: settings.groups,
    remainingMs: running && !running.finished ? remaining(room, running.deadline(null), now) : null,
    progress: progressOf(room),
    standings: topStandings(room, viewer),
    publicUrl,
    networkUrls,
  };
}
