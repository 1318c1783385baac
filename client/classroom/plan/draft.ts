import { type BotId, DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { type Order, RULES, WIDER_RULE_NAMES, type WiderRules } from '../../../shared/model/rules.ts';
import type { Request } from '../../../shared/protocol/requests.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { RoomInfo } from '../../../shared/protocol/views.ts';
import { DEFAULT_SCENARIO } from '../../../shared/scenarios/index.ts';
import { localTime } from '../../lib/local-time.ts';
import type { ScenarioChoice } from '../../lib/scenario-link.ts';
import { teach as t } from '../../messages/teach.ts';

export const ROUND_SECONDS = 90;
export const TURN_SECONDS = 20;
/** The level that graded homework starts out with. */
const GRADED_LEVEL = 3;

type ClassRequest = Request<'class:create'>;
type RulesRequest = Omit<ClassRequest['plan'][number], 'mode'>;

/** Numbers are kept as typed. An empty one, like no order, changes nothing. */
export interface RulesDraft extends Partial<Record<keyof WiderRules, string>> {
  key: number;
  tests: string;
  order?: Order;
  passPercent?: string;
  seconds: string;
  /** With a level, each student gets a deal of their own in place of the scenario. */
  level?: number;
}

export interface RoundDraft extends RulesDraft {
  scenario: ScenarioChoice;
  mode: Mode;
  /** The time limit under the pace that is not chosen now. */
  otherSeconds?: string;
  /** The level was set by ticking "Graded", and goes again with the tick. */
  levelForGrading?: boolean;
}

export interface GroupDraft extends RulesDraft {
  name: string;
  scenario?: ScenarioChoice;
  /** The group has no time limit, whatever the round's is. Only a copied class can have this. */
  unlimited?: boolean;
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
  joinBy?: ClassRequest['joinBy'];
  homework: boolean;
  /** The values of two `datetime-local` inputs. Without an opening time, homework is open at once. */
  opensAt?: string;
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

/** What the form starts with for a teacher who plans their own rounds. */
export function ownClass(scenario: ScenarioChoice = DEFAULT_SCENARIO): ClassRequest {
  const round = { scenario, seconds: ROUND_SECONDS };
  return { title: t.untitled, plan: [round, round, round], bots: ['sequential', 'random'] };
}

export function newGroup(name: string): GroupDraft {
  return { ...rulesDraftOf({}), name };
}

function endOfDayNextWeek(): string {
  const now = new Date();
  return localTime(new Date(now.getFullYear(), now.getMonth(), now.getDate() + 7, 23, 59).getTime());
}

function rulesDraftOf(request: RulesRequest): RulesDraft {
  const { tests, order, passShare, seconds, deal } = request;
  const typed = (value: number | null | undefined, unit = 1): string =>
    value === null || value === undefined ? '' : String(Number((value * unit).toPrecision(12)));
  const numbers = { tests: typed(tests), passPercent: typed(passShare, 100), seconds: typed(seconds) };
  const wider = WIDER_RULE_NAMES.map((name) => [name, request[name]?.toString()]);
  return { key: freshKey(), ...numbers, ...Object.fromEntries(wider), order, level: deal?.level };
}

/** The form for a lesson's or an existing class's settings. It has no roster, and homework closes in a week. */
export function draftOf(request: ClassRequest): Draft {
  const { title, plan, treatments = [], tableSize = 4, draws = 'own', rank = 'rating', homework } = request;
  return {
    title,
    rounds: plan.map((round) => ({
      ...rulesDraftOf(round),
      scenario: (round.scenario ?? DEFAULT_SCENARIO) as ScenarioChoice,
      mode: round.mode ?? 'solo',
      ...(homework && { otherSeconds: String(ROUND_SECONDS) }),
    })),
    groups: treatments.map((group) => ({
      ...rulesDraftOf(group),
      name: group.name,
      scenario: (group.scenario ?? (group.deal && DEFAULT_SCENARIO)) as ScenarioChoice | undefined,
      unlimited: group.seconds === null,
    })),
    tableSize,
    draws,
    rank,
    bots: request.bots ?? DEFAULT_RIVALS,
    roster: null,
    joinBy: request.joinBy,
    homework: homework !== undefined,
    closesAt: endOfDayNextWeek(),
    graded: homework?.graded ?? false,
    holdReviews: homework?.holdReviews ?? false,
  };
}

/** Graded work starts out with deals and personal links. Practice then shows nobody's answers, and an id takes no seat. */
export function withGrading({ rounds }: Draft, graded: boolean): Partial<Draft> {
  const changed = rounds.map((round) => {
    if (graded && !round.level) return { ...round, level: GRADED_LEVEL, levelForGrading: true };
    return !graded && round.levelForGrading ? { ...round, level: undefined, levelForGrading: false } : round;
  });
  return { graded, joinBy: graded ? 'link' : 'id', rounds: changed };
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

function rulesOf(draft: RoundDraft | GroupDraft): RulesRequest {
  const { tests, order, passPercent = '', seconds, level, scenario } = draft;
  const wider = WIDER_RULE_NAMES.map((name) => [
    name,
    'choices' in RULES[name].values ? draft[name] : numberOf(draft[name] ?? ''),
  ]);
  return {
    ...(level ? { deal: { level } } : { scenario }),
    tests: numberOf(tests),
    order,
    ...Object.fromEntries(wider),
    passShare: numberOf(passPercent, 100),
    seconds: numberOf(seconds) ?? ('unlimited' in draft && draft.unlimited ? null : undefined),
  };
}

export function requestOf(draft: Draft): Request<'class:create'> {
  const { rounds, groups, tableSize, rank, homework, graded, holdReviews } = draft;
  const opensAt = draft.opensAt ? new Date(draft.opensAt).getTime() : undefined;
  const treatments = groups.map((group, i) => ({
    ...rulesOf(group),
    name: group.name.trim() || t.group(i),
  }));
  return {
    title: draft.title.trim() || t.untitled,
    plan: rounds.map((round) => ({ ...rulesOf(round), mode: round.mode })),
    treatments: groups.length > 0 ? treatments : undefined,
    tableSize,
    draws: homework ? 'own' : draft.draws,
    rank,
    bots: [...draft.bots],
    roster: draft.roster ?? undefined,
    joinBy: draft.roster ? draft.joinBy : undefined,
    homework: homework ? { opensAt, closesAt: new Date(draft.closesAt).getTime(), graded, holdReviews } : undefined,
  };
}
