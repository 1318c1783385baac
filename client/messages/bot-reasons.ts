import { REASON_WORDS } from '../../shared/explain/sentences.ts';
import { translated } from './language.ts';

export const botReasons = translated('botReasons', REASON_WORDS);
