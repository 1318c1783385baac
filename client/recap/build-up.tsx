import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hiresIn } from '../../shared/model/move.ts';
import { Board, MOST_CARDS } from '../board/board.tsx';
import { Caption } from '../board/play-frame.tsx';
import { present } from '../board/presentation.ts';
import { playSound } from '../lib/sound.ts';
import { list } from '../messages/format.ts';
import { recap as t } from '../messages/recap.ts';
import { Button } from '../ui/button.tsx';
import { hiresText } from './hires-text.ts';
import type { FinishedRound } from './round.ts';

const ALL_OTHERS_MS = 1_800;
const LONGEST_STEP_MS = 550;
const BEFORE_OWN_MS = 1_000;
const AFTER_OWN_MS = 1_100;

/** Turns over everyone else's true value, one at a time, and the player's own hires last. */
export function BuildUp({
  round,
  label,
  onDone,
}: {
  round: FinishedRound;
  label: ComponentChildren;
  onDone(): void;
}): JSX.Element {
  const { scenario, values, own } = round;
  const { candidates } = present(scenario);
  const hires = hiresIn(own.moves);
  const others = [...values.keys()].filter((candidate) => !hires.includes(candidate));
  const steps = [...(values.length > MOST_CARDS ? [others] : others.map((candidate) => [candidate])), hires];
  const [step, setStep] = useState(0);
  const stepsLeft = steps.length - step;

  useEffect(() => {
    if (step > 0) playSound('turnOver');
    const pause =
      [AFTER_OWN_MS, BEFORE_OWN_MS][stepsLeft] ?? Math.min(LONGEST_STEP_MS, ALL_OTHERS_MS / (steps.length - 1));
    const timer = setTimeout(() => (stepsLeft === 0 ? onDone() : setStep(step + 1)), pause);
    return () => clearTimeout(timer);
  }, [step]);

  const shown = new Set(steps.slice(0, step).flat());
  const names = list(hires.map((hired) => candidates[hired].name));
  const caption = stepsLeft === 0 ? hiresText(round) : stepsLeft === 1 ? t.andYours(names) : t.firstTheOthers;
  return (
    <div class="stack play build-up">
      <header class="board-header">
        <div class="board-title">
          <h1>{t.reveal}</h1>
          <p>{label}</p>
        </div>
        <Button kind="quiet" size="small" onClick={onDone}>
          {t.skip}
        </Button>
      </header>
      <Caption text={caption} />
      <Board
        upright
        scenario={scenario}
        moves={own.moves}
        values={values.map((value, i) => (shown.has(i) ? value : undefined))}
      />
    </div>
  );
}
