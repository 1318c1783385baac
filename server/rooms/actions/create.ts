import { isDeepStrictEqual } from 'node:util';
import { DEFAULT_RIVALS } from '../../../shared/bots/catalogue.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { MARKET_FIRMS, SERVER_LIMITS } from '../../../shared/limits.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { candidateCount, type RuleChanges, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { checkMarketSize } from '../../../shared/model/table.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { hashToken, newSecret } from '../../secrets.ts';
import { personalPass, projectorTokenOf } from '../access/tokens.ts';
import type { Created } from '../state/facts.ts';
import { comparable } from '../state/names.ts';
import type { GroupRules, Settings } from '../state/settings.ts';

// Turns a request for a new room into the settings that are stored with it.

/** A room's first fact. It holds hashes of the secrets that open the room, and never the secrets themselves. */
export function createdFact(settings: Settings, hostToken: string): Created {
  return {
    type: 'created',
    settings,
    salt: newSecret(),
    hostHash: hashToken(hostToken),
    projectorHash: hashToken(projectorTokenOf(hostToken)),
    passHashes: settings.roster?.students.map((_, i) => hashToken(personalPass(hostToken, i))) ?? [],
  };
}

/** A market always has a turn timer, so that an absent firm cannot stall its table. */
const DEFAULT_TURN_SECONDS = 30;

type RulesRequest = RuleChanges & { seconds?: number | null };

export function matchSettings(request: Checked<'room:create'>): Settings {
  const { mode, rounds, practice } = request;
  const spec = specOf(request.scenario, 'scenario');
  const bots = [...new Set(request.bots)];
  if (mode === 'market') {
    if (practice) refuse('Practice needs exact values, which a market does not have.');
    if (request.rank === 'rating') refuse('A market has no rating: it ranks by value.');
    if (request.draws === 'own') refuse('The firms of a market share one draw.');
    if (bots.length > MARKET_FIRMS.max) refuse(`A market has at most ${MARKET_FIRMS.max} firms.`);
    checkMarketSize(candidateCount(spec), Math.max(MARKET_FIRMS.min, bots.length));
  }
  return {
    kind: 'match',
    title: spec.name,
    scenarios: [spec],
    plan: [{ mode, groups: [groupRules(0, mode, request, {})] }],
    rounds,
    groups: [''],
    bots,
    draws: request.draws ?? 'same',
    rank: request.rank ?? 'value',
    practice,
    tableSize: Math.min(MARKET_FIRMS.max, candidateCount(spec)),
    roster: null,
    homework: null,
  };
}

export function classSettings(request: Checked<'class:create'>, now: number): Settings {
  const { title, tableSize, homework = null, roster = null } = request;
  const treatments = request.treatments ?? [{ name: '' }];
  checkDistinct(
    treatments.map(({ name }) => name),
    'treatments are called',
  );
  checkDistinct(roster?.students.flatMap(({ id }) => id || []) ?? [], 'students on the roster have the id');
  if (homework) checkHomework(request, now);

  const { scenarios, store } = scenarioList();
  const replacements = treatments.map(({ scenario }, i) =>
    scenario === undefined ? null : store(scenario, `treatments[${i}].scenario`),
  );
  const plan = request.plan.map((round, i) => {
    const own = store(round.scenario, `plan[${i}].scenario`);
    const groups = treatments.map((treatment, g) => groupRules(replacements[g] ?? own, round.mode, round, treatment));
    if (round.mode === 'market') {
      for (const { scenario } of groups) checkMarketSize(candidateCount(scenarios[scenario]), tableSize);
    }
    return { mode: round.mode, groups };
  });
  return {
    kind: homework ? 'homework' : 'class',
    title,
    scenarios,
    plan,
    rounds: plan.length,
    groups: treatments.map(({ name }) => name),
    bots: [...new Set(request.bots ?? DEFAULT_RIVALS)],
    draws: request.draws ?? 'own',
    rank: plan.every(({ mode }) => mode === 'market') ? 'value' : (request.rank ?? 'rating'),
    practice: false,
    tableSize,
    roster,
    homework,
  };
}

/** Collects a class's scenarios, each once. `store` gives the index. */
function scenarioList(): { scenarios: ScenarioSpec[]; store(input: string | object, place: string): number } {
  const scenarios: ScenarioSpec[] = [];
  const inputs: (string | object)[] = [];
  let values = 0;
  const store = (input: string | object, place: string): number => {
    const known = inputs.findIndex((earlier) => isDeepStrictEqual(earlier, input));
    if (known >= 0) return known;
    const spec = specOf(input, place);
    for (const candidate of spec.candidates) values += candidate.values.length;
    if (values > SERVER_LIMITS.classValues) {
      refuse(`${place}: a class’s scenarios may have ${SERVER_LIMITS.classValues} values together.`);
    }
    inputs.push(input);
    return scenarios.push(spec) - 1;
  };
  return { scenarios, store };
}

function specOf(input: string | object, place: string): ScenarioSpec {
  return (typeof input === 'string' ? builtInScenario(input) : parseScenario(input, place, SERVER_LIMITS)).spec;
}

function groupRules(scenario: number, mode: Mode, round: RulesRequest, treatment: RulesRequest): GroupRules {
  const seconds = treatment.seconds === undefined ? round.seconds : treatment.seconds;
  return {
    scenario,
    tests: treatment.tests ?? round.tests,
    order: treatment.order ?? round.order,
    passShare: treatment.passShare ?? round.passShare,
    seconds: seconds ?? (mode === 'market' ? DEFAULT_TURN_SECONDS : null),
  };
}

function checkHomework({ homework, roster, plan, draws }: Checked<'class:create'>, now: number): void {
  if (homework && homework.closesAt <= now) refuse('The closing time has already passed.');
  if (homework?.graded && !roster) refuse('Graded homework needs a roster, or a student could simply join twice.');
  if (draws === 'same') refuse('Homework is revealed per student, so each needs their own draws.');
  if (plan.some(({ mode }) => mode === 'market'))
    refuse('A market needs its firms together, so it cannot be homework.');
}

function checkDistinct(texts: string[], what: string): void {
  const seen = new Set<string>();
  for (const text of texts) {
    if (seen.has(comparable(text))) refuse(`Two ${what} "${text}".`);
    seen.add(comparable(text));
  }
}

function refuse(message: string): never {
  throw new ShortlistError('invalid', message);
}
