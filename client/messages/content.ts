import { BOT_CATALOGUE, type BotId } from '../../shared/bots/catalogue.ts';
import { translated } from './language.ts';

/** The bots' names and descriptions. */
export const bots = translated<Record<BotId, { name: string; description: string }>>('bots', BOT_CATALOGUE);
