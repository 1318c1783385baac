import type { ErrorCode } from '../../shared/errors.ts';
import type { ScenarioId } from '../../shared/scenarios/index.ts';
import type { board } from './board.ts';
import type { common } from './common.ts';
import type { BotTexts, ScenarioTexts } from './content.ts';
import type { home } from './home.ts';
import type { learn } from './learn.ts';
import type { recap } from './recap.ts';
import type { room } from './room.ts';

/** What a language's folder exports from its index.ts. The compiler refuses one that misses a message. */
export interface Translation {
  board: typeof board;
  bots: BotTexts;
  common: typeof common & { refusals: Record<ErrorCode, string> };
  home: typeof home;
  learn: typeof learn;
  recap: typeof recap;
  room: typeof room;
  scenarios: Record<ScenarioId, ScenarioTexts>;
}
