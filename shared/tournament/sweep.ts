import { parseScenario } from '../model/parse-scenario.ts';
import { RULE_NAMES, RULES, type RuleName, type Rules, WIDER_RULE_NAMES } from '../model/rules.ts';
import { changeRules, type ScenarioSpec } from '../model/scenario.ts';

type SweptRule = Exclude<RuleName, 'order'>;

/** One value for each setting that a sweep varies. */
export type SweepPoint = Partial<Pick<Rules, SweptRule> & { candidates: number }>;

/** The values to try for each setting. A setting that is not named keeps the scenario's own. */
export type Sweep = { [Setting in keyof SweepPoint]?: NonNullable<SweepPoint[Setting]>[] };

export const SWEPT_RULES = RULE_NAMES.filter((name): name is SweptRule => name !== 'order');

/** The last of these changes fastest along a sweep. Of the wider rules, the choices come before the numbers. */
const SETTINGS = [
  'candidates',
  ...WIDER_RULE_NAMES.filter((name) => 'choices' in RULES[name].values),
  ...WIDER_RULE_NAMES.filter((name) => !('choices' in RULES[name].values)),
  'passShare',
  'tests',
] as const;

export function sweepSize(sweep: Sweep): number {
  return SETTINGS.reduce((size, setting) => size * (sweep[setting]?.length ?? 1), 1);
}

/** Every combination of the values. */
export function sweepPoints(sweep: Sweep): SweepPoint[] {
  return SETTINGS.reduce<SweepPoint[]>(
    (points, setting) =>
      points.flatMap((point) => sweep[setting]?.map((value) => ({ ...point, [setting]: value })) ?? [point]),
    [{}],
  );
}

export interface SweptScenario {
  point: SweepPoint;
  scenario: ScenarioSpec;
}

export function sweptScenarios(spec: ScenarioSpec, sweep: Sweep): SweptScenario[] {
  return sweepPoints(sweep).map((point) => ({ point, scenario: scenarioAt(spec, point) }));
}

export function scenarioAt(spec: ScenarioSpec, point: SweepPoint): ScenarioSpec {
  if (point.candidates === undefined) return changeRules(spec, point);
  // The hires must fit the new number of candidates, and need not fit the old one.
  return changeRules(resized(changeRules(spec, { hires: 1 }), point.candidates), {
    ...point,
    hires: point.hires ?? spec.hires,
  });
}

/** Takes the first candidates of the list, and goes round it again as often as needed. */
function resized(spec: ScenarioSpec, wanted: number): ScenarioSpec {
  const kinds = spec.candidates;
  const candidates: ScenarioSpec['candidates'] = [];
  for (let i = 0, left = wanted; left > 0; i++) {
    const kind = kinds[i % kinds.length];
    const count = kinds.length === 1 ? left : Math.min(left, kind.count);
    const lap = 1 + Math.floor(i / kinds.length);
    candidates.push({ ...kind, count, name: lap === 1 ? kind.name : `${kind.name.slice(0, 70)} (${lap})` });
    left -= count;
  }
  return parseScenario({ ...spec, candidates }, `${spec.name} with ${wanted} candidates`).spec;
}
