import { ShortlistError } from '../../../shared/errors.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { type Contest, TOURNAMENT_LIMITS, tableSize } from '../../../shared/tournament/contest.ts';
import { type SweepPoint, scenarioAt, sweepPoints, sweepSize } from '../../../shared/tournament/sweep.ts';
import { scenarioArgument } from '../options.ts';
import type { TournamentFlags } from './flags.ts';

/** One scenario at one point of the sweep. */
export interface Case extends Pick<Contest, 'scenario' | 'firms'> {
  /** The SCENARIO argument that it came from. */
  source: string;
  point: SweepPoint;
}

/** Checks every case before any is played, so that a long sweep does not fail at its end. */
export async function casesOf(sources: string[], flags: TournamentFlags, bots: number): Promise<Case[]> {
  const size = sources.length * sweepSize(flags);
  if (size > TOURNAMENT_LIMITS.scenarios) {
    throw new ShortlistError(
      'too_large',
      `The sweep has ${size} cases, and the limit is ${TOURNAMENT_LIMITS.scenarios}.`,
    );
  }
  const cases: Case[] = [];
  for (const source of sources) {
    const { spec } = await scenarioArgument(source, { tests: flags.tests?.[0], order: flags.order }, flags);
    for (const point of sweepPoints(flags)) {
      const scenario = scenarioAt(spec, point);
      cases.push({ source, point, scenario, firms: tableSize(buildScenario(scenario), flags.mode, bots, flags.firms) });
    }
  }
  return cases;
}
