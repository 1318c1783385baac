import type { BotId } from '../../../shared/bots/catalogue.ts';
import type { RoomPolicy } from './policy.ts';
import { TAUGHT } from './taught.ts';
import { type Lineup, startTogether, TOGETHER } from './together.ts';

/** The bots that fill the empty places at a table, in this order. */
const STAND_INS: BotId[] = ['rival', 'sequential', 'lookahead', 'alg-gen-eager', 'random'];

const LINEUP: Lineup = {
  missingPlayers: ({ seats }) => (seats.count === 0 ? 'Nobody has joined yet.' : null),

  /** Each treatment group gets as few tables as will hold it, with its students spread evenly over them. */
  seatings: ({ settings: { groups, tableSize } }, present) =>
    groups.flatMap((_, group) => {
      const members = present.filter((seat) => seat.group === group);
      const tables = Math.ceil(members.length / tableSize);
      const firstAt = (table: number): number => Math.ceil((table * members.length) / tables);
      return Array.from({ length: tables }, (_, table) => {
        const seats = members.slice(firstAt(table), firstAt(table + 1));
        return { group, seats, bots: STAND_INS.slice(0, tableSize - seats.length) };
      });
    }),
};

/** A live class, in which the teacher starts each round for everyone. */
export const CLASS: RoomPolicy = {
  ...TOGETHER,
  ...TAUGHT,
  start: (edit, wanted) => startTogether(edit, wanted, LINEUP),
  reportedRounds: (_room, reveals) => reveals,
};
