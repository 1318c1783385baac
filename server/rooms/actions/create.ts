import { DAILY_LEVELS } from '../../../shared/deals/daily.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { MARKET_FIRMS } from '../../../shared/limits.ts';
import type { Mode } from '../../../shared/model/round.ts';
import { mergeRules, RULE_NAMES } from '../../../shared/model/rules.ts';
import type { RuleChanges } from '../../../shared/model/scenario.ts';
import { checkMarket, mostFirms } from '../../../shared/model/table.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { newSecret } from '../../secrets.ts';
import { hashesOf } from '../access/tokens.ts';
import type { Created } from '../state/facts.ts';
import type { GroupRules, Settings } from '../state/settings.ts';
import { ScenarioList, type Source } from './scenario-list.ts';

// Turns a request for a new room into the settings that are stored with it.

/** A room's first fact. It holds hashes of the secrets that open the room, and never the secrets themselves. */
export function createdFact(settings: Settings, hostToken: string): Created {
  return {
    type: 'created',
    settings,
    salt: newSecret(),
    ...hashesOf(hostToken, settings.roster?.students.length ?? 0),
  };
}

/** A market always has a turn timer, so that an absent firm cannot stall its table. */
const DEFAULT_TURN_SECONDS = 30;

type RulesRequest = RuleChanges & { seconds?: number | null };

/** The furthest that any time zone is ahead of UTC. */
const EARLIEST_ZONE_MS = 14 * 3_600_000;

const FIRST_DAILY = '2020-01-01';

export function matchSettings(request: Checked<'room:create'>, now: number): Settings {
  if (request.daily !== undefined) return dailySettings(request, request.daily, now);
  const { mode, rounds, practice, deal } = request;
  const list = new ScenarioList();
  const rules = groupRules(list.add(request, ''), mode, request, {});
  const smallest = list.smallestRound(rules);
  const bots = [...new Set(request.bots)];
  if (mode === 'market') {
    if (practice) refuse('Practice needs exact values, which a market does not have.');
    if (request.rank === 'rating') refuse('A market has no rating: it ranks by value.');
    if (request.draws === 'own') refuse('The firms of a market share one draw.');
    if (bots.length > MARKET_FIRMS.max) refuse(`A market has at most ${MARKET_FIRMS.max} firms.`);
    checkMarket(smallest, Math.max(MARKET_FIRMS.min, bots.length));
  }
  return {
    kind: 'match',
    title: list.scenarios[0].name,
    scenarios: list.scenarios,
    plan: [{ mode, groups: [rules] }],
    rounds,
    groups: [''],
    bots,
    draws: request.draws ?? 'same',
    rank: request.rank ?? 'value',
    ...(deal && { deals: { seed: deal.seed ?? newSecret(), from: deal.from ?? 0 } }),
    practice,
    ...(request.sharedControl && { sharedControl: true }),
    tableSize: Math.min(MARKET_FIRMS.max, mostFirms(smallest)),
    roster: null,
    homework: null,
  };
}

/** Everyone's results go into one chart, so nothing that bears on a rating can be chosen. */
function dailySettings(
  { daily: _, createKey: _key, rounds: _rounds, ...others }: Checked<'room:create'>,
  date: string,
  now: number,
): Settings {
  const { mode, practice, bots, ...fixed } = others;
  const changed = Object.entries({
    ...fixed,
    practice: practice || undefined,
    mode: mode === 'solo' ? undefined : mode,
  }).find(([, value]) => value !== undefined);
  if (changed) refuse(`The daily is the same for everyone, so it takes no "${changed[0]}".`);
  if (Date.parse(date) > now + EARLIEST_ZONE_MS) refuse(`It is not ${date} anywhere yet. Check this device’s date.`);
  if (date < FIRST_DAILY) refuse(`There is no daily before ${FIRST_DAILY}. Check this device’s date.`);
  const first = matchSettings(
    { mode, practice, bots, deal: { level: 1, seed: `daily ${date}` }, rounds: DAILY_LEVELS.length, rank: 'rating' },
    now,
  );
  const list = new ScenarioList();
  const plan = DAILY_LEVELS.map((level) => ({
    mode,
    groups: [groupRules(list.add({ deal: { level } }, ''), mode, {}, {})],
  }));
  return { ...first, scenarios: list.scenarios, plan, daily: date };
}

export function groupRules(source: Source, mode: Mode, round: RulesRequest, treatment: RulesRequest): GroupRules {
  const seconds = treatment.seconds === undefined ? round.seconds : treatment.seconds;
  return {
    ...source,
    ...mergeRules(RULE_NAMES, treatment, round),
    seconds: seconds ?? (mode === 'market' ? DEFAULT_TURN_SECONDS : null),
  };
}

export function refuse(message: string): never {
  throw new ShortlistError('invalid', message);
}
