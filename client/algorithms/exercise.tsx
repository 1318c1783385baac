import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { playSound } from '../lib/sound.ts';
import { algorithms as t } from '../messages/algorithms.ts';
import { Button } from '../ui/button.tsx';
import type { Demonstration, Frame } from './frames.ts';
import { questionsOf } from './questions.ts';
import { Scene } from './scene.tsx';

/** The player takes each of the algorithm's steps. A wrong one is explained, and the question stays until it is answered. */
export function Exercise({
  demonstration,
  onNewDraw,
}: {
  demonstration: Demonstration;
  onNewDraw(): void;
}): JSX.Element {
  const questions = useMemo(() => questionsOf(demonstration), [demonstration]);
  const [index, setIndex] = useState(0);
  const [tried, setTried] = useState<number[]>([]);
  const [missed, setMissed] = useState(0);
  const question = questions.at(index);
  const praise = index > 0 ? `${t.ask.right} ${questions[index - 1].outcome} ` : '';

  if (!question) {
    const { steps } = demonstration;
    const end: Frame = { line: 'fallback', text: '', made: steps.length, focus: steps.at(-1)?.move.candidate };
    return (
      <Scene demonstration={demonstration} frame={end} asking showValues>
        <p class="step-says good" role="status">
          {praise + t.ask.done(questions.length - missed, questions.length)}
        </p>
        <Button kind="primary" onClick={onNewDraw}>
          {t.ask.again}
        </Button>
      </Scene>
    );
  }

  const answer = (option: number): void => {
    const { right } = question.options[option];
    playSound(right ? 'pass' : 'fail');
    if (!right && tried.length === 0) setMissed(missed + 1);
    setTried(right ? [] : [...tried, option]);
    if (right) setIndex(index + 1);
  };
  const wrong = tried.length > 0;
  return (
    <Scene demonstration={demonstration} frame={question.frame} asking>
      <p class={wrong ? 'step-says bad' : 'step-says'} role="status">
        {wrong ? `${t.ask.wrong} ${question.why}` : praise + question.frame.text}
      </p>
      <div class="step-answers">
        {question.options.map(({ label }, option) => (
          <Button key={option} size="small" inactive={tried.includes(option)} onClick={() => answer(option)}>
            {label}
          </Button>
        ))}
      </div>
    </Scene>
  );
}
