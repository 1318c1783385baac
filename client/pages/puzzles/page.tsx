import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Puzzle } from '../../../shared/deals/puzzle.ts';
import { movesOf } from '../../../shared/model/play-codec.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { changeProgress, loadProgress } from '../../game/progress.ts';
import { afterPuzzle } from '../../game/puzzle-strength.ts';
import { navigate, type PageProps, rewriteAddress } from '../../lib/address.ts';
import { api } from '../../lib/api.ts';
import { isRefusal } from '../../lib/errors.ts';
import { useLoaded, useTitle } from '../../lib/hooks.ts';
import { number, signed } from '../../messages/format.ts';
import { modes as t } from '../../messages/modes.ts';
import { FindTheMove } from '../../recap/find-the-move.tsx';
import { Button } from '../../ui/button.tsx';
import { Empty, Failure, Loading } from '../../ui/states.tsx';

export const translated = true;
export const frame = 'focused';

function NextPuzzle(): JSX.Element {
  return (
    <Button kind="primary" icon="right" onClick={() => navigate('puzzles')}>
      {t.nextPuzzle}
    </Button>
  );
}

function OnePuzzle({ puzzle }: { puzzle: Puzzle }): JSX.Element {
  const scenario = useMemo(() => buildScenario(puzzle.scenario), [puzzle]);
  const [before] = useState(() => loadProgress().puzzles.strength);
  const [strength, setStrength] = useState(before);
  const onTry = (solved: boolean): void =>
    changeProgress((progress) => {
      progress.puzzles = afterPuzzle(progress.puzzles, puzzle, solved);
      setStrength(progress.puzzles.strength);
    });
  const heading = (
    <>
      <h1>{t.puzzle(puzzle.id)}</h1>
      <p>
        {t.strength(number(strength))}{' '}
        {strength !== before && <strong class="chip">{signed(strength - before, 0)}</strong>}
      </p>
    </>
  );
  return (
    <FindTheMove
      scenario={scenario}
      moves={movesOf(puzzle)}
      tempting={puzzle.tempting}
      keptAs={`puzzle ${puzzle.id}`}
      heading={heading}
      onTry={onTry}
      afterwards={<NextPuzzle />}
    />
  );
}

async function fetchPuzzle(id: string | undefined, signal: AbortSignal): Promise<Puzzle> {
  const { strength, recent } = loadProgress().puzzles;
  const path = id ? `puzzles/${encodeURIComponent(id)}` : `puzzles?strength=${strength}&except=${recent}`;
  const puzzle = await api<Puzzle>(path, { signal });
  // The address names the puzzle, so that a reload or a friend gets the same one.
  if (!signal.aborted) rewriteAddress(`puzzles/${puzzle.id}`);
  return puzzle;
}

export default function Puzzles({ params: [id] }: PageProps): JSX.Element {
  const { value, error, retry } = useLoaded((signal) => fetchPuzzle(id, signal), [id]);
  useTitle(value ? t.puzzle(value.id) : null);
  if (value) return <OnePuzzle puzzle={value} />;
  if (!error) return <Loading heading="h1" />;
  if (!isRefusal(error, 'not_found')) return <Failure error={error} heading="h1" onRetry={retry} />;
  return (
    <Empty title={t.noPuzzle} heading="h1">
      <NextPuzzle />
    </Empty>
  );
}
