import type { CvLine } from '../../shared/deals/cv-lines.ts';
import type { DEAL_NAME } from '../../shared/deals/levels.ts';
import type { ErrorCode } from '../../shared/errors.ts';
import type { ScenarioId } from '../../shared/scenarios/index.ts';
import type { algorithms } from './algorithms.ts';
import type { board } from './board.ts';
import type { botReasons } from './bot-reasons.ts';
import type { coaching } from './coaching.ts';
import type { common } from './common.ts';
import type { BotTexts, ScenarioTexts } from './content.ts';
import type { home } from './home.ts';
import type { ideas } from './ideas.ts';
import type { learn } from './learn.ts';
import type { modes } from './modes.ts';
import type { reasons } from './reasons.ts';
import type { recap } from './recap.ts';
import type { room } from './room.ts';
import type { rules } from './rules.ts';

/** What a language's folder exports from its index.ts and later.ts. The compiler refuses one that misses a message. */
export interface Translation {
  algorithms: typeof algorithms;
  board: typeof board;
  botReasons: typeof botReasons;
  bots: BotTexts;
  common: typeof common & { refusals: Record<ErrorCode, string> };
  /** A deal's name and its candidates' lines, by their English text. */
  dealTexts: Record<typeof DEAL_NAME | CvLine, string>;
  coaching: typeof coaching;
  home: typeof home;
  ideas: typeof ideas;
  learn: typeof learn;
  modes: typeof modes;
  reasons: typeof reasons;
  recap: typeof recap;
  room: typeof room;
  rules: typeof rules;
  scenarios: Record<ScenarioId, ScenarioTexts>;
}
