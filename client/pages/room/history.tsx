import type { JSX } from 'preact';
import type { Reply } from '../../../shared/protocol/replies.ts';
import { present } from '../../board/presentation.ts';
import { ratingText } from '../../game/ratings.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { number } from '../../messages/format.ts';
import { recap } from '../../messages/recap.ts';
import { room as t } from '../../messages/room.ts';
import { Failure, Loading } from '../../ui/states.tsx';
import { type Column, Table } from '../../ui/table.tsx';
import type { SeatProps } from './parts.tsx';

type Played = Reply<'seat:history'>['rounds'][number];

/** The seat's rounds so far, each with the link to its review. While scores are held back, it has no figures. */
export function History({ seat, view, scenario }: SeatProps): JSX.Element | null {
  const { value, error, retry } = useLoaded(
    () => seat.connection.ask('seat:history', {}),
    [view.room.homework?.closed, view.nextRound, view.reveal?.results.find(({ you }) => you)?.rating],
  );
  if (!value) return error ? <Failure error={error} heading="h3" onRetry={retry} /> : view.reveal && <Loading />;
  // A rematch's rounds count on from the match before, and are shown from 1.
  const { firstRound } = view.room;
  const rounds = value.rounds.filter(({ round }) => round >= firstRound);
  const label = (round: number): string => t.roundNumber(round - firstRound + 1);
  if (rounds.length === 0) return null;
  const held = rounds.some(({ link }) => link === null);
  const decimals = Math.max(1, present(scenario).decimals);
  const round: Column<Played> = {
    heading: t.roundHeading,
    cell: ({ round, link }) => (
      <>
        {link ? <a href={`round/${link}`}>{label(round)}</a> : label(round)}{' '}
        {view.excused?.includes(round) && <span class="badge">{t.notCounted}</span>}
      </>
    ),
  };
  const figures: Column<Played>[] = [
    {
      heading: recap.points,
      numeric: true,
      cell: (row) => number(row.value, Number.isInteger(row.value) ? 0 : decimals),
    },
    { heading: recap.rating, numeric: true, cell: ({ rating }) => ratingText(rating) },
  ];
  return (
    <section class="panel stack tight">
      <h2>{t.history}</h2>
      <Table
        caption={t.history}
        rows={rounds.toSorted((a, b) => a.round - b.round)}
        columns={held ? [round] : [round, ...figures]}
      />
      {held && !view.reveal && <p class="small muted">{recap.held}</p>}
    </section>
  );
}
