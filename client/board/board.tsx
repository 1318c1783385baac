import type { ComponentChildren, JSX } from 'preact';
import type { Answer } from '../../shared/model/move.ts';
import { highestMean, Position } from '../../shared/model/position.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import { Card, type Mark } from './card.tsx';
import { present } from './presentation.ts';

/** With more candidates than this, cards are small. */
export const ROOMY = 16;

interface BoardProps {
  scenario: Scenario;
  answers: readonly Answer[];
  hired?: number | null;
  /** The true values, once they are revealed. */
  values?: readonly number[];
  marks?: readonly Mark[];
  /** In a market: the candidates that rivals have hired, with the rival's name. */
  taken?: ReadonlyMap<number, string>;
  /** Makes it a board to play on: what goes at the foot of each card. */
  controls?(candidate: number, position: Position): ComponentChildren;
}

/** One card for each candidate, in the position that the answers lead to. */
export function Board({ scenario, answers, hired, values, marks = [], taken, controls }: BoardProps): JSX.Element {
  const position = new Position(scenario, answers);
  const { beliefs } = position;
  const gone = beliefs.map((_, i) => taken?.has(i) === true);
  const best = beliefs[highestMean(beliefs, gone)]?.mean;
  // Nobody leads while all are level.
  const leads = beliefs.some(({ mean }, i) => !gone[i] && mean < best);
  const presentation = present(scenario);
  const answersOf = beliefs.map((): boolean[] => []);
  for (const { candidate, passed } of answers) answersOf[candidate].push(passed);
  const size = beliefs.length > ROOMY ? 'dense' : beliefs.length < 3 ? 'few' : '';
  return (
    <ul class={`board ${size} ${scenario.spec.candidates.length === 1 ? 'alike' : ''}`}>
      {beliefs.map((belief, i) => (
        <Card
          key={i}
          presentation={presentation}
          candidate={i}
          belief={belief}
          answers={answersOf[i]}
          marks={marks.filter(({ candidate }) => candidate === i)}
          asking={controls !== undefined && (hired ?? null) === null && position.canTest(i) && !gone[i]}
          leading={leads && belief.mean === best && !gone[i] && (size !== 'dense' || belief.tests > 0)}
          hired={hired === i}
          takenBy={taken?.get(i)}
          value={values?.[i]}
        >
          {controls?.(i, position)}
        </Card>
      ))}
    </ul>
  );
}
