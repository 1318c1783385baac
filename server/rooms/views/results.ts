import { luckOf } from '../../../shared/classroom/round-record.ts';
import { SERVER_LIMITS } from '../../../shared/limits.ts';
import { hiresOf, lineSoFar, unpackMoves } from '../../../shared/model/play-codec.ts';
import type { Reply } from '../../../shared/protocol/replies.ts';
import type { Result, Reveal, Standing } from '../../../shared/protocol/views.ts';
import { type DrawOutcome, UNSCORED } from '../../analysis/outcome.ts';
import { currentRoundLink } from '../access/round-link.ts';
import type { RevealedRound, Row } from '../state/revealed-round.ts';
import type { Room } from '../state/room.ts';
import { playIn, type Seat } from '../state/seats.ts';
import { isHeld, playerOf, SMALL_ROOM, TOP, type Viewer } from './common.ts';
import { type Rank, rankingOf } from './ranking.ts';

interface Page {
  offset: number;
  limit: number;
}

export function revealOf(room: Room, seat: Seat, revealed: RevealedRound): Reveal {
  const { round, outcome } = revealed;
  const own = revealed.ownRow(seat.number);
  const live = playIn(seat, round);
  if (!live) throw new Error(`Seat ${seat.number} has a reveal of round ${round}, and no play in it`);
  const { draw } = live.liveDraw;
  const { seed, values } = draw.open();
  const rows = live.position.table
    ? own.draw.plays.map((play) => ({ play, draw: own.draw }))
    : rowsFor(room, seat, revealed, own);
  return {
    round,
    mode: outcome.mode,
    scored: live.table.round.scored,
    commitment: draw.commitment,
    seed,
    values,
    results: rows.map((row) => resultOf(room, seat, row, own.draw)),
    absentBots: own.draw.absentBots,
    standings: topStandings(room, seat),
    ranked: isHeld(room, seat) ? 0 : rankingOf(room).seats.length,
    link: isHeld(room, seat) ? null : currentRoundLink(room, seat, round),
  };
}

export function resultsPage(
  room: Room,
  viewer: Viewer,
  revealed: RevealedRound,
  { offset, limit }: Page,
): Reply<'round:results'> {
  const ownDraw = typeof viewer === 'string' ? undefined : revealed.rowOf(viewer.number)?.draw;
  const rows = revealed.rows.filter((row) => isPresent(room, row));
  return {
    results: rows.slice(offset, offset + limit).map((row) => resultOf(room, viewer, row, ownDraw)),
    total: rows.length,
  };
}

export function historyOf(room: Room, seat: Seat): Reply<'seat:history'> {
  const held = isHeld(room, seat);
  return {
    rounds: seat.history.slice(-SERVER_LIMITS.plannedRounds).map(({ round, value, rating }) => ({
      round,
      value,
      rating: held ? null : rating,
      link: held ? null : currentRoundLink(room, seat, round),
    })),
  };
}

/** The bots, the viewer, and either everyone or the best few. */
export function topStandings(room: Room, viewer: Viewer): Standing[] {
  if (isHeld(room, viewer)) return [];
  const { seats, bots, bySeat } = rankingOf(room);
  const own = typeof viewer === 'string' ? undefined : bySeat.get(viewer.number);
  const ranks = [...shortList(seats, own), ...bots];
  return ranks.sort((a, b) => a.index - b.index).map((rank) => standingOf(room, viewer, rank));
}

export function standingsPage(room: Room, viewer: Viewer, { offset, limit }: Page): Reply<'room:standings'> {
  const seats = isHeld(room, viewer) ? [] : rankingOf(room).seats;
  return {
    standings: seats.slice(offset, offset + limit).map((rank) => standingOf(room, viewer, rank)),
    total: seats.length,
  };
}

function shortList<Entry>(
  bestFirst: Entry[],
  own: Entry | undefined,
  keep = (_entry: Entry): boolean => true,
): Entry[] {
  const size = bestFirst.length <= SMALL_ROOM ? SMALL_ROOM : TOP;
  const listed: Entry[] = [];
  for (let i = 0; i < bestFirst.length && listed.length < size; i++) if (keep(bestFirst[i])) listed.push(bestFirst[i]);
  return own === undefined || listed.includes(own) ? listed : [...listed, own];
}

function rowsFor(room: Room, seat: Seat, revealed: RevealedRound, own: Row): Row[] {
  const people = shortList(revealed.rows, own, (row) => isPresent(room, row));
  // While ratings are held back, their order would give them away.
  return revealed.bestFirst(
    [...people, ...revealed.botsOn(own.draw)],
    isHeld(room, seat) ? 'value' : room.settings.rank,
  );
}

function isPresent(room: Room, { play }: Row): boolean {
  return !room.seats.inactive.has(play.seat as number);
}

function resultOf(room: Room, viewer: Viewer, { play, draw }: Row, ownDraw: DrawOutcome | undefined): Result {
  const { name, seat, bot, you, mark } = playerOf(room, viewer, play.seat, play.bot);
  const held = isHeld(room, viewer);
  const { skill, basis, rating } = held ? UNSCORED : play;
  const { hired, value, timedOut } = play;
  const showsTests = draw === ownDraw && (you || !held);
  return {
    name,
    seat,
    bot,
    you,
    mark,
    ...(showsTests ? lineSoFar(unpackMoves(play)) : { answers: null, hires: hiresOf(play) }),
    hired,
    value,
    timedOut,
    skill,
    luck: luckOf({ value, skill }),
    rating,
    basis,
  };
}

function standingOf(room: Room, viewer: Viewer, rank: Rank): Standing {
  const { name, seat, bot, you, mark } = playerOf(room, viewer, rank.seat, rank.bot);
  const { value, skill, luck, rating, rounds } = rank.means;
  const { place, provisional } = rank;
  return {
    name,
    seat,
    bot,
    you,
    mark,
    place,
    provisional,
    rounds,
    value: value.value,
    skill: skill.value,
    luck: luck.value,
    rating: rating.value,
  };
}
