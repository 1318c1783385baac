import { ShortlistError } from '../../../shared/errors.ts';
import { MARKET_FIRMS, SERVER_LIMITS } from '../../../shared/limits.ts';
import type { Room } from '../state/room.ts';
import type { RoomPolicy } from './policy.ts';
import { type Lineup, startTogether, TOGETHER } from './together.ts';

const LINEUP: Lineup = {
  missingPlayers(room) {
    const players = playersIn(room);
    if (players === 0) return 'Nobody has joined yet.';
    return isMarket(room) && players < MARKET_FIRMS.min ? `A market needs at least ${MARKET_FIRMS.min} firms.` : null;
  },
  seatings: (room, seats) => [{ group: 0, seats, bots: room.settings.bots }],
};

/** People and bots compete on equal terms. In a market they all share one table. */
export const MATCH: RoomPolicy = {
  ...TOGETHER,
  botsCompete: true,
  summary: 'tournament',
  listsNames: true,

  start(edit, wanted) {
    const { room } = edit;
    // A room of bots may already have gone on by itself, and the host's request has then been met.
    if (wanted === undefined && room.running && hasOnlyBots(room)) return room.round;
    return startTogether(edit, wanted, LINEUP);
  },

  startsByItself(room) {
    const between = !room.running && room.round >= room.firstRound && !TOGETHER.isOver(room);
    return between && !room.paused && !room.stored.isFull && hasOnlyBots(room) && !LINEUP.missingPlayers(room);
  },

  /** Under shared control, a seat takes the next step toward that round, which would otherwise be the host's to take. */
  begin(edit, seat, round) {
    const { room } = edit;
    if (!room.settings.sharedControl) return TOGETHER.begin();
    if (round <= room.round) return;
    if (round > room.round + 1) throw new ShortlistError('invalid', `The next round is round ${room.round + 1}.`);
    if (room.running) {
      if (!room.running.plays.get(seat.number)?.finished)
        throw new ShortlistError('round_running', `Only a seat that has finished round ${room.round} can end it.`);
      return TOGETHER.end(edit, room.round);
    }
    const missing = LINEUP.missingPlayers(room);
    if (missing) throw new ShortlistError('invalid', missing);
    if (TOGETHER.isOver(room)) MATCH.rematch(edit);
    startTogether(edit, round, LINEUP);
  },

  rematch(edit) {
    const { room } = edit;
    if (room.round < room.firstRound) return;
    if (!TOGETHER.isOver(room)) throw new ShortlistError('round_running', 'The match is not over yet.');
    if (room.round + room.settings.rounds > SERVER_LIMITS.rounds) {
      throw new ShortlistError('closed', `A room plays at most ${SERVER_LIMITS.rounds} rounds. Open a new one.`);
    }
    edit.record({ type: 'rematched' });
  },

  checkFreePlace(room) {
    const { tableSize, daily } = room.settings;
    if (daily && room.seats.count >= SERVER_LIMITS.dailySeats)
      throw new ShortlistError('room_full', `A daily’s room holds at most ${SERVER_LIMITS.dailySeats} players.`);
    if (isMarket(room) && playersIn(room) >= tableSize) {
      throw new ShortlistError('room_full', `This market has room for ${tableSize} firms, and is full.`);
    }
  },

  reportedRounds: (_room, reveals) => Math.max(1, reveals),
};

function isMarket(room: Room): boolean {
  return room.plan.mode(1) === 'market';
}

function playersIn({ seats, settings }: Room): number {
  return seats.count + settings.bots.length;
}

/** A room whose people have all been removed does not count: it waits for new ones. */
function hasOnlyBots({ seats }: Room): boolean {
  const deserted = seats.count === 0 && seats.all.length > 0;
  return !deserted && seats.all.every(({ bot, removed }) => bot || removed);
}
