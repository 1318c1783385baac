import { ShortlistError } from '../../../shared/errors.ts';
import type { RoomPolicy } from './policy.ts';

/** What a live class and homework share: a teacher runs them, and the bots are there only for comparison. */
export const TAUGHT = {
  botsCompete: false,
  summary: 'class',
  listsNames: false,

  rematch() {
    throw new ShortlistError('invalid', 'Only a match can be played again.');
  },

  startsByItself: () => false,
  checkFreePlace() {},
} satisfies Partial<RoomPolicy>;
