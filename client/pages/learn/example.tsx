import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Move, Moves } from '../../../shared/model/move.ts';
import { Position } from '../../../shared/model/position.ts';
import { buildScenario } from '../../../shared/model/scenario.ts';
import { Board } from '../../board/board.tsx';
import { Controls, Tokens } from '../../board/controls.tsx';
import { present } from '../../board/presentation.ts';
import { board } from '../../messages/board.ts';
import { learn as t } from '../../messages/learn.ts';
import { Button } from '../../ui/button.tsx';

// The first cut falls between two columns, and the second through one.
const VALUES = { values: [10, 20, 30, 40, 50, 60, 70, 80], weights: [1, 3, 5, 7, 7, 5, 3, 1] };

interface Attempt {
  quantile: number;
  moves: Moves;
}

const fresh = (): Attempt => ({ quantile: Math.random(), moves: [] });

/** One candidate, by the real rules, with the draw kept in the page. */
export function Example(): JSX.Element {
  const scenario = useMemo(() => buildScenario({ tests: 3, candidates: [{ ...t.example, ...VALUES }] }), []);
  const [attempt, setAttempt] = useState(fresh);
  const { quantile, moves } = attempt;
  const { words, amount } = present(scenario);
  const position = Position.after(scenario, moves);
  const { finished } = position;
  const value = scenario.candidates[0].distribution.valueAt(quantile);
  const onMove = (move: Move): void => {
    const passed = move.kind === 'test' ? position.answer(0, [quantile]) : null;
    setAttempt({ quantile, moves: [...moves, { ...move, passed }] });
  };
  const last = moves.at(-1);
  return (
    <div class="columns" style={{ '--column': '22rem' }}>
      <div class="stack tight">
        <Board
          scenario={scenario}
          moves={moves}
          values={finished ? [value] : undefined}
          controls={() => <Controls position={position} candidate={0} open={!finished} onMove={onMove} />}
        />
        <p class="row small">
          <Tokens left={position.testsLeft} total={scenario.tests} />{' '}
          <span>{board.testsLeft(position.testsLeft, words)}</span>
        </p>
      </div>
      <div class="stack">
        <p role="status">
          {last && !finished && <strong>{last.passed ? words.pass : words.fail}. </strong>}
          {finished ? t.outcome(amount(value), amount(position.beliefs[0].mean)) : (t.steps[moves.length] ?? t.spent)}
        </p>
        {finished && <Button onClick={() => setAttempt(fresh())}>{t.again}</Button>}
      </div>
    </div>
  );
}
