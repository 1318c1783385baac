import type { Roster } from '../../../shared/protocol/roster.ts';
import { checkDistinct, comparable } from '../state/names.ts';

/** For each form of an id, its entry on the roster. It is null for a form that fits several entries. */
type IdIndex = Map<string, number | null>;

const indexes = new WeakMap<Roster, IdIndex>();

export function checkDistinctIds(students: Roster['students']): void {
  checkDistinct(
    students.flatMap(({ id }) => id || []),
    'students on the roster have the id',
  );
}

/** The roster entry that a typed id names, or null if it names none. */
export function indexOfId(roster: Roster, typed: string): number | null {
  const ids = indexes.get(roster) ?? indexIds(roster);
  return ids.get(comparable(typed)) ?? ids.get(withoutZeros(comparable(typed))) ?? null;
}

/** Spreadsheets drop leading zeros and students forget them, so an id also matches without, where that is unambiguous. */
function indexIds(roster: Roster): IdIndex {
  const exact = new Map(roster.students.flatMap(({ id }, i) => (id ? [[comparable(id), i] as const] : [])));
  const bare: IdIndex = new Map();
  for (const [id, i] of exact) bare.set(withoutZeros(id), bare.has(withoutZeros(id)) ? null : i);
  const index = new Map([...bare, ...exact]);
  indexes.set(roster, index);
  return index;
}

function withoutZeros(id: string): string {
  return id.replace(/^#?0*(?=.)/, '');
}
