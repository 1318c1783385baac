import './columns.css';
import type { JSX } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import type { WeightedValues } from '../../../shared/model/families.ts';
import { editor } from '../../messages/editor.ts';
import { number, percent, rounded } from '../../messages/format.ts';
import { MERGED_COLUMNS, tidy } from './shapes.ts';

/** A bar's height runs from 0 to this, and a dragged bar's height is its weight. */
const TOP = 100;
/** The height of the tallest column before any drag, which leaves it room to grow. */
const TALLEST = 75;
const KEY_STEPS: Record<string, number> = {
  ArrowUp: 5,
  ArrowDown: -5,
  PageUp: 20,
  PageDown: -20,
  Home: -TOP,
  End: TOP,
};
const KEY_MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

interface ColumnsProps extends WeightedValues {
  onChange(weights: number[]): void;
}

/** A histogram whose columns are sliders. A drag across several columns draws them all. */
export function Columns({ values, weights, onChange }: ColumnsProps): JSX.Element {
  const hintId = useId();
  const plot = useRef<HTMLFieldSetElement>(null);
  /** The weights last sent. While they are the ones in force, the scale stands still under the pointer. */
  const sent = useRef<number[]>([]);
  /** The place of the column under the pointer, while it is down. */
  const held = useRef<number | null>(null);
  const [current, setCurrent] = useState(0);

  const order = values.map((_, i) => i).sort((a, b) => values[a] - values[b]);
  const tallest = Math.max(...weights);
  const unscaled = sent.current === weights || (tallest <= TOP && tallest >= TOP / 2);
  const heights = unscaled ? weights : weights.map((weight) => tidy((weight * TALLEST) / tallest, 12));
  const total = heights.reduce((sum, height) => sum + height, 0);
  const labelEvery = Math.ceil(values.length / MERGED_COLUMNS);

  const setHeight = (places: number[], height: number): void => {
    const next = [...heights];
    for (const place of places) next[order[place]] = Math.min(TOP, Math.max(0, Math.round(height)));
    // Some value must stay possible.
    if (!next.some(Boolean)) next[order[places[0]]] = 1;
    if (next.every((weight, i) => weight === heights[i])) return;
    sent.current = next;
    onChange(next);
  };

  const focus = (place: number): void =>
    plot.current?.querySelectorAll<HTMLElement>('[role=slider]')[place]?.focus({ preventScroll: true });

  const draw = ({ clientX, clientY }: PointerEvent): void => {
    const box = (plot.current as Element).getBoundingClientRect();
    const place = Math.min(
      order.length - 1,
      Math.max(0, Math.floor(((clientX - box.left) / box.width) * order.length)),
    );
    const from = held.current ?? place;
    // A quick stroke skips columns between one event and the next.
    const places = Array.from({ length: Math.abs(place - from) || 1 }, (_, i) => place + i * Math.sign(from - place));
    held.current = place;
    focus(place);
    setHeight(places, (TOP * (box.bottom - clientY)) / box.height);
  };

  const onKey = (event: KeyboardEvent, place: number): void => {
    if (event.key in KEY_STEPS) setHeight([place], heights[order[place]] + KEY_STEPS[event.key]);
    else if (event.key in KEY_MOVES) focus(place + KEY_MOVES[event.key]);
    else return;
    event.preventDefault();
  };

  const release = (): void => {
    held.current = null;
  };

  return (
    <div class="stack tight">
      <fieldset
        ref={plot}
        class={labelEvery > 1 ? 'editor-bars crowded' : 'editor-bars'}
        aria-label={editor.bars}
        aria-describedby={hintId}
        onPointerDown={(event) => {
          if (event.button !== 0) return;
          event.preventDefault();
          event.currentTarget.setPointerCapture(event.pointerId);
          draw(event);
        }}
        onPointerMove={(event) => held.current !== null && draw(event)}
        onPointerUp={release}
        onPointerCancel={release}
      >
        {order.map((index, place) => {
          const chance = percent(heights[index] / total, heights[index] < total / 100 ? 1 : 0);
          return (
            <div
              key={index}
              role="slider"
              tabIndex={place === Math.min(current, order.length - 1) ? 0 : -1}
              aria-label={editor.bar(rounded(values[index], 6))}
              aria-orientation="vertical"
              aria-valuemin={0}
              aria-valuemax={TOP}
              aria-valuenow={Math.round(heights[index])}
              aria-valuetext={chance}
              onFocus={() => setCurrent(place)}
              onKeyDown={(event) => onKey(event, place)}
            >
              <i style={{ height: `${heights[index]}%` }}>
                <span>{chance}</span>
              </i>
              {place % labelEvery === 0 && (
                <b class={place % (2 * labelEvery) === 0 ? 'major' : undefined}>{number(values[index])}</b>
              )}
            </div>
          );
        })}
      </fieldset>
      <p id={hintId} class="small muted">
        {editor.barsHint}
      </p>
    </div>
  );
}
