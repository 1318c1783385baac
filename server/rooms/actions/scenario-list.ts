import { isDeepStrictEqual } from 'node:util';
import { LEVELS } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { parseScenario } from '../../../shared/model/parse-scenario.ts';
import { changeRules, type ScenarioSpec } from '../../../shared/model/scenario.ts';
import { builtInScenario } from '../../../shared/scenarios/index.ts';
import { dealAt } from '../../deals/dealing.ts';
import type { GroupRules } from '../state/settings.ts';

/** Where a round's candidates come from. */
export type Source = Pick<GroupRules, 'scenario' | 'level'>;

interface Choice {
  scenario?: string | object;
  deal?: { level: number };
}

/** Collects the scenarios of a new room, each once. For a level of deals, it holds a sample. */
export class ScenarioList {
  readonly scenarios: ScenarioSpec[] = [];
  private readonly inputs: unknown[] = [];
  private values = 0;

  /** `place` is the path to the choice within the request, such as `plan[2].`, and starts each refusal. */
  add({ scenario, deal }: Choice, place: string): Source {
    if (deal && scenario === undefined) {
      return { scenario: this.indexOf(deal.level, place, () => dealAt(deal.level, 'sample', 0)), level: deal.level };
    }
    if (deal || scenario === undefined) {
      const fault = deal
        ? 'cannot be given together with a deal'
        : 'is missing (expected a scenario, or a deal in its place)';
      throw new ShortlistError('invalid', `${place}scenario: ${fault}`);
    }
    const read = (): ScenarioSpec =>
      (typeof scenario === 'string'
        ? builtInScenario(scenario)
        : parseScenario(scenario, `${place}scenario`, SERVER_LIMITS)
      ).spec;
    return { scenario: this.indexOf(scenario, place, read) };
  }

  /** Adds a scenario that a room has stored already, and returns its index. */
  keep(spec: ScenarioSpec): number {
    return this.indexOf(spec, '', () => spec);
  }

  /** The round with the fewest candidates that these rules can give. It throws if that has too few for its hires. */
  smallestRound(rules: GroupRules): ScenarioSpec {
    const spec = this.scenarios[rules.scenario];
    const fewest = rules.level === undefined ? undefined : Math.min(...LEVELS[rules.level - 1].candidates);
    return changeRules({ ...spec, candidates: spec.candidates.slice(0, fewest) }, rules);
  }

  private indexOf(input: unknown, place: string, read: () => ScenarioSpec): number {
    const known = this.inputs.findIndex((earlier) => isDeepStrictEqual(earlier, input));
    if (known >= 0) return known;
    const spec = read();
    for (const candidate of spec.candidates) this.values += candidate.values.length;
    if (this.values > SERVER_LIMITS.classValues) {
      throw new ShortlistError(
        'invalid',
        `${place}scenario: a class’s scenarios may have ${SERVER_LIMITS.classValues} values together.`,
      );
    }
    this.inputs.push(input);
    return this.scenarios.push(spec) - 1;
  }
}
