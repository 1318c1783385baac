import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { Mode } from '../../../shared/model/round.ts';
import type { RuleChanges, ScenarioSpec } from '../../../shared/model/scenario.ts';
import type { Roster } from '../../../shared/protocol/roster.ts';
import type { RoomInfo } from '../../../shared/protocol/views.ts';

/** What one group plays in one round. */
export interface GroupRules extends RuleChanges {
  /** An index in `Settings.scenarios`. */
  scenario: number;
  seconds: number | null;
}

/** A room's settings as stored. Built-in scenarios are copied in, so that a later release cannot change a room. */
export interface Settings {
  kind: RoomInfo['kind'];
  title: string;
  scenarios: ScenarioSpec[];
  /** A match has one entry, played `rounds` times. */
  plan: { mode: Mode; groups: GroupRules[] }[];
  rounds: number;
  groups: string[];
  bots: BotId[];
  draws: RoomInfo['draws'];
  rank: RoomInfo['rank'];
  practice: boolean;
  tableSize: number;
  roster: Roster | null;
  homework: { closesAt: number; graded: boolean; holdReviews: boolean } | null;
}
