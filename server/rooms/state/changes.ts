import type { ChangeRecord } from '../../../shared/classroom/class-facts.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { ClassFact, Reset, SeatFact } from './facts.ts';
import type { Settings } from './settings.ts';

export function settingsAfter(fact: ClassFact, settings: Settings): Settings {
  switch (fact.type) {
    case 'grading':
      return { ...settings, grading: fact.grading };
    case 'enrolled': {
      const roster = fact.roster ?? (settings.roster as Roster);
      return { ...settings, roster: { ...roster, students: [...roster.students, ...fact.added] } };
    }
    case 'entry-edited': {
      const roster = settings.roster as Roster;
      return { ...settings, roster: { ...roster, students: roster.students.with(fact.place, fact.entry) } };
    }
    case 'replanned': {
      const { plan, scenarios, deals, rank } = fact;
      return { ...settings, plan, scenarios, deals, rank, rounds: plan.length };
    }
    default:
      return settings;
  }
}

/** How a fact is listed in a class's export of changes. `before` are the settings that it meets. */
export function changesIn(fact: SeatFact | ClassFact | Reset, before: Settings): ChangeRecord[] {
  switch (fact.type) {
    case 'removed':
      return [{ time: fact.time ?? null, change: fact.removed ? 'removed' : 'readmitted', seat: fact.seat }];
    case 'released':
      return [{ time: fact.time, change: 'seat_released', seat: fact.seat }];
    case 'pass-replaced':
      return [{ time: fact.time, change: 'link_replaced', seat: fact.seat }];
    case 'entry-edited':
      return [{ time: fact.time, change: 'student_edited', rosterIndex: fact.place }];
    case 'reset':
      return [{ time: fact.time, change: 'round_reset', seat: fact.seat, round: fact.round }];
    case 'excused': {
      const { time, seat, round, excused } = fact;
      return [{ time, change: excused ? 'round_excused' : 'excuse_withdrawn', seat, round }];
    }
    case 'own-deadline': {
      const detail = fact.closesAt === null ? 'the common closing time' : new Date(fact.closesAt).toISOString();
      return [{ time: fact.time, change: 'deadline_set', seat: fact.seat, detail }];
    }
    case 'enrolled': {
      const { time, roster, added } = fact;
      const firstPlace = before.roster?.students.length ?? 0;
      const students = added.map(
        (_, i): ChangeRecord => ({ time, change: 'student_added', rosterIndex: firstPlace + i }),
      );
      return roster ? [{ time, change: 'roster_uploaded' }, ...students] : students;
    }
    case 'replanned': {
      const detail = `from this round on; rounds in all: ${fact.plan.length}`;
      return [{ time: fact.time, change: 'rounds_edited', round: fact.from, detail }];
    }
    case 'grading': {
      const { dropLowest, removed, noneBelowZero } = fact.grading;
      const detail = `lowest rounds dropped: ${dropLowest}; removed students: ${removed === 'omit' ? 'left out' : 'get 0'}; ratings below 0: ${noneBelowZero ? 'count as 0' : 'count'}`;
      return [{ time: fact.time, change: 'grading_set', detail }];
    }
    default:
      return [];
  }
}
