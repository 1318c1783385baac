import type { RoomEdit } from '../state/room-edit.ts';
import type { Settings } from '../state/settings.ts';

// An excuse belongs to a round, not to its number, so it follows the round when an edit moves it.

type Rounds = Pick<Settings, 'plan' | 'scenarios'>;

/**
 * For each round from `from` on, the number that it had before the edit, or null if it is new. A round that is unchanged
 * is found by its content. If as many others went as came, they are taken to have been changed, in order.
 */
export function formerNumbers(before: Rounds, after: Rounds, from: number): (number | null)[] {
  const [old, edited] = [before, after].map(({ plan, scenarios }) =>
    plan
      .slice(from - 1)
      .map(({ mode, groups }) =>
        JSON.stringify([mode, groups.map((rules) => ({ ...rules, scenario: scenarios[rules.scenario] }))]),
      ),
  );
  const found = edited.map((content, i) => (old.length === edited.length && old[i] === content ? i : -1));
  const unused = (): number[] => [...old.keys()].filter((i) => !found.includes(i));
  for (const [i, content] of edited.entries()) {
    if (found[i] < 0) found[i] = unused().find((place) => old[place] === content) ?? -1;
  }
  const changed = old.length === edited.length ? unused() : [];
  return found.map((place) => {
    const former = place >= 0 ? place : changed.shift();
    return former === undefined ? null : from + former;
  });
}

export function moveExcuses(edit: RoomEdit, from: number, formerly: readonly (number | null)[]): void {
  const time = edit.now.wall;
  for (const { number: seat, excused: all } of edit.room.seats.all) {
    const before = all.filter((round) => round >= from);
    const after = formerly.flatMap((former, i) => (former !== null && before.includes(former) ? from + i : []));
    for (const round of new Set([...before, ...after])) {
      const excused = after.includes(round);
      if (excused !== before.includes(round)) edit.record({ type: 'excused', seat, round, excused, time });
    }
  }
}
