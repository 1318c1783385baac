import type { JSX } from 'preact';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { useTitle } from '../../lib/hooks.ts';
import { characterOf, localized } from '../../messages/content.ts';
import { learn as t } from '../../messages/learn.ts';
import { Example } from './example.tsx';

export const translated = true;

/** Each of the paper's algorithms, and a scenario in which it is at home. */
const ALGORITHMS = [
  ['alg-iid', 'eight-alike'],
  ['alg-gen', 'big-search'],
  ['sequential', 'interview-day'],
] as const;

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
        {ALGORITHMS.map(([bot, scenario]) => (
          <div key={bot} class="panel stack tight">
            <h3>{characterOf(bot)}</h3>
            <p>{t.algorithms[bot]}</p>
            <a href={`custom#scenario=${scenario}`}>{t.tryIt(localized(SCENARIO_FILES[scenario]).name ?? scenario)}</a>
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
