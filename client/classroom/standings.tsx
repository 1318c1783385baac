import type { JSX } from 'preact';
import type { RoomInfo, Standing } from '../../shared/protocol/views.ts';
import { classroom as t } from '../messages/classroom.ts';
import { number, percent, signed } from '../messages/format.ts';
import { Icon } from '../ui/icon.tsx';
import { type Column, Table } from '../ui/table.tsx';

const FORMATS = {
  rounds: number,
  value: (value: number): string => number(value, value >= 1 && value < 1000 ? 1 : undefined),
  luck: (luck: number): string => signed(luck, Math.abs(luck) >= 1 && Math.abs(luck) < 1000 ? 1 : undefined),
  rating: percent,
};

type Measure = keyof typeof FORMATS;

function figureOf(row: Standing, measure: Measure): string {
  return row[measure] === null ? '–' : FORMATS[measure](row[measure]);
}

export function StandingsTable({ rows, measures }: { rows: Standing[]; measures: Measure[] }): JSX.Element {
  const columns: Column<Standing>[] = [
    {
      heading: t.name,
      cell: ({ place, name, provisional }) => (
        <span class="placed">
          <span class="muted">{place}</span>
          <span class="placed-name">
            <bdi>{name}</bdi>
            {provisional && <span class="badge">{t.fewRounds}</span>}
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
