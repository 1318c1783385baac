import { rulesOfLevel } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { buildScenario, changeRules } from '../../../shared/model/scenario.ts';
import { TOURNAMENT_LIMITS, type TournamentSetup, tableSize } from '../../../shared/tournament/setup.ts';
import { type SweepPoint, scenarioAt, sweepPoints, sweepSize } from '../../../shared/tournament/sweep.ts';
import { scenarioArgument } from '../options.ts';
import type { TournamentFlags } from './flags.ts';

/** One scenario at one point of the sweep. */
export interface Case extends Pick<TournamentSetup, 'scenario' | 'firms' | 'seed'> {
  /** The arguments that name it as the last case of a command. */
  source: string[];
  point: SweepPoint;
}

/** Checks every case before any is played, so that a long sweep does not fail at its end. */
export async function casesOf(
  sources: string[],
  flags: TournamentFlags & Pick<Case, 'seed'>,
  bots: number,
): Promise<Case[]> {
  const { level, seed } = flags;
  if ((level === undefined) === (sources.length === 0)) {
    throw new ShortlistError('invalid', 'Name one or more scenarios, or give --level, but not both.');
  }
  const size = (sources.length || flags.deals) * sweepSize(flags);
  if (size > TOURNAMENT_LIMITS.scenarios) {
    throw new ShortlistError(
      'too_large',
      `The sweep has ${size} cases, and the limit is ${TOURNAMENT_LIMITS.scenarios}.`,
    );
  }
  const cases: Case[] = [];
  const addCases = (source: string[], spec: Case['scenario'], seed: Case['seed']): void => {
    for (const point of sweepPoints(flags)) {
      const scenario = scenarioAt(spec, point);
      cases.push({
        source,
        point,
        scenario,
        seed,
        firms: tableSize(buildScenario(scenario), flags.mode, bots, flags.firms),
      });
    }
  };
  for (const source of sources) {
    const { spec } = await scenarioArgument(source, { tests: flags.tests?.[0], order: flags.order }, flags);
    addCases([source], spec, seed);
  }
  if (level !== undefined) {
    const { dealAt } = await import('../../deals/dealing.ts');
    for (let deal = 1; deal <= flags.deals; deal++) {
      const spec = changeRules(dealAt(level, String(seed), deal - 1), {
        ...rulesOfLevel(level),
        ...(flags.order && { order: flags.order }),
      });
      // Each deal has draws of its own, because the ranking treats the deals as independent.
      addCases(
        ['--level', `${level}`, '--deals', `${deal}`],
        { ...spec, name: `Deal ${deal}` },
        `${deal}/${seed}`.slice(0, TOURNAMENT_LIMITS.seedLength),
      );
    }
  }
  return cases;
}
