import type { JSX } from 'preact';
import { aliasOf } from '../../shared/protocol/alias.ts';
import type { RoomInfo, Standing } from '../../shared/protocol/views.ts';
import { classroom as t } from '../messages/classroom.ts';
import { number, signed } from '../messages/format.ts';
import { share } from '../messages/share.ts';
import { Icon } from '../ui/icon.tsx';
import { type Column, Table } from '../ui/table.tsx';

type Measure = 'rounds' | 'value' | 'luck' | 'rating';

/** Values and luck get the same decimals in every row: enough for three digits of the largest value. */
function figuresFor(rows: Standing[]): (row: Standing, measure: Measure) => string {
  const largest = Math.max(0, ...rows.map(({ value }) => Math.abs(value ?? 0))) || 1;
  const decimals = Math.min(6, Math.max(largest < 1000 ? 1 : 0, 2 - Math.floor(Math.log10(largest))));
  const formats = {
    rounds: number,
    value: (value: number): string => number(value, decimals),
    luck: (luck: number): string => signed(luck, decimals),
    rating: share,
  };
  return (row, measure) => (row[measure] === null ? '–' : formats[measure](row[measure]));
}

export function StandingsTable({ rows, measures }: { rows: Standing[]; measures: Measure[] }): JSX.Element {
  const figureOf = figuresFor(rows);
  const mostRounds = Math.max(...rows.map(({ rounds }) => rounds));
  const columns: Column<Standing>[] = [
    {
      heading: t.name,
      cell: ({ place, name, rounds, seat, mark }) => (
        <span class="placed">
          <span class="muted">{place}</span>
          <span class="placed-name">
            <bdi>{name}</bdi>
            {mark === 'lookalike' && <small class="muted"> {aliasOf(seat as number)}</small>}
            {rounds < mostRounds && <span class="badge">{t.played(rounds, mostRounds)}</span>}
          </span>
        </span>
      ),
    },
    ...measures
      .filter((measure) => rows.some((row) => row[measure] !== null))
      .map((measure) => ({ heading: t[measure], numeric: true, cell: (row: Standing) => figureOf(row, measure) })),
  ];
  return <Table caption={t.standings} columns={columns} rows={rows} stacked={measures.length > 2} />;
}

/** In a class the bots take no place. They show what a score is worth. */
export function Yardsticks({ standings, rank }: { standings: Standing[]; rank: RoomInfo['rank'] }): JSX.Element | null {
  const bots = standings.filter(({ bot }) => bot);
  if (bots.length === 0) return null;
  const figureOf = figuresFor(standings);
  return (
    <ul class="row plain-list small" aria-label={t.yardsticks}>
      {bots.map((row) => (
        <li key={row.name}>
          <Icon name="bot" /> {row.name} <strong>{figureOf(row, rank)}</strong>
        </li>
      ))}
    </ul>
  );
}
