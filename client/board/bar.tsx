import './bar.css';
import type { JSX, TargetedPointerEvent } from 'preact';
import type { Belief } from '../../shared/model/belief.ts';
import { percent } from '../messages/format.ts';
import { rules as t } from '../messages/rules.ts';
import { Button } from '../ui/button.tsx';
import { cutPlace } from './axis.ts';
import type { Presentation } from './presentation.ts';

/** Where the player has put one candidate's bar, and how to move it. */
export interface ChosenBar {
  atLeast: number;
  moveTo(atLeast: number): void;
}

interface BarProps {
  presentation: Presentation;
  candidate: number;
  belief: Belief;
  bar: ChosenBar;
}

const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

function step({ belief: { bars }, bar }: BarProps, by: number): void {
  bar.moveTo(bars[Math.max(0, Math.min(bars.length - 1, bars.indexOf(bar.atLeast) + by))]);
}

function questionOf({ presentation, belief, bar }: BarProps): string {
  return t.asks(presentation.amount(bar.atLeast), percent(belief.passChance(bar.atLeast)));
}

/** Lies over a histogram. Dragging it or pressing an arrow key moves the bar to another gap between two values. */
export function BarSlider(props: BarProps): JSX.Element {
  const { presentation, candidate, belief, bar } = props;
  const { bars } = belief;
  const placeOf = (atLeast: number): number => cutPlace(belief, presentation.axis, atLeast);
  const follow = ({ currentTarget, clientX }: TargetedPointerEvent<HTMLElement>): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const distances = bars.map((atLeast) => Math.abs(placeOf(atLeast) - (100 * (clientX - left)) / width));
    bar.moveTo(bars[distances.indexOf(Math.min(...distances))]);
  };
  return (
    <div
      class="bar-slider"
      role="slider"
      tabIndex={0}
      data-repeatable
      aria-label={t.barOf(presentation.candidates[candidate].name)}
      aria-valuemin={bars[0]}
      aria-valuemax={belief.max}
      aria-valuenow={bar.atLeast}
      aria-valuetext={questionOf(props)}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        // A finger may be starting to scroll the page, so it moves the bar only once it goes sideways or lifts.
        if (event.pointerType === 'mouse') follow(event);
      }}
      onPointerMove={(event) => {
        const sideways = Math.abs(event.movementX) >= Math.abs(event.movementY);
        if (sideways && event.currentTarget.hasPointerCapture(event.pointerId)) follow(event);
      }}
      onPointerUp={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onKeyDown={(event) => {
        if (!Object.hasOwn(KEY_STEPS, event.key)) return;
        event.preventDefault();
        step(props, KEY_STEPS[event.key]);
      }}
    >
      <i style={{ left: `${placeOf(bar.atLeast)}%` }} />
    </div>
  );
}

/** What the test will ask, between two buttons that move the bar by one value. */
export function BarSteps(props: BarProps): JSX.Element {
  const { presentation, candidate, belief, bar } = props;
  const { name } = presentation.candidates[candidate];
  const [lowest, highest] = [bar.atLeast === belief.bars[0], bar.atLeast === belief.max];
  return (
    <>
      <Button data-repeatable aria-label={t.lower(name)} inactive={lowest} onClick={() => step(props, -1)}>
        −
      </Button>
      <strong id={`question-${candidate}`} aria-live="polite">
        {questionOf(props)}
      </strong>
      <Button data-repeatable aria-label={t.raise(name)} inactive={highest} onClick={() => step(props, 1)}>
        +
      </Button>
    </>
  );
}
