import type { JSX } from 'preact';
import { tournament as text } from '../../messages/tournament.ts';

export function ViewReference(): JSX.Element {
  return (
    <details>
      <summary>{text.reference}</summary>
      <dl class="bot-reference">
        {text.referenceRows.map(([name, meaning]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
