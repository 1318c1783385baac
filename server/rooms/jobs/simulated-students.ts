import { setTimeout as sleep } from 'node:timers/promises';
import type { SolverThreads } from '../../analysis/solver-threads.ts';
import { hashToken, newSecret } from '../../secrets.ts';
import { addSeat } from '../actions/joining.ts';
import { policyOf } from '../policies/index.ts';
import type { Room } from '../state/room.ts';
import type { RoomEdit, Write } from '../state/room-edit.ts';
import type { Seat } from '../state/seats.ts';

// The students of a rehearsal. They move as the built-in bots do, and see no more of a round than a person would.

const STUDENTS = 24;
const QUICKEST_MS = 300;
const SLOWEST_MS = 1_500;

export function addSimulatedStudents(edit: RoomEdit): void {
  for (let number = 1; number <= STUDENTS; number++) {
    // The token is thrown away, so that no device can ever hold the seat.
    const tokenHash = hashToken(newSecret());
    addSeat(edit, { name: `Simulated student ${number}`, tokenHash, rosterIndex: null, bot: false, simulated: true });
  }
}

/** The simulated students who can make a move now, or begin their next round of homework. */
export function simulatedToAct(room: Room): Seat[] {
  if (!room.settings.rehearsal || room.paused) return [];
  return room.seats.present().filter((seat) => seat.simulated && (seat.play?.isToMove || roundToBegin(room, seat)));
}

function roundToBegin(room: Room, seat: Seat): number | null {
  const busy = room.runningRounds.has(seat.number) || room.isClosedFor(seat.number);
  return busy ? null : policyOf(room).ownNextRound(room, seat);
}

/** Waits as a person would, and gives the write that takes the student's next step if it is still theirs to take. */
export async function simulatedStep(
  code: string,
  { number, play, playsBegun }: Seat,
  solvers: SolverThreads,
): Promise<Write<void>> {
  const turns = play?.table.round.turns.slice() ?? [];
  const moves = play?.moves.slice() ?? [];
  // Students differ in how often they move at random, from never to four times in five.
  const careless = Math.random() < (number % 5) / 5;
  const [move] = await Promise.all([
    play?.isToMove &&
      solvers.run(code, 'turn', play.liveDraw.game.text, {
        bot: careless ? 'random' : 'lookahead',
        streamSeed: newSecret(),
        moves,
        table: play.position.table && { firm: play.player, firms: play.table.round.players, turns },
      }),
    sleep(QUICKEST_MS + Math.random() * (SLOWEST_MS - QUICKEST_MS), undefined, { ref: false }),
  ]);
  return (edit) => {
    const { room, at } = edit;
    const seat = room.seats.get(number);
    if (seat.playsBegun !== playsBegun || !simulatedToAct(room).includes(seat)) return;
    const round = roundToBegin(room, seat);
    if (round) policyOf(room).begin(edit, seat, round);
    else if (seat.play?.moves.length === moves.length)
      edit.record(move ? seat.play.factOf(move, at) : seat.play.clockFact(at));
  };
}
