import type { JSX } from 'preact';
import { SCENARIO_FILES } from '../../../shared/scenarios/index.ts';
import { OWN_GROUNDS, PAPER_ALGORITHMS } from '../../../shared/scenarios/own-grounds.ts';
import { PlayAgainst } from '../../algorithms/match.tsx';
import { BotFace } from '../../board/face.tsx';
import { useTitle } from '../../lib/hooks.ts';
import { algorithms as t } from '../../messages/algorithms.ts';
import { characterOf, localized } from '../../messages/content.ts';

/** The three algorithms, each to watch, to take over and to play against. `hash` may hold a scenario to watch them on. */
export function Overview({ hash }: { hash: string }): JSX.Element {
  useTitle(t.title);
  const suffix = hash && `#${hash}`;
  return (
    <div class="stack">
      <h1>{t.title}</h1>
      <p class="lead">{t.intro}</p>
      <div class="columns algorithm-cards">
        {PAPER_ALGORITHMS.map((algorithm, i) => {
          const { name = '', story } = localized(SCENARIO_FILES[OWN_GROUNDS[algorithm]]);
          return (
            <section key={algorithm} class="panel stack tight">
              <h2>
                <BotFace bot={algorithm} /> {characterOf(algorithm)}
              </h2>
              <p class="idea">{t.inBrief[algorithm]}</p>
              <div class="row">
                <a class="button small" href={`algorithms/${algorithm}${suffix}`}>
                  {t.watch}
                </a>
                <a class="button small" href={`algorithms/${algorithm}/try${suffix}`}>
                  {t.beIt}
                </a>
              </div>
              <p class="small muted">
                <strong>{t.matchOn(i + 1, name)}</strong> {story}
              </p>
              <PlayAgainst algorithm={algorithm} />
            </section>
          );
        })}
      </div>
      <p class="small muted">{t.source}</p>
    </div>
  );
}
