import type { JSX } from 'preact';
import { PAPER_ALGORITHMS } from '../../../shared/scenarios/own-grounds.ts';
import { useTitle } from '../../lib/hooks.ts';
import { algorithms } from '../../messages/algorithms.ts';
import { bots, characterOf } from '../../messages/content.ts';
import { learn as t } from '../../messages/learn.ts';
import { Example } from './example.tsx';

export const translated = true;

function Section({ title, paragraphs }: { title: string; paragraphs: string[] }): JSX.Element {
  return (
    <section class="stack tight">
      <h2>{title}</h2>
      {paragraphs.map((text) => (
        <p key={text}>{text}</p>
      ))}
    </section>
  );
}

export default function Learn(): JSX.Element {
  useTitle(t.title);
  return (
    <article class="narrow stack loose">
      <header class="stack tight">
        <h1>{t.title}</h1>
        <p class="lead">{t.intro}</p>
      </header>
      <section class="stack">
        <h2>{t.tryTitle}</h2>
        <Example />
      </section>
      <Section title={t.choiceTitle} paragraphs={t.choice} />
      <Section title={t.scoreTitle} paragraphs={t.score} />
      <section class="stack">
        <h2>{t.paperTitle}</h2>
        <p>{t.paper}</p>
        {PAPER_ALGORITHMS.map((bot) => (
          <div key={bot} class="panel stack tight">
            <h3>{characterOf(bot)}</h3>
            <p>{algorithms.inBrief[bot]}</p>
            <a href={`algorithms/${bot}`}>{algorithms.seeHow(bots[bot].name)}</a>
          </div>
        ))}
      </section>
      <p>
        <a class="button primary large" href="./">
          {t.play}
        </a>
      </p>
    </article>
  );
}
