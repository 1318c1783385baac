import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { aliasOf } from '../../../shared/protocol/alias.ts';
import type { Result, Reveal, Standing } from '../../../shared/protocol/views.ts';
import { type Presentation, present } from '../../board/presentation.ts';
import { ratingText } from '../../game/ratings.tsx';
import { useLoaded } from '../../lib/hooks.ts';
import { characterOf, nameOf } from '../../messages/content.ts';
import { list, rounded, signed } from '../../messages/format.ts';
import { recap } from '../../messages/recap.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { Icon } from '../../ui/icon.tsx';
import { Failure, Loading } from '../../ui/states.tsx';
import { type Column, Table } from '../../ui/table.tsx';
import { History } from './history.tsx';
import type { SeatProps } from './parts.tsx';

const PAGE = 25;

type Row = Result | Standing;

interface RankingProps {
  title: string;
  presentation: Presentation;
  /** What the projector calls this player, while names are hidden. */
  alias: string | null;
  /** The rows that came with the reveal, and how many people there are in all. */
  rows: readonly Row[];
  total: number;
  fetchPage(page: { offset: number; limit: number }): Promise<{ rows: Row[]; total: number }>;
}

function Who({ row, alias }: { row: Row; alias: string | null }): JSX.Element {
  return (
    <span class="who">
      {'place' in row && <span class="who-place">{row.place ?? ''}</span>}
      <span>
        <bdi>{nameOf(row)}</bdi> {row.you && alias && <span class="muted">({alias})</span>}{' '}
        {row.bot && <Icon name="bot" />}
        {row.bot && <span class="visually-hidden">{t.bot}</span>}
        {'provisional' in row && row.provisional && <span class="badge">{t.provisional}</span>}
      </span>
    </span>
  );
}

function columnsOf({ decimals }: Presentation, rows: readonly Row[], alias: string | null): Column<Row>[] {
  const figures = [
    ['rating', recap.rating, ratingText],
    [
      'value',
      rows.some((row) => 'place' in row) ? recap.meanPoints : recap.points,
      (value: number) => rounded(value, decimals),
    ],
    ['luck', recap.luck, (luck: number) => signed(luck, decimals)],
  ] as const;
  return [
    { heading: recap.player, cell: (row) => <Who row={row} alias={alias} /> },
    ...figures
      .filter(([key]) => rows.some((row) => row[key] !== null))
      .map(([key, heading, show]) => ({
        heading,
        numeric: true,
        cell: (row: Row) => (row[key] === null ? '–' : show(row[key])),
      })),
  ];
}

/** A large room sends each seat only the top of a table, and the rest page by page. */
function Ranking({ title, presentation, alias, rows, total, fetchPage }: RankingProps): JSX.Element {
  const [offset, setOffset] = useState<number | null>(null);
  const page = useLoaded(
    async () => (offset === null ? { rows, total } : fetchPage({ offset, limit: PAGE })),
    [offset, offset === null || JSON.stringify(rows)],
  );
  const shown = offset === null ? rows : page.value?.rows;
  const count = page.value?.total ?? total;
  return (
    <section class="panel stack tight ranking">
      <h2>{title}</h2>
      {shown && (
        <Table caption={title} columns={columnsOf(presentation, shown, alias)} rows={shown} marked={({ you }) => you} />
      )}
      {!shown && (page.error ? <Failure error={page.error} heading="h3" onRetry={page.retry} /> : <Loading />)}
      {offset === null ? (
        total > rows.filter(({ bot }) => !bot).length &&
        total > 20 && (
          <Button size="small" onClick={() => setOffset(0)}>
            {t.showAll}
          </Button>
        )
      ) : (
        <div class="row spread small">
          <Button
            size="small"
            icon="left"
            aria-label={t.previousPage}
            inactive={offset === 0}
            onClick={() => setOffset(offset - PAGE)}
          />
          {t.range(offset + 1, Math.min(count, offset + PAGE), count)}
          <Button
            size="small"
            icon="right"
            aria-label={t.nextPage}
            inactive={offset + PAGE >= count}
            onClick={() => setOffset(offset + PAGE)}
          />
        </div>
      )}
    </section>
  );
}

export function Standings(props: SeatProps & { reveal: Reveal }): JSX.Element {
  const { seat, view, scenario, reveal } = props;
  const { connection } = seat;
  const presentation = present(scenario);
  const absent = reveal.absentBots.map(characterOf);
  const basis = reveal.results.find(({ you }) => you)?.basis;
  const market = view.table !== null;
  if (reveal.link === null) return <History {...props} />;
  const alias = view.room.namesHidden ? aliasOf(view.seat) : null;
  return (
    <div class="stack">
      <div class="columns" style={{ '--column': '26rem' }}>
        {/* A daily has one score, which counts a round as 0 at worst and stands on its last screen. */}
        {reveal.standings.length > 0 && !view.room.daily && (
          <Ranking
            title={t.overall[view.room.rank]}
            presentation={presentation}
            alias={alias}
            rows={reveal.standings}
            total={reveal.ranked}
            fetchPage={(page) =>
              connection.ask('room:standings', page).then(({ standings, total }) => ({ rows: standings, total }))
            }
          />
        )}
        <Ranking
          title={t.thisRound}
          presentation={presentation}
          alias={alias}
          rows={
            market
              ? reveal.results.filter(({ mark }) => mark !== 'left').sort((a, b) => b.value - a.value)
              : reveal.results
          }
          total={market || view.room.homework ? 0 : reveal.ranked}
          fetchPage={(page) =>
            connection
              .ask('round:results', { ...page, round: reveal.round })
              .then(({ results, total }) => ({ rows: results, total }))
          }
        />
        <History {...props} />
      </div>
      {basis && <p class="small muted">{recap.basis[basis]}</p>}
      {market && reveal.standings.some(({ skill }) => skill !== null) && <p class="small muted">{t.marketsByValue}</p>}
      {absent.length > 0 && <p class="small muted">{t.absentBots(list(absent))}</p>}
    </div>
  );
}
