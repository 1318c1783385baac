import type { HostView, Progress } from '../../../shared/protocol/views.ts';
import type { LivePlay } from '../state/live-play.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit } from '../state/room-edit.ts';
import type { Seat } from '../state/seats.ts';

/** Everything in which a match, a class and homework differ. A method that takes an edit may refuse by throwing. */
export interface RoomPolicy {
  /** Whether the built-in bots take places in the standings. If not, they are listed only for comparison. */
  readonly botsCompete: boolean;
  /** Whether the room is summed up as a tournament, or as a class with a debrief and exports. */
  readonly summary: 'tournament' | 'class';
  /** Whether a small room tells its seats who else has joined. */
  readonly listsNames: boolean;

  /** The host starts the next round, and gets its number. Naming a round that has started changes nothing. */
  start(edit: RoomEdit, wanted: number | undefined): number;
  /** A seat starts its own next round. */
  begin(edit: RoomEdit, seat: Seat, round: number): void;
  /** The host ends what is running. */
  end(edit: RoomEdit, round: number | undefined): void;
  /** The host gives everyone more time. */
  extend(edit: RoomEdit, extraMs: number): void;
  /** Throws unless each student plays in their own time, which a reset and an own closing time both need. */
  checkSelfPaced(): void;
  rematch(edit: RoomEdit): void;
  /** Throws if the room's game has no place for one more player. */
  checkFreePlace(room: Room): void;

  /** Whether the room is between two rounds, and starts the next without its host. */
  startsByItself(room: Room): boolean;
  /** The owner of the rounds that this seat plays: its own number, or `WHOLE_ROOM`. */
  ownerOf(seat: number): number;
  /** The seat's latest play, unless the room has gone on to a round without it. */
  currentPlay(room: Room, seat: Seat): LivePlay | null;
  /** The round that a seat in the lobby will play next. */
  comingRound(room: Room, seat: Seat): number;
  /** The round that the seat could begin by itself after the one that it has, or null if there is none. */
  ownNextRound(room: Room, seat: Seat): number | null;
  /** Whether the seat will be given no further round. */
  isOverFor(room: Room, seat: Seat): boolean;
  /** Whether every round has been played and revealed. */
  isOver(room: Room): boolean;
  phase(room: Room): HostView['phase'];
  progress(room: Room): Pick<Progress, 'playing' | 'finished'>;
  /** Whether scores and reviews are being kept for now from this seat or, without one, from the class as a whole. */
  holdsReviews(room: Room, seat?: number): boolean;
  /** How many entries of the plan a report covers, given how many reveals are stored. */
  reportedRounds(room: Room, reveals: number): number;
}
