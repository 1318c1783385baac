import { algGen, algGenEager } from './alg-gen.ts';
import { algIid } from './alg-iid.ts';
import { blind } from './blind.ts';
import type { Bot } from './bot.ts';
import type { BotId } from './catalogue.ts';
import { lookahead } from './lookahead.ts';
import { optimal, sequential } from './optimal.ts';
import { random } from './random.ts';
import { rival } from './rival.ts';

export const BOTS: Record<BotId, Bot> = {
  'alg-iid': algIid,
  'alg-gen': algGen,
  'alg-gen-eager': algGenEager,
  sequential,
  lookahead,
  optimal,
  rival,
  blind,
  random,
};
