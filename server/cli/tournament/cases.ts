import { rulesOfLevel } from '../../../shared/deals/levels.ts';
import { ShortlistError } from '../../../shared/errors.ts';
import { buildScenario, changeRules } from '../../../shared/model/scenario.ts';
import { TOURNAMENT_LIMITS, type TournamentSetup, tableSize } from '../../../shared/tournament/setup.ts';
import { type SweepPoint, type SweptScenario, sweptScenarios } from '../../../shared/tournament/sweep.ts';
import { checkSweepSize, sweptArgument } from '../sweep-cases.ts';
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
  checkSweepSize(sources.length || flags.deals, flags);
  const cases: Case[] = [];
  const addCases = (source: string[], swept: SweptScenario[], seed: Case['seed']): void => {
    for (const { point, scenario } of swept) {
      const firms = tableSize(buildScenario(scenario), flags.mode, bots, flags.firms);
      cases.push({ source, point, scenario, seed, firms });
    }
  };
  for (const source of sources) addCases([source], await sweptArgument(source, flags), seed);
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
        sweptScenarios({ ...spec, name: `Deal ${deal}` }, flags),
        `${deal}/${seed}`.slice(0, TOURNAMENT_LIMITS.seedLength),
      );
    }
  }
  return cases;
}
