import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Debrief } from '../../../shared/classroom/debrief-figures.ts';
import { FullScreen } from '../../classroom/full-screen.tsx';
import { classroom } from '../../messages/classroom.ts';
import { debrief as t } from '../../messages/debrief.ts';
import { Button } from '../../ui/button.tsx';
import { SaveDebrief } from './save.tsx';
import type { Slide } from './slide.ts';

/** Clickers send either the page keys or the arrows. */
const STEPS: Record<string, number> = {
  ArrowRight: 1,
  PageDown: 1,
  ' ': 1,
  ArrowLeft: -1,
  PageUp: -1,
  Home: Number.NEGATIVE_INFINITY,
  End: Number.POSITIVE_INFINITY,
};

function stepOf({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): number | undefined {
  if (altKey || ctrlKey || metaKey || document.querySelector('dialog[open]')) return undefined;
  const control = target instanceof Element && target.closest('button, summary, select');
  return key === ' ' && control ? undefined : STEPS[key];
}

interface DeckProps {
  debrief: Debrief;
  slides: Slide[];
  token: string;
  rehearsal: boolean;
}

export function Deck({ debrief, slides, token, rehearsal }: DeckProps): JSX.Element {
  const [id, setId] = useState<string | undefined>(history.state?.slide);
  const index = Math.max(
    0,
    slides.findIndex((slide) => slide.id === id),
  );
  const slide = slides[index];
  const open = (next: string): void => {
    // So that a reload comes back to this slide.
    history.replaceState({ ...history.state, slide: next }, '');
    setId(next);
    scrollTo(0, 0);
  };
  const turn = (step: number): void => open(slides[Math.min(slides.length - 1, Math.max(0, index + step))].id);

  useLayoutEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const step = stepOf(event);
      if (step === undefined) return;
      event.preventDefault();
      turn(step);
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });

  return (
    <div class="stage deck">
      <header aria-live="polite">
        <p class="eyebrow">
          {slide.subject && rehearsal && `${t.rehearsal} · `}
          {slide.subject ?? `${debrief.title} · ${classroom.students(debrief.students)}`}
        </p>
        <h1>{slide.title}</h1>
        <p class="deck-says">{slide.says}</p>
      </header>
      <div key={slide.id} class="stack tight deck-slide">
        {slide.content(open)}
        {slide.note && <p class="small muted">{slide.note}</p>}
      </div>
      <nav class="deck-turner" aria-label={t.slides}>
        <Button
          size="small"
          data-repeatable
          icon="left"
          aria-label={t.previous}
          inactive={index === 0}
          onClick={() => turn(-1)}
        />
        <select aria-label={t.slide} value={slide.id} onChange={(event) => open(event.currentTarget.value)}>
          {slides.map(({ id, title, subject }, i) => (
            <option key={id} value={id}>
              {t.position(i + 1, slides.length)}: {subject ? `${title} · ${subject}` : title}
            </option>
          ))}
        </select>
        <Button
          size="small"
          data-repeatable
          icon="right"
          aria-label={t.next}
          inactive={index === slides.length - 1}
          onClick={() => turn(1)}
        />
        <span class="muted deck-keys">{index === 0 && t.keys}</span>
        <SaveDebrief title={debrief.title} slides={slides} />
        <FullScreen />
        <a class="button small quiet" href={`projector#${token}`}>
          {classroom.projector}
        </a>
      </nav>
    </div>
  );
}
