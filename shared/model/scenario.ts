import { ShortlistError } from '../errors.ts';
import { Belief, type BeliefFamily } from './belief.ts';
import { Distribution } from './distribution.ts';
import { familyValues } from './families.ts';
import {
  mergeRules,
  type Order,
  RULE_NAMES,
  type Rules,
  rulesIn,
  statedRules,
  WIDER_RULE_NAMES,
  type WiderRules,
  widerRulesOf,
} from './rules.ts';
import type { CandidateFile, ScenarioFile, Words } from './scenario-file.ts';

export type { Order };

export interface CandidateSpec {
  name: string;
  cv?: string;
  count: number;
  values: number[];
  weights?: number[];
}

/**
 * A scenario file with its families turned into values: what is stored and sent. Its defaults are filled in, except
 * those of the wider rules.
 */
export interface ScenarioSpec extends Partial<WiderRules> {
  version: 1;
  name: string;
  story?: string;
  lesson?: string;
  tests: number;
  order: Order;
  passShare: number;
  words?: Words;
  candidates: CandidateSpec[];
}

export interface Candidate {
  readonly name: string;
  readonly cv?: string;
  /** Candidates with equal distributions share one object here, and one `prior`. */
  readonly distribution: Distribution;
  readonly prior: Belief;
}

export interface Scenario extends Readonly<Rules> {
  readonly name: string;
  readonly candidates: readonly Candidate[];
  readonly spec: ScenarioSpec;
}

/** The rules that a command line, a round or a treatment may set over a scenario's own. */
export type RuleChanges = Partial<Rules>;

const KEPT_BELIEFS = 50_000;

/** Builds a scenario from a file that is known to be valid. Outside input goes through `parseScenario`. */
export function buildScenario(file: ScenarioFile): Scenario {
  const spec = toSpec(file);
  const rules = rulesIn(spec);
  const family: BeliefFamily = { rules, spare: KEPT_BELIEFS };
  const priors = new Map<string, Belief>();
  const candidates = spec.candidates.flatMap(({ name, cv, count, values, weights }) => {
    const distribution = new Distribution(values, weights);
    const key = `${distribution.values}|${distribution.cumulative}`;
    const prior = priors.get(key) ?? new Belief(distribution, family);
    priors.set(key, prior);
    return Array.from({ length: count }, (_, copy) => ({
      name: count > 1 ? `${name} ${copy + 1}` : name,
      cv,
      distribution: prior.distribution,
      prior,
    }));
  });
  return { name: spec.name, ...rules, candidates, spec };
}

/** Throws if the changed scenario would have more hires than candidates. */
export function changeRules(spec: ScenarioSpec, changes: RuleChanges): ScenarioSpec {
  const changed = { ...spec };
  for (const name of WIDER_RULE_NAMES) if (name in changed) delete changed[name];
  const rules = mergeRules(RULE_NAMES, changes, spec);
  const { tests, order, passShare } = rules;
  return withEnoughCandidates(Object.assign(changed, { tests, order, passShare }, statedRules(rules)));
}

function withEnoughCandidates(spec: ScenarioSpec): ScenarioSpec {
  const candidates = candidateCount(spec);
  if (widerRulesOf(spec).hires <= candidates) return spec;
  throw new ShortlistError('invalid', `hires: ${spec.hires} is more than the number of candidates, ${candidates}.`);
}

export function candidateCount(spec: ScenarioSpec): number {
  return spec.candidates.reduce((sum, { count }) => sum + count, 0);
}

function toSpec(file: ScenarioFile): ScenarioSpec {
  const { tests, order, passShare } = rulesIn(file);
  let before = 0;
  const candidates = file.candidates.map((entry) => {
    const candidate = toCandidateSpec(entry, before, file.candidates.length === 1);
    before += candidate.count;
    return candidate;
  });
  return withEnoughCandidates({
    version: 1,
    name: file.name || 'Untitled scenario',
    ...(file.story && { story: file.story }),
    ...(file.lesson && { lesson: file.lesson }),
    tests,
    order,
    passShare,
    ...(file.words && { words: file.words }),
    candidates,
    ...statedRules(file),
  });
}

function toCandidateSpec(entry: CandidateFile, before: number, alone: boolean): CandidateSpec {
  const count = entry.count ?? 1;
  const { values, weights } = entry.family ? familyValues(entry) : entry;
  const unnamed = count === 1 ? `Candidate ${before + 1}` : alone ? 'Candidate' : `Group ${before + 1}, candidate`;
  return { name: entry.name || unnamed, ...(entry.cv && { cv: entry.cv }), count, values, ...(weights && { weights }) };
}
