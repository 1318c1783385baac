import { ShortlistError } from '../errors.ts';
import { buildScenario, type Scenario } from '../model/scenario.ts';
import { darkHorse, fiveFinalists } from './deep.ts';
import { bigSearch, eightAlike, interviewDay, rareStar, safeOrLongShot, twoCandidates } from './hiring.ts';
import { flatViewing, postedPrices } from './other-settings.ts';
import { farTail, longShots } from './paper.ts';
import { onTheSpot, paidTests, setTheBar, teamOfTwo } from './wider-rules.ts';

export const SCENARIO_FILES = {
  'safe-or-long-shot': safeOrLongShot,
  'two-candidates': twoCandidates,
  'eight-alike': eightAlike,
  'rare-star': rareStar,
  'interview-day': interviewDay,
  'big-search': bigSearch,
  'flat-viewing': flatViewing,
  'posted-prices': postedPrices,
  'dark-horse': darkHorse,
  'five-finalists': fiveFinalists,
  'paid-tests': paidTests,
  'team-of-two': teamOfTwo,
  'set-the-bar': setTheBar,
  'on-the-spot': onTheSpot,
  'far-tail': farTail,
  'long-shots': longShots,
};

export type ScenarioId = keyof typeof SCENARIO_FILES;

export const SCENARIO_IDS = Object.keys(SCENARIO_FILES) as ScenarioId[];

export const DEFAULT_SCENARIO: ScenarioId = 'safe-or-long-shot';

export function isScenarioId(id: string): id is ScenarioId {
  return Object.hasOwn(SCENARIO_FILES, id);
}

export function builtInScenario(id: string): Scenario {
  if (isScenarioId(id)) return buildScenario(SCENARIO_FILES[id]);
  throw new ShortlistError(
    'not_found',
    `There is no built-in scenario "${id}". Choose from ${SCENARIO_IDS.join(', ')}.`,
  );
}
