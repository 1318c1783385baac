import type { ReadSettings } from '../../../shared/classroom/reading.ts';
import type { Mode } from '../../../shared/model/round.ts';
import type { Order } from '../../../shared/model/scenario.ts';
import type { Seed } from '../../../shared/tournament/setup.ts';
import type { Sweep } from '../../../shared/tournament/sweep.ts';

export interface TournamentFlags extends Sweep, ReadSettings {
  bots: string[];
  rounds: number;
  seed?: Seed;
  workers?: number;
  mode: Mode;
  firms?: number;
  order?: Order;
  moveSeconds: number;
  botSeconds?: number;
  submissions?: string;
  sandbox?: boolean;
  level?: number;
  deals: number;
  roundsCsv?: string;
  json?: boolean;
  csv?: string;
  pairsCsv?: string;
  html?: string;
  replay?: number;
  redisUrl?: string;
}
