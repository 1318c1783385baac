import type { JSX } from 'preact';
import type { Review } from '../../shared/solve/review/review.ts';
import type { Presentation } from '../board/presentation.ts';
import { board } from '../messages/board.ts';
import { rounded, signed } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { Chart } from '../ui/chart.tsx';

interface Row {
  name: string;
  /** The expected payoff before the move, once it is chosen, and once its answer is in. */
  before: number;
  chosen: number;
  after: number;
  skill: number;
}

function rowsOf({ start, steps, skill, mean }: Review, value: number): Row[] {
  let left = start;
  const moves = steps.map(({ earned, worths, worth, luck, loss }, i): Row => {
    left -= loss;
    return {
      name: String(i + 1),
      before: earned + worths.value,
      chosen: earned + worth,
      after: earned + worth + luck,
      skill: left,
    };
  });
  return [
    { name: t.start, before: start, chosen: start, after: start, skill: start },
    ...moves,
    { name: t.end, before: mean, chosen: mean, after: value, skill },
  ];
}

/** A waterfall: each move's decision steps down or stays level, and then its answer steps either way. */
export function PayoffChart(props: { presentation: Presentation; verdict: Review; value: number }): JSX.Element {
  const { amount, decimals } = props.presentation;
  const rows = rowsOf(props.verdict, props.value);
  const last = rows.length - 1;
  const placed = rows.map((row, x) => ({ ...row, x }));
  const path = placed.flatMap(({ x, before, chosen, after }) => [
    [x - 0.2, before],
    [x - 0.2, chosen],
    [x + 0.2, chosen],
    [x + 0.2, after],
  ]);
  const skill = [...placed.map((row) => [row.x - 0.2, row.skill]), [last + 0.37, rows[last].skill]];
  const changes = placed
    .flatMap(({ x, before, chosen, after }) => [
      { x: x - 0.2, top: before, text: signed(chosen - before, decimals) },
      { x: x + 0.2, top: Math.max(chosen, after), text: signed(after - chosen, decimals) },
    ])
    .filter(({ text }) => /[1-9]/.test(text));
  const bar = (offset: number): Record<'x1' | 'x2', (row: { x: number }) => number> => ({
    x1: ({ x }) => x + offset - 0.17,
    x2: ({ x }) => x + offset + 0.17,
  });
  return (
    <section class="panel stack tight">
      <p class="row small legend">
        <span>
          <i class="legend-loss" /> {t.decisions}
        </span>
        <span>
          <i class="legend-luck" /> {t.answers}
        </span>
        <span>
          <i class="legend-skill" /> {t.skill}
        </span>
      </p>
      <Chart
        label={t.chart}
        rows={rows}
        columns={[
          { heading: board.step, cell: ({ name }) => name },
          { heading: t.decisions, numeric: true, cell: ({ before, chosen }) => signed(chosen - before, decimals) },
          { heading: t.answers, numeric: true, cell: ({ chosen, after }) => signed(after - chosen, decimals) },
          { heading: t.expected, numeric: true, cell: ({ after }) => amount(after) },
        ]}
        draw={(Plot, width) => {
          const every = Math.ceil((last * 44) / width);
          const ticks = placed.map(({ x }) => x).filter((x) => x === last || (x % every === 0 && x <= last - every));
          const roomy = width / rows.length > 90;
          return {
            height: 240,
            marginRight: 44,
            marginTop: 18,
            x: { label: null, ticks, tickSize: 0, tickFormat: (x: number) => rows[x].name },
            y: {
              label: null,
              grid: true,
              nice: true,
              ticks: 5,
              tickSize: 0,
              tickFormat: (y: number) => rounded(y, 10),
            },
            marks: [
              Plot.line(path, { stroke: 'var(--ink)', strokeWidth: 1 }),
              Plot.rect(placed, {
                ...bar(0.2),
                y1: 'chosen',
                y2: 'after',
                fill: 'var(--sunken)',
                stroke: 'var(--muted)',
              }),
              Plot.rect(placed, { ...bar(-0.2), y1: 'before', y2: 'chosen', fill: 'var(--bad)' }),
              Plot.line(skill, {
                curve: 'step-after',
                stroke: 'var(--accent)',
                strokeWidth: 2,
                strokeDasharray: '5 4',
              }),
              Plot.text(roomy ? changes : [], { x: 'x', y: 'top', text: 'text', dy: -8 }),
              Plot.text(placed.slice(-1), {
                x: last + 0.37,
                y: 'after',
                text: ({ after }: Row) => amount(after),
                textAnchor: 'start',
                dx: 5,
                fontWeight: 700,
              }),
            ],
          };
        }}
      />
    </section>
  );
}
