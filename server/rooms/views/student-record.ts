import type { Reply } from '../../../shared/protocol/replies.ts';
import { currentRoundLink, roundLink } from '../access/round-link.ts';
import type { Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';

type Row = Reply<'seat:record'>['rounds'][number];

/** One student's rounds, for the teacher. A student who has not joined has no seat. */
export function studentRecord(room: Room, seat: Seat | undefined): Reply<'seat:record'> {
  const rounds = room.settings.plan.map((_, i): Row => {
    const round = i + 1;
    return seat
      ? rowOf(room, seat, round)
      : { round, state: 'not_played', rating: null, excused: false, link: null, earlierAttempts: [] };
  });
  return { rounds, closesAt: seat?.closesAt ?? null };
}

function rowOf(room: Room, seat: Seat, round: number): Row {
  const played = seat.history.find((entry) => entry.round === round);
  const voided = seat.voided.filter((entry) => entry.round === round);
  let state: Row['state'] = seat.play?.round.number === round ? 'playing' : 'not_played';
  if (played) state = !played.moved ? 'no_move' : played.timedOut ? 'timed_out' : 'finished';
  return {
    round,
    state,
    rating: played?.rating ?? null,
    excused: seat.excused.includes(round),
    link: played ? currentRoundLink(room, seat, round) : null,
    earlierAttempts: voided.flatMap(({ hasReveal }, attempt) =>
      hasReveal ? roundLink(room, { round, seat: seat.number, attempt }) : [],
    ),
  };
}
