import type { ReadSettings } from '../../shared/classroom/reading.ts';
import { ShortlistError } from '../../shared/errors.ts';
import type { Order } from '../../shared/model/scenario.ts';
import { TOURNAMENT_LIMITS } from '../../shared/tournament/setup.ts';
import { type Sweep, type SweptScenario, sweepSize, sweptScenarios } from '../../shared/tournament/sweep.ts';
import { scenarioArgument } from './options.ts';

export interface SweepFlags extends Sweep, ReadSettings {
  order?: Order;
}

export function checkSweepSize(scenarios: number, sweep: Sweep): void {
  const size = scenarios * sweepSize(sweep);
  if (size <= TOURNAMENT_LIMITS.scenarios) return;
  throw new ShortlistError(
    'too_large',
    `The sweep has ${size} cases, and the limit is ${TOURNAMENT_LIMITS.scenarios}.`,
  );
}

/** The scenario that a SCENARIO argument names, at every point of the sweep. */
export async function sweptArgument(source: string, flags: SweepFlags): Promise<SweptScenario[]> {
  const { spec } = await scenarioArgument(source, { tests: flags.tests?.[0], order: flags.order }, flags);
  return sweptScenarios(spec, flags);
}
