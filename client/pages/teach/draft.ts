import { type BotId, DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import type { Lesson } from '../../../shared/classroom/lessons.ts';
import type { Mode } from '../../../shared/model/round.ts';
import type { Bar, Order } from '../../../shared/model/rules.ts';
import type { RuleChanges } from '../../../shared/model/scenario.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { RoomInfo } from '../../../shared/protocol/views.ts';
import type { ScenarioChoice } from '../../lib/scenario-link.ts';
import { teach as t } from '../../messages/teach.ts';

export const ROUND_SECONDS = 90;
export const TURN_SECONDS = 20;

/** Numbers are kept as typed. An empty one, like no order, changes nothing. */
export interface RulesDraft {
  key: number;
  tests: string;
  order?: Order;
  hires?: string;
  testCost?: string;
  bar?: Bar;
  seconds: string;
}

export interface RoundDraft extends RulesDraft {
  scenario: ScenarioChoice;
  mode: Mode;
  /** The time limit under the pace that is not chosen now. */
  otherSeconds?: string;
}

export interface GroupDraft extends RulesDraft {
  name: string;
  scenario?: ScenarioChoice;
  passPercent: string;
}

/** A class as it stands in the form. */
export interface Draft {
  title: string;
  rounds: RoundDraft[];
  groups: GroupDraft[];
  tableSize: number;
  draws: RoomInfo['draws'];
  rank: RoomInfo['rank'];
  bots: readonly BotId[];
  roster: Roster | null;
  homework: boolean;
  /** The value of a `datetime-local` input. */
  closesAt: string;
  graded: boolean;
  holdReviews: boolean;
}

export interface DraftProps {
  draft: Draft;
  change(changes: Partial<Draft>): void;
}

let keys = 0;

export function freshKey(): number {
  return ++keys;
}

export function newGroup(name: string, tests?: number): GroupDraft {
  return { key: freshKey(), name, tests: String(tests ?? ''), seconds: '', passPercent: '' };
}

function endOfDayNextWeek(): string {
  const now = new Date();
  return `${new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate() + 7)).toISOString().slice(0, 10)}T23:59`;
}

/** The lesson's class or, without one, three rounds of the scenario. */
export function startDraft(lesson: Lesson | null, scenario: ScenarioChoice): Draft {
  const settings = lesson?.settings;
  const plain = { scenario, mode: 'solo' as const, tests: undefined, seconds: ROUND_SECONDS };
  return {
    title: lesson?.title ?? t.untitled,
    rounds: (settings?.plan ?? [plain, plain, plain]).map(({ tests, seconds, ...round }) => ({
      ...round,
      key: freshKey(),
      tests: String(tests ?? ''),
      seconds: String(seconds),
    })),
    groups: settings?.treatments?.map(({ name, tests }) => newGroup(name, tests)) ?? [],
    tableSize: settings?.tableSize ?? 4,
    draws: 'own',
    rank: settings?.rank ?? 'rating',
    bots: settings?.bots ?? DEFAULT_RIVALS,
    roster: null,
    homework: false,
    closesAt: endOfDayNextWeek(),
    graded: false,
    holdReviews: false,
  };
}

/** Between a live class and homework. Each keeps its own time limits, and homework starts out with none. */
export function withOtherPace(rounds: RoundDraft[]): RoundDraft[] {
  return rounds.map((round) =>
    round.mode === 'market' ? round : { ...round, seconds: round.otherSeconds ?? '', otherSeconds: round.seconds },
  );
}

export function marketsIn({ rounds }: Draft): number {
  return rounds.filter(({ mode }) => mode === 'market').length;
}

function numberOf(typed: string, unit = 1): number | undefined {
  return typed === '' ? undefined : Number(typed) / unit;
}

function rulesOf({
  tests,
  order,
  hires = '',
  testCost = '',
  bar,
  seconds,
}: RulesDraft): RuleChanges & { seconds?: number } {
  return {
    tests: numberOf(tests),
    order,
    hires: numberOf(hires),
    testCost: numberOf(testCost),
    bar,
    seconds: numberOf(seconds),
  };
}

export function requestOf(draft: Draft): Request<'class:create'> {
  const { rounds, groups, tableSize, rank, homework, graded, holdReviews } = draft;
  const treatments = groups.map((group, i) => ({
    ...rulesOf(group),
    name: group.name.trim() || t.group(i),
    scenario: group.scenario,
    passShare: numberOf(group.passPercent, 100),
  }));
  return {
    title: draft.title.trim() || t.untitled,
    plan: rounds.map((round) => ({ ...rulesOf(round), scenario: round.scenario, mode: round.mode })),
    treatments: groups.length > 0 ? treatments : undefined,
    tableSize,
    draws: homework ? 'own' : draft.draws,
    rank,
    bots: [...draft.bots],
    roster: draft.roster ?? undefined,
    homework: homework ? { closesAt: new Date(draft.closesAt).getTime(), graded, holdReviews } : undefined,
  };
}
