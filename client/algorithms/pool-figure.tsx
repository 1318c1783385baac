import type { JSX } from 'preact';
import type { PoolPlan } from '../../shared/bots/reason.ts';
import { shareAskedOf } from '../../shared/solve/paper/run-plans.ts';
import { wordingOf } from '../board/bot-reason.tsx';
import { algorithms as t } from '../messages/algorithms.ts';
import { brief } from '../messages/format.ts';
import { type Demonstration, type Frame, hasReached } from './frames.ts';

const MOST_ROWS = 8;

interface PoolFigureProps {
  demonstration: Demonstration;
  plan: PoolPlan;
  frame: Frame;
}

function Growth({ demonstration: { poolGrowth }, frame }: PoolFigureProps): JSX.Element {
  const most = poolGrowth[poolGrowth.length - 1].expectedMaximum || 1;
  return (
    <div class="step-figure">
      <p>{t.figure.growth}</p>
      <ol class="growth plain-list">
        {poolGrowth.map(({ size, expectedMaximum }) => (
          <li key={size} class={size <= (frame.poolSize ?? 0) ? undefined : 'to-come'}>
            <b>{brief(most >= 20 ? Math.round(expectedMaximum) : expectedMaximum, most)}</b>
            <i style={{ '--share': expectedMaximum / most }} />
            <span>{size}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}

/** A large subset is shown a few members at a time, around the one whom the step is about. */
function Subset({
  demonstration: { scenario },
  plan: { subset, chances, passes },
  frame,
}: PoolFigureProps): JSX.Element {
  const { name, percent } = wordingOf(scenario);
  const first = Math.max(0, Math.min(subset.indexOf(frame.focus ?? -1) - 2, subset.length - MOST_ROWS));
  const places = [...subset.keys()].slice(first, first + MOST_ROWS);
  const known = hasReached(frame, 'passes');
  return (
    <table class="step-figure subset">
      <thead>
        <tr>
          <th scope="col">{t.figure.members(first + 1, first + places.length, subset.length)}</th>
          {[t.figure.chance, t.figure.asked, t.figure.passes].map((heading) => (
            <th key={heading} scope="col" class="numeric">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {places.map((place) => (
          <tr key={place} class={subset[place] === frame.focus ? 'marked' : undefined}>
            <th scope="row">{name(subset[place])}</th>
            <td class="numeric">{hasReached(frame, 'chances') ? percent(chances[place]) : '?'}</td>
            <td class="numeric">{known ? percent(shareAskedOf(chances[place], subset.length)) : '?'}</td>
            <td class="numeric">{known ? passes[place] : '?'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** What ALG_gen has worked out so far: first its pool, and then the passes for each member of its subset. */
export function PoolFigure(props: PoolFigureProps): JSX.Element {
  return hasReached(props.frame, 'subset') ? <Subset {...props} /> : <Growth {...props} />;
}
