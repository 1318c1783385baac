import { type JSX, render } from 'preact';
import { ShortlistError } from '../../../shared/errors.ts';
import { download } from '../../lib/download.ts';
import { useAction } from '../../lib/hooks.ts';
import { debriefAlgorithms as t } from '../../messages/debrief-algorithms.ts';
import { Button } from '../../ui/button.tsx';
import { Banner, ErrorNotice } from '../../ui/states.tsx';
import type { Slide } from './slide.ts';

const LOOK_AGAIN_MS = 100;

function Handout({ title, slides }: { title: string; slides: readonly Slide[] }): JSX.Element {
  return (
    <div class="deck handout stack loose">
      <h1>{title}</h1>
      {slides.map(({ id, title: heading, subject, says, note, content }) => (
        <section key={id} class="stack tight deck-slide">
          <p class="eyebrow">{subject}</p>
          <h2>{heading}</h2>
          <p>{says}</p>
          {content(() => {})}
          {note && <p class="small muted">{note}</p>}
        </section>
      ))}
    </div>
  );
}

/** Waits until every chart is drawn and every solver has answered. */
async function untilDrawn(place: Element): Promise<void> {
  do {
    await new Promise((resume) => setTimeout(resume, LOOK_AGAIN_MS));
    if (place.querySelector('[role="alert"]')) throw new ShortlistError('unavailable', t.notDrawn);
  } while (place.querySelector('.state, .chart > [role="img"]:empty'));
}

/** A page of its own with the drawn slides and all styles. It has no script, and no control that would need one. */
function standalone(title: string, place: Element): string {
  // A chart was laid out for the projector's type size, and scales as a whole if it keeps that size.
  for (const chart of place.querySelectorAll<SVGElement>('.chart svg'))
    chart.style.fontSize = getComputedStyle(chart).fontSize;
  const page = document.implementation.createHTMLDocument(title);
  page.documentElement.lang = document.documentElement.lang;
  page.head.insertAdjacentHTML(
    'afterbegin',
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
  );
  page.head.appendChild(page.createElement('style')).textContent = [...document.styleSheets]
    .flatMap((sheet) => (!sheet.href || sheet.href.startsWith(location.origin) ? [...sheet.cssRules] : []))
    .map(({ cssText }) => cssText)
    .join('\n');
  page.body.appendChild(page.createElement('main')).append(page.importNode(place.children[0], true));
  for (const button of page.querySelectorAll('button'))
    button.replaceWith(button.closest('th, td') ? (button.textContent ?? '') : '');
  return `<!doctype html>\n${page.documentElement.outerHTML}\n`;
}

async function save(title: string, slides: readonly Slide[]): Promise<void> {
  const place = document.body.appendChild(document.createElement('div'));
  place.className = 'handout-place';
  try {
    render(<Handout title={title} slides={slides.filter(({ interactive }) => !interactive)} />, place);
    await untilDrawn(place);
    download('debrief.html', standalone(title, place), 'text/html');
  } finally {
    render(null, place);
    place.remove();
  }
}

/** Saves the whole debrief as one HTML file, which opens without the server and holds no link to the class. */
export function SaveDebrief({ title, slides }: { title: string; slides: readonly Slide[] }): JSX.Element {
  const { run, busy, error } = useAction();
  return (
    <>
      <Button
        kind="quiet"
        size="small"
        icon="download"
        aria-label={t.saveLabel}
        inactive={busy}
        onClick={() => run(() => save(title, slides))}
      >
        <span class="deck-save">{busy ? t.saving : t.save}</span>
      </Button>
      <Banner>
        <ErrorNotice error={error} />
      </Banner>
    </>
  );
}
