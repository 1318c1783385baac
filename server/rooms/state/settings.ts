import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { Grading } from '../../../shared/classroom/class-facts.ts';
import type { Mode } from '../../../shared/model/round.ts';
import type { RuleChanges, ScenarioSpec } from '../../../shared/model/scenario.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { RoomInfo } from '../../../shared/protocol/views.ts';

/** What one group plays in one round. */
export interface GroupRules extends RuleChanges {
  /** An index in `Settings.scenarios`. With deals, that scenario is only a sample to show before the round. */
  scenario: number;
  /** The level from which each round is dealt. It is missing for a fixed scenario. */
  level?: number;
  seconds: number | null;
}

/** A room's settings as stored. Built-in scenarios are copied in, so that a later release cannot change a room. */
export interface Settings {
  kind: RoomInfo['kind'];
  title: string;
  scenarios: ScenarioSpec[];
  /** After its last entry the plan starts again, so a match can have one entry for all of its rounds. */
  plan: { mode: Mode; groups: GroupRules[] }[];
  rounds: number;
  groups: string[];
  bots: BotId[];
  draws: RoomInfo['draws'];
  rank: RoomInfo['rank'];
  /** Which deals the room gets: those from number `from` on, in the order that the seed gives. */
  deals?: { seed: string; from: number };
  /** The date, if the room plays a daily. */
  daily?: string;
  practice: boolean;
  /** It is there only if every seat may move the match on. */
  sharedControl?: true;
  tableSize: number;
  roster: Roster | null;
  /** It is there only if personal links are the one way to join. */
  joinBy?: 'link';
  /** It is there only if the students are simulated. */
  rehearsal?: true;
  /** The name of the course platform from which the class's people come. It is missing for any other class. */
  platform?: string;
  grading?: Grading;
  /** Whether the roster's sections are exported. Classes that were stored without this keep the columns that they had. */
  exportsSections?: true;
  homework: { opensAt?: number; closesAt: number; graded: boolean; holdReviews: boolean } | null;
}
