import type { JSX } from 'preact';
import type { Scenario } from '../../../shared/model/scenario.ts';
import { Card } from '../../board/card.tsx';
import { present } from '../../board/presentation.ts';

/** A hand of the chosen scenario's cards: one untested, one that failed, and one that passed twice and was hired. */
const HAND = [[], [false], [true, true]];

export function Preview({ scenario }: { scenario: Scenario }): JSX.Element {
  const hand = HAND.slice(-scenario.candidates.length);
  return (
    <ul class="hand plain-list" aria-hidden="true">
      {hand.map((answers, i) => {
        const last = i === hand.length - 1;
        const candidate = i === 0 && !last ? 0 : scenario.candidates.length - hand.length + i;
        return (
          <Card
            key={i}
            presentation={present(scenario)}
            candidate={candidate}
            belief={answers.reduce((belief, passed) => belief.after(passed), scenario.candidates[candidate].prior)}
            answers={answers}
            marks={[]}
            asking={i === 0}
            leading={false}
            hired={last}
          />
        );
      })}
    </ul>
  );
}
