import type { Student } from '../../../shared/classroom/class-facts.ts';
import { changeRules } from '../../../shared/model/scenario.ts';
import type { RoomHistory } from '../../analysis/room-history.ts';
import { cellsOf } from '../../files/roster/cells.ts';
import { policyOf } from '../policies/index.ts';
import type { Room } from '../state/room.ts';
import type { FactPlace } from '../state/stored-sizes.ts';
import { playerOf, type Viewer } from './common.ts';

/** All that a report is made from, but for the outcomes themselves, which are named by their places in the store. */
export interface Outline extends Omit<RoomHistory, 'pages'> {
  outcomes: FactPlace[];
}

export function outlineOf(room: Room, viewer: Viewer): Outline {
  const { title, groups, roster, bots, plan, scenarios, grading } = room.settings;
  const outcomes = [...room.stored.outcomes.values()];
  const rounds = plan.slice(0, policyOf(room).reportedRounds(room, outcomes.length)).map(({ mode, groups }, i) => ({
    round: i + 1,
    mode,
    levels: groups.map(({ level }) => level ?? null),
    scenarios: groups.map((rules) => changeRules(scenarios[rules.scenario], rules)),
  }));
  const students = studentsOf(room, viewer);
  const facts = { code: room.code, title, groups, roster, students, rounds, grading, changes: [...room.changes] };
  return { facts, bots, outcomes };
}

function studentsOf(room: Room, viewer: Viewer): Student[] {
  const { seats, settings } = room;
  const joined = seats.all.map(({ number, rosterIndex, group, removed, unclaimed, excused, closesAt }) => ({
    seat: number,
    name: playerOf(room, viewer, number, null).name,
    rosterIndex,
    group,
    removed,
    unclaimed,
    excused: excused.toSorted((a, b) => a - b),
    closesAt: closesAt ?? undefined,
  }));
  const absent = (settings.roster?.students ?? []).flatMap(({ name }, rosterIndex) =>
    seats.withRosterIndex(rosterIndex) ? [] : [{ seat: null, name, rosterIndex, group: null, removed: false }],
  );
  const sections = settings.roster && settings.exportsSections ? cellsOf(settings.roster, 'section') : [];
  return [...joined, ...absent].map((student) => {
    const section = sections[student.rosterIndex ?? -1];
    return section ? { ...student, section } : student;
  });
}
