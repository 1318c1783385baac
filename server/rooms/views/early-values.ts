import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';

/**
 * A seat's true values, from when everyone in its round has finished until the reveal. Nobody can join a finished round or
 * move in it, so they need not wait for the scores, as the reveal does.
 */
export function earlyValues(room: Room, { play }: Seat, round: number): Reply<'round:values'> {
  const running = play && room.runningRounds.get(play.round.owner);
  const isOpen = running === play?.round && running?.number === round && running.finished;
  return { values: play && isOpen ? play.liveDraw.draw.open().values : null };
}
