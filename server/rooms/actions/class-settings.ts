import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { RULE_NAMES } from '../../../shared/model/rules.ts';
import { checkMarket } from '../../../shared/model/table.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { builtInScenario, SCENARIO_IDS } from '../../../shared/scenarios/index.ts';
import { newSecret } from '../../secrets.ts';
import { checkDistinct } from '../state/names.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { GroupRules, Settings } from '../state/settings.ts';
import { groupRules, refuse } from './create.ts';
import { formerNumbers, moveExcuses } from './moved-rounds.ts';
import { openingTime } from './opening.ts';
import { checkIsClass } from './repairs.ts';
import { checkReplacements } from './replacements.ts';
import { ScenarioList } from './scenario-list.ts';
import { checkDistinctIds } from './student-ids.ts';

// Turns a request for a class into its stored settings, and those back into a request.

type ClassRequest = Checked<'class:create'>;
type Treatment = NonNullable<ClassRequest['treatments']>[number];

const NO_TREATMENT: Treatment = { name: '' };

export function classSettings(request: ClassRequest, now: number): Settings {
  const { title, tableSize, rehearsal, homework = null, roster = null } = request;
  const treatments = request.treatments ?? [NO_TREATMENT];
  checkDistinct(
    treatments.map(({ name }) => name),
    'treatments are called',
  );
  checkDistinctIds(roster?.students ?? []);
  if (request.joinBy === 'link' && !roster) refuse('Personal links need a roster.');
  if (rehearsal && roster) refuse('A rehearsal has simulated students, and takes no roster.');
  if (homework && homework.closesAt <= now) refuse('The closing time has already passed.');
  if (homework?.graded && !roster) refuse('Graded homework needs a roster, or a student could simply join twice.');
  if (homework && request.draws === 'same') refuse('Homework is revealed per student, so each needs their own draws.');
  const opensAt = homework && openingTime(homework.opensAt ?? null, homework.closesAt, now);
  const list = new ScenarioList();
  const plan = planOf(request, list);
  return {
    kind: homework ? 'homework' : 'class',
    // Every screen and file shows the title, so none can be taken for a real class's.
    title: rehearsal ? `Rehearsal: ${title}` : title,
    scenarios: list.scenarios,
    plan,
    rounds: plan.length,
    groups: treatments.map(({ name }) => name),
    bots: [...new Set(request.bots ?? DEFAULT_RIVALS)],
    draws: request.draws ?? 'own',
    ...dependingOnPlan(plan, { rank: request.rank ?? 'rating' }),
    practice: false,
    tableSize,
    roster,
    ...(request.joinBy === 'link' && { joinBy: 'link' }),
    ...(rehearsal && { rehearsal }),
    ...(roster && { exportsSections: true }),
    homework: homework && { ...homework, opensAt: opensAt ?? undefined },
  };
}

/** Replaces the rounds from `from` on. The rounds before it keep their stored rules and scenarios. */
export function replan(edit: RoomEdit, { from, plan: rounds, formerly }: Checked<'class:plan'>): void {
  const { room, now } = edit;
  const { settings } = room;
  checkIsClass(room);
  if (from <= room.round) refuse(`Round ${room.round} has been begun, so only later rounds can be changed.`);
  if (from > settings.rounds + 1)
    refuse(`This class has only ${settings.rounds} rounds, so round ${from} cannot follow.`);
  const count = from - 1 + rounds.length;
  if (count < 1 || count > SERVER_LIMITS.plannedRounds)
    refuse(`A class has 1 to ${SERVER_LIMITS.plannedRounds} rounds.`);
  const named = formerly?.filter((former) => former !== null) ?? [];
  const fits = named.every((former, i) => former >= from && former <= settings.rounds && named.indexOf(former) === i);
  if (formerly && (formerly.length !== rounds.length || !fits))
    refuse('formerly: expected null, or the number of a different one of the replaced rounds, for each entry of plan.');
  const list = new ScenarioList();
  const kept = settings.plan.slice(0, from - 1).map(({ mode, groups }) => ({
    mode,
    groups: groups.map((rules) => ({ ...rules, scenario: list.keep(settings.scenarios[rules.scenario]) })),
  }));
  const plan = [...kept, ...planOf({ ...requestOf(room), plan: rounds }, list)];
  const { scenarios } = list;
  // They are compared as JSON, because a stored plan has lost its undefined fields.
  if (JSON.stringify([plan, scenarios]) !== JSON.stringify([settings.plan, settings.scenarios])) {
    checkReplacements(room, 'rounds_edited', [plan, scenarios]);
    edit.record({ type: 'replanned', from, plan, scenarios, ...dependingOnPlan(plan, settings), time: now.wall });
  }
  moveExcuses(edit, from, formerly ?? formerNumbers(settings, { plan, scenarios }, from));
}

function planOf(request: ClassRequest, list: ScenarioList): Settings['plan'] {
  const { treatments = [NO_TREATMENT], tableSize, homework } = request;
  const replacements = treatments.map((treatment, i) =>
    treatment.scenario === undefined && !treatment.deal ? null : list.add(treatment, `treatments[${i}].`),
  );
  return request.plan.map((round, i) => {
    if (homework && round.mode === 'market') refuse('A market needs its firms together, so it cannot be homework.');
    const own = list.add(round, `plan[${i}].`);
    const groups = treatments.map((treatment, g) => groupRules(replacements[g] ?? own, round.mode, round, treatment));
    for (const rules of groups) {
      const smallest = list.smallestRound(rules);
      if (round.mode === 'market') checkMarket(smallest, tableSize);
    }
    return { mode: round.mode, groups };
  });
}

/** Markets alone give no rating to rank by, and deals need a seed for their order. */
function dependingOnPlan(
  plan: Settings['plan'],
  { rank, deals }: Pick<Settings, 'rank' | 'deals'>,
): Pick<Settings, 'rank' | 'deals'> {
  const dealt = plan.some(({ groups }) => groups.some(({ level }) => level));
  return {
    rank: plan.every(({ mode }) => mode === 'market') ? 'value' : rank,
    ...(dealt && { deals: deals ?? { seed: newSecret(), from: 0 } }),
  };
}

/** The roster for a copy of this class, without its removed students. A course platform's students cannot be copied. */
export function rosterForCopy({ settings: { roster, platform }, seats }: Room): ClassRequest['roster'] {
  if (!roster || platform) return undefined;
  const students = roster.students.flatMap(({ name, id, cells }, place) => {
    const seat = seats.withRosterIndex(place);
    return seat?.removed ? [] : [{ name: seat?.name ?? name, id, cells }];
  });
  return students.length > 0 ? { ...roster, students } : undefined;
}

/** The request that would make this class again, without its roster. It is for copying the class and editing its rounds. */
export function requestOf(room: Room): ClassRequest {
  checkIsClass(room);
  const { title, plan, groups, bots, draws, rank, tableSize, joinBy = 'id', homework, scenarios } = room.settings;
  const rounds = plan.map(({ mode }): Record<string, unknown> => ({ mode }));
  const treatments = groups.map((name): Record<string, unknown> => ({ name }));
  const sourceOf = ({ level, scenario }: GroupRules): object => {
    if (level) return { deal: { level } };
    const spec = scenarios[scenario];
    return { scenario: SCENARIO_IDS.find((id) => isDeepStrictEqual(builtInScenario(id).spec, spec)) ?? spec };
  };
  const ruleNames = [...RULE_NAMES, 'seconds'] as const;
  const parts = [
    sourceOf,
    ...ruleNames.map((name) => (rules: GroupRules) => (rules[name] == null ? {} : { [name]: rules[name] })),
  ];
  // A room stores each group's rules merged with each round's, so here they are taken apart again.
  for (const partOf of parts) {
    const byGroup = groups.map((_, group) => plan.map((round) => partOf(round.groups[group])));
    const varies = (own: object[]): boolean => own.some((part) => !isDeepStrictEqual(part, own[0]));
    const isUnset = (own: object[]): boolean => Object.keys(own[0]).length === 0;
    const allAlike = byGroup.every((own) => isDeepStrictEqual(own, byGroup[0]));
    const ofRounds =
      byGroup.find(varies) ?? byGroup.find(isUnset) ?? (allAlike || partOf === sourceOf ? byGroup[0] : undefined);
    for (const [i, round] of rounds.entries()) Object.assign(round, ofRounds?.[i]);
    for (const [group, own] of byGroup.entries()) {
      if (isDeepStrictEqual(own, ofRounds)) continue;
      // A treatment can also take a round's time limit away.
      Object.assign(treatments[group], isUnset(own) ? { seconds: null } : own[0]);
    }
  }
  return {
    title: room.settings.rehearsal ? title.replace(/^Rehearsal: /, '') : title,
    plan: rounds as ClassRequest['plan'],
    ...(groups.length > 1 && { treatments: treatments as Treatment[] }),
    bots,
    draws,
    rank,
    tableSize,
    joinBy,
    rehearsal: false,
    ...(homework && { homework }),
  };
}
