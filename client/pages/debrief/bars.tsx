import type { JSX } from 'preact';
import { debrief as t } from '../../messages/debrief.ts';
import { Chart } from '../../ui/chart.tsx';
import { type Format, rangeOf } from './slide.ts';

export interface Bar {
  name: string;
  mean: number;
  low?: number | null;
  high?: number | null;
  /** Follows the figure. */
  remark?: string;
  /** What the chart is about, as against what it is compared with. */
  strong?: boolean;
}

interface BarsProps {
  label: string;
  bars: Bar[];
  format: Format;
  /** The most height to take, in rem. */
  room?: number;
}

/** Plot counts in pixels, and on a projector a rem has many. */
export function rem(count: number): number {
  return count * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
}

/** One bar a row, from zero, with its interval as a line. Each is named above itself, which suits any width. */
export function Bars({ label, bars, format, room = 20 }: BarsProps): JSX.Element {
  const rows = bars.map((bar, index) => ({ ...bar, low: bar.low ?? null, high: bar.high ?? null, index }));
  const ranged = rows.filter(({ low }) => low !== null);
  const ends = rows.flatMap(({ mean, low, high }) => [mean, low ?? mean, high ?? mean]);
  const [least, most] = [Math.min(0, ...ends), Math.max(0, ...ends)];
  return (
    <Chart
      label={label}
      rows={rows}
      columns={[
        { heading: t.who, cell: ({ name, remark }) => (remark ? `${name} (${remark})` : name) },
        { heading: label, numeric: true, cell: ({ mean }) => format(mean) },
        ...(ranged.length > 0
          ? [{ heading: t.interval, numeric: true, cell: (row: (typeof rows)[number]) => rangeOf(row, format) ?? '–' }]
          : []),
      ]}
      draw={(Plot, width) => {
        const pitch = rem(Math.max(2, Math.min(4, room / rows.length)));
        const text = rem(1.3);
        const thickness = Math.min(rem(1.5), 0.75 * (pitch - text));
        const onBar = { y: 'index', dy: text + thickness / 2 - pitch / 2 };
        const across = { ...onBar, insetTop: (pitch - thickness) / 2, insetBottom: (pitch - thickness) / 2 };
        const words = ({ name, mean, remark }: Bar): string =>
          `${name}:  ${format(mean)}${remark ? `  ·  ${remark}` : ''}`;
        const caption = {
          y: 'index',
          dy: text / 2 - pitch / 2,
          frameAnchor: 'left',
          text: words,
          lineWidth: width / rem(width < rem(30) ? 0.8 : 1),
          textOverflow: 'ellipsis',
        } as const;
        return {
          height: pitch * rows.length,
          margin: 0,
          marginRight: 2,
          x: { axis: null, domain: [least, most > least ? most : 1] },
          y: { axis: null, type: 'band', padding: 0, round: false },
          marks: [
            Plot.barX(rows, { ...across, x1: least, x2: most, fill: 'var(--sunken)' }),
            Plot.barX(rows, {
              ...across,
              x: 'mean',
              fill: ({ strong }) => (strong ? 'var(--accent)' : 'var(--field-edge)'),
            }),
            Plot.tickX(rows, { ...across, x: 0, stroke: 'var(--ink)', strokeWidth: 2 }),
            Plot.ruleY(ranged, { ...onBar, x1: 'low', x2: 'high', stroke: 'var(--paper)', strokeWidth: rem(0.32) }),
            Plot.ruleY(ranged, { ...onBar, x1: 'low', x2: 'high', stroke: 'var(--ink)', strokeWidth: rem(0.16) }),
            Plot.text(rows, { ...caption, filter: ({ strong }) => !strong }),
            Plot.text(rows, { ...caption, filter: 'strong', fontWeight: 700 }),
          ],
        };
      }}
    />
  );
}
