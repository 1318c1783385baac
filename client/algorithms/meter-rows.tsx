import './meter-rows.css';
import type { JSX } from 'preact';

export interface MeterRow {
  label: string;
  /** Null draws no bar. */
  value: number | null;
  text: string;
  strong?: boolean;
}

/** Named figures, each with a bar from zero. `most` is the value of a full bar. */
export function MeterRows({ rows, most }: { rows: readonly MeterRow[]; most?: number }): JSX.Element {
  const full = most ?? Math.max(...rows.map(({ value }) => value ?? 0));
  return (
    <dl class="meter-rows">
      {rows.map(({ label, value, text, strong }, i) => (
        <div key={i} class={strong ? 'strong' : undefined}>
          <dt>{label}</dt>
          <dd class="meter-bar" aria-hidden="true">
            <i style={{ width: `${full > 0 ? (100 * (value ?? 0)) / full : 0}%` }} />
          </dd>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
