import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { algorithms as t } from '../messages/algorithms.ts';
import { board } from '../messages/board.ts';
import { Button } from '../ui/button.tsx';
import { Check } from '../ui/fields.tsx';
import { type Demonstration, framesOf } from './frames.ts';
import { Scene } from './scene.tsx';

/** While it plays, a step stays up for long enough to read its words. */
const MS_PER_CHARACTER = 25;
const LEAST_MS = 1_000;

/** Clickers send either the page keys or the arrows. */
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  PageDown: 1,
  ArrowLeft: -1,
  PageUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

interface StepperProps {
  demonstration: Demonstration;
  values: [shown: boolean, show: (shown: boolean) => void];
  onNewDraw(): void;
}

/** Steps through a round. A key that would step past either end is left to the page, so a clicker can go on from there. */
export function Stepper({ demonstration, values: [showValues, setShowValues], onNewDraw }: StepperProps): JSX.Element {
  const frames = useMemo(() => framesOf(demonstration), [demonstration]);
  const [index, setIndex] = useState(0);
  const [playing, setPlaying] = useState(false);
  const controls = useRef<HTMLDivElement>(null);
  const last = frames.length - 1;
  const frame = frames[index];
  const within = (wanted: number): number => Math.max(0, Math.min(last, wanted));
  const goTo = (wanted: number): void => {
    setPlaying(false);
    setIndex(within(wanted));
  };
  const playOrPause = (): void => {
    if (!playing) setIndex(index === last ? 0 : index + 1);
    setPlaying(!playing);
  };

  useEffect(() => {
    if (!playing) return;
    if (index === last) return setPlaying(false);
    const timer = setTimeout(() => setIndex(index + 1), Math.max(LEAST_MS, MS_PER_CHARACTER * frame.text.length));
    return () => clearTimeout(timer);
  }, [playing, index]);

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, altKey, ctrlKey, metaKey } = event;
      const target = event.target as Element;
      const scrolledPast = (controls.current?.getBoundingClientRect().bottom ?? 0) < 0;
      if (altKey || ctrlKey || metaKey || scrolledPast || target.closest('select, [type="range"]:not(.step-slider)'))
        return;
      if (key === ' ' && !target.closest('button, input, summary')) playOrPause();
      else if (key in STEPS && within(index + STEPS[key]) !== index) goTo(index + STEPS[key]);
      else return;
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    addEventListener('keydown', onKeyDown, { capture: true });
    return () => removeEventListener('keydown', onKeyDown, { capture: true });
  });

  return (
    <Scene demonstration={demonstration} frame={frame} showValues={showValues}>
      <p class="step-says" role="status">
        {frame.text}
      </p>
      <div class="step-controls" ref={controls}>
        <Button
          icon="left"
          data-repeatable
          aria-label={t.back}
          inactive={index === 0}
          onClick={() => goTo(index - 1)}
        />
        <Button icon={playing ? 'pause' : 'play'} aria-label={playing ? board.pause : t.run} onClick={playOrPause} />
        <input
          class="step-slider"
          type="range"
          min={0}
          max={last}
          value={index}
          aria-label={t.step}
          aria-valuetext={t.stepOf(index, last)}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
        <Button kind="primary" data-repeatable inactive={index === last} onClick={() => goTo(index + 1)}>
          {t.next}
        </Button>
      </div>
      <div class="row spread step-options">
        <Check label={t.showValues} checked={showValues} onChange={setShowValues} />
        <Button kind="quiet" size="small" onClick={onNewDraw}>
          {t.newDraw}
        </Button>
      </div>
    </Scene>
  );
}
