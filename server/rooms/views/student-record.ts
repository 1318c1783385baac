import { roundRecord } from '../../../shared/classroom/round-record.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Checked } from '../../../shared/protocol/requests.ts';
import { furtherColumns } from '../../files/roster/cells.ts';
import { currentRoundLink, roundLink } from '../access/round-link.ts';
import { findSeat } from '../state/named-student.ts';
import type { Room } from '../state/room.ts';
import type { Seat } from '../state/seats.ts';

type Row = Reply<'seat:record'>['rounds'][number];

/** One student's rounds, for the teacher. A student who has not joined has no seat. */
export function studentRecord(room: Room, named: Checked<'seat:record'>): Reply<'seat:record'> {
  const seat = findSeat(room, named);
  const { roster } = room.settings;
  const entry = roster?.students[(seat ? seat.rosterIndex : named.student) ?? -1];
  const columns = roster && furtherColumns(roster);
  const [gradebookId, email] = [columns?.gradebookId, columns?.email].map((column) => entry?.cells[column ?? -1]);
  const rounds = room.settings.plan.map((_, i): Row => {
    const round = i + 1;
    return seat
      ? rowOf(room, seat, round)
      : { round, state: 'not_played', rating: null, excused: false, link: null, earlierAttempts: [] };
  });
  return { rounds, closesAt: seat?.closesAt ?? null, ...(gradebookId && { gradebookId }), ...(email && { email }) };
}

function rowOf(room: Room, seat: Seat, round: number): Row {
  const { play, outcome, excused } = roundRecord(
    seat,
    round,
    seat.history.find((entry) => entry.round === round) ?? null,
  );
  const voided = seat.voided.filter((entry) => entry.round === round);
  const unrevealed = seat.play?.round.number === round ? 'playing' : 'not_played';
  return {
    round,
    state: outcome === 'missed' ? unrevealed : outcome,
    rating: play?.rating ?? null,
    excused,
    link: play && currentRoundLink(room, seat, round),
    earlierAttempts: voided.flatMap(({ hasReveal }, attempt) =>
      hasReveal ? roundLink(room, { round, seat: seat.number, attempt }) : [],
    ),
  };
}
