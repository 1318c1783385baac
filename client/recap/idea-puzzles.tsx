import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Puzzle } from '../../shared/deals/puzzle.ts';
import { movesOf } from '../../shared/model/play-codec.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import type { IdeaId } from '../../shared/solve/review/ideas.ts';
import { api } from '../lib/api.ts';
import { useLoaded, useNewScreen } from '../lib/hooks.ts';
import { useKeptState } from '../lib/kept-state.ts';
import { coaching as t } from '../messages/coaching.ts';
import { ideas } from '../messages/ideas.ts';
import { Button } from '../ui/button.tsx';
import { Failure, Loading } from '../ui/states.tsx';
import { FindTheMove } from './find-the-move.tsx';

interface IdeaPuzzlesProps {
  idea: IdeaId;
  /** The places of the puzzles to play, in the idea's list from easiest to hardest. */
  places: readonly number[];
  /** Goes before the position's number. */
  label?: string;
  /** The step after the last puzzle. */
  afterwards: ComponentChildren;
  /** A way out, which is there from the start. */
  skip?: ComponentChildren;
}

/** A few positions on one idea, one after the other, each headed by the idea. */
export function IdeaPuzzles({ idea, places, label, afterwards, skip }: IdeaPuzzlesProps): JSX.Element {
  const { value, error, retry } = useLoaded((signal) => api<Puzzle[]>(`ideas/${idea}/puzzles`, { signal }), [idea]);
  const [step, setStep] = useKeptState('step', 0);
  const puzzle = value?.[places[step] % value.length];
  const scenario = useMemo(() => puzzle && buildScenario(puzzle.scenario), [puzzle]);
  useNewScreen(puzzle);
  if (!puzzle || !scenario)
    return error ? <Failure error={error} heading="h1" onRetry={retry} /> : <Loading heading="h1" />;
  const heading = (
    <>
      <h1>{ideas[idea].title}</h1>
      <p>{[label, t.position(step + 1, places.length)].filter(Boolean).join(' · ')}</p>
    </>
  );
  const next = (
    <Button kind="primary" icon="right" onClick={() => setStep(step + 1)}>
      {t.nextPosition}
    </Button>
  );
  return (
    <FindTheMove
      key={puzzle.id}
      keptAs={`puzzle ${puzzle.id}`}
      scenario={scenario}
      moves={movesOf(puzzle)}
      tempting={puzzle.tempting}
      heading={heading}
      prompt={ideas[idea].explanation}
      meanwhile={skip}
      afterwards={step + 1 < places.length ? next : afterwards}
    />
  );
}
