import type { Bot } from './bot.ts';
import { soloBot } from './policy.ts';
import { hireLeader } from './runs.ts';

export const blind: Bot = soloBot('blind', () => () => hireLeader);
