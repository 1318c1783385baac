import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { SweepFlags } from '../sweep-cases.ts';

export const MB = 1e6;

export interface SolveFlags extends SweepFlags {
  only?: string[];
  range?: boolean;
  tree?: BotId;
  depth?: number;
  svg?: string;
  maxPositions: number;
  maxMemory: number;
  workers?: number;
  json?: boolean;
  csv?: string;
  html?: string;
}
