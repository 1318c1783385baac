import './histogram.css';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Belief } from '../../shared/model/belief.ts';
import { board } from '../messages/board.ts';
import { brief, percent } from '../messages/format.ts';
import { type Axis, columnsOf, cutPlace, place, spreadApart, wholeWeights } from './axis.ts';

const LISTED_VALUES = 12;
/** Up to this many columns each get their value written under them, if those are short. */
const LABELLED_COLUMNS = 5;
const LONGEST_LABEL = 3;
/** The share of the axis, in percent, that one character of a label needs on a phone. */
const CHARACTER_WIDTH = 4.4;

interface HistogramProps {
  belief: Belief;
  axis: Axis;
  /** Shows where the next test would cut. */
  asking?: boolean;
  /** The bar of that test, where the player chooses it. */
  atLeast?: number;
  /** Lies over the columns. */
  children?: ComponentChildren;
  /** The true value, once it is revealed. */
  value?: number;
}

interface Picture {
  axis: Axis;
  /** The quantile from which the columns are drawn as passing. */
  cut: number;
  text: string;
  all: string;
  left: string;
  passing: string;
  /** Lines that cut the columns into equally likely blocks, so that chances can be counted. */
  divisions: string;
}

const pictures = new WeakMap<Belief, Picture>();

/** The figures of what is still possible, as text. */
function describe({ distribution, first, last, lo, hi, min, max }: Belief, axis: Axis): string {
  const write = (value: number): string => brief(value, axis.max - axis.min);
  if (last - first >= LISTED_VALUES) {
    return board.spread(write(min), write(max), write(distribution.valueAt((lo + hi) / 2)));
  }
  const chances = distribution.values.slice(first, last + 1).map((value, i) => {
    const mass = Math.min(hi, distribution.cumulative[first + i]) - Math.max(lo, distribution.below(first + i));
    return `${write(value)}: ${percent(mass / (hi - lo))}`;
  });
  return board.chances(chances.join('; '));
}

function outline(belief: Belief, axis: Axis, cut: number): Picture {
  const columns = columnsOf(belief.distribution, axis);
  const scale = 100 / Math.max(...columns.map(({ from, to }) => to - from));
  const width = place(axis, axis.columnWidth) - place(axis, 0);
  // Gaps between thin columns would only shimmer.
  const half = width * (width > 3 ? 0.43 : 0.51);
  // Every layer has every column, if only at no height, so that a browser can animate one shape into the next.
  const layer = (lo: number, hi: number): string =>
    columns
      .map(({ centre, from, to }) => {
        const height = Math.max(3, (to - from) * scale);
        const y = (quantile: number): number =>
          100 - height * Math.min(1, Math.max(0, (quantile - from) / (to - from)));
        const top = hi > from && lo < to ? Math.min(y(hi), y(lo) - 2) : y(hi);
        return `M${(place(axis, centre) - half).toFixed(2)} ${y(lo).toFixed(1)}V${top.toFixed(1)}h${(2 * half).toFixed(2)}V${y(lo).toFixed(1)}z`;
      })
      .join('');
  const weights = columns.length <= LABELLED_COLUMNS ? wholeWeights(columns) : null;
  const divisions = columns.flatMap(({ centre, from, to }, column) =>
    Array.from({ length: (weights?.[column] ?? 1) - 1 }, (_, block) => {
      const y = 100 - ((to - from) * scale * (block + 1)) / (weights?.[column] ?? 1);
      return `M${(place(axis, centre) - half).toFixed(2)} ${y.toFixed(1)}h${(2 * half).toFixed(2)}`;
    }),
  );
  const { lo, hi } = belief;
  const left = layer(lo, hi);
  const passing = cut > lo ? layer(cut, hi) : left;
  return { axis, cut, text: describe(belief, axis), all: layer(0, 1), left, passing, divisions: divisions.join('') };
}

/** The candidate's own values where they are few and short, and otherwise the axis's round numbers. */
function labelsOf(
  { distribution: { values }, min, max }: Belief,
  axis: Axis,
): { text: string; at: number; look?: string }[] {
  const write = (value: number): string => brief(value, axis.max - axis.min);
  const texts = values.length <= LABELLED_COLUMNS ? values.map(write) : [];
  if (texts.length === 0 || texts.some(({ length }) => length > LONGEST_LABEL)) {
    return axis.ticks.map((tick) => ({
      text: write(tick),
      at: place(axis, tick),
      look: place(axis, tick) > 97 ? 'last' : undefined,
    }));
  }
  const places = spreadApart(
    values.map((value) => place(axis, value)),
    texts.map(({ length }) => (length + 0.4) * CHARACTER_WIDTH),
  );
  return texts.map((text, i) => ({
    text,
    at: places[i],
    look: min <= values[i] && values[i] <= max ? 'possible' : undefined,
  }));
}

/** Alike candidates share their beliefs, so a hundred cards need only a few pictures. */
function pictureOf(belief: Belief, axis: Axis, cut: number): Picture {
  const known = pictures.get(belief);
  const picture = known?.axis === axis && known.cut === cut ? known : outline(belief, axis, cut);
  pictures.set(belief, picture);
  return picture;
}

export function Histogram({ belief, axis, asking = false, atLeast, value, children }: HistogramProps): JSX.Element {
  const cut = asking ? belief.cutFor(atLeast) : belief.lo;
  const { text, all, left, passing, divisions } = useMemo(() => pictureOf(belief, axis, cut), [belief, axis, cut]);
  const at = (position: number): { left: string } => ({ left: `${position}%` });
  return (
    <div class="histogram">
      <div class="histogram-bars">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={text}>
          <path class="ruled-out" d={all} />
          <path class="would-fail" d={left} />
          <path class="would-pass" d={passing} />
          <path class="divisions" d={divisions} />
        </svg>
        {asking && <i class="histogram-cut" style={at(cutPlace(belief, axis, atLeast))} />}
        {children}
        {value !== undefined && <i class="histogram-pin" style={at(place(axis, value))} />}
      </div>
      <div class="histogram-ticks" aria-hidden="true">
        {labelsOf(belief, axis).map((label, i) => (
          <span key={i} class={label.look} style={at(label.at)}>
            {label.text}
          </span>
        ))}
      </div>
    </div>
  );
}
