import type * as PlotModule from '@observablehq/plot';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useLoaded } from '../lib/hooks.ts';
import { common } from '../messages/common.ts';
import { loadPart } from './lazy.tsx';
import { ErrorNotice, Loading } from './states.tsx';
import { Table, type TableProps } from './table.tsx';

export type Plot = typeof PlotModule;

interface ChartProps<Row> extends Pick<TableProps<Row>, 'columns' | 'rows'> {
  /** Says what the chart shows, to those who cannot see it. */
  label: string;
  /** The options for `Plot.plot`. Colours may be tokens: `var(--accent)`. */
  draw(plot: Plot, width: number): PlotModule.PlotOptions;
}

/** A chart as wide as its place, with its figures as a table below. Plot loads with the first chart. */
export function Chart<Row>({ label, draw, columns, rows }: ChartProps<Row>): JSX.Element {
  const place = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const { value: plot, error } = useLoaded(() => loadPart(() => import('@observablehq/plot')), []);

  useLayoutEffect(() => {
    // Drawing changes the place's height. Within the observer's own frame, browsers report that as an error.
    const observer = new ResizeObserver(([entry]) =>
      requestAnimationFrame(() => setWidth(Math.floor(entry.contentRect.width))),
    );
    observer.observe(place.current as Element);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => {
    if (!plot || width === 0) return;
    const style = { fontFamily: 'inherit', fontSize: 'var(--chart-text, var(--text-xs))', overflow: 'visible' };
    const chart = plot.plot({ width, style, ...draw(plot, width) });
    chart.setAttribute('aria-hidden', 'true');
    for (const svg of [chart, ...chart.querySelectorAll('svg')])
      svg.style.setProperty('--plot-background', 'var(--card)');
    place.current?.replaceChildren(chart);
  }, [plot, width, draw]);

  return (
    <div class="chart">
      <div ref={place} role="img" aria-label={label} />
      {!plot && (error ? <ErrorNotice error={error} /> : <Loading />)}
      <details>
        <summary>{common.figures}</summary>
        <Table caption={label} columns={columns} rows={rows} />
      </details>
    </div>
  );
}
