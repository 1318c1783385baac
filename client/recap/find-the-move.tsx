import './recap.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Moves } from '../../shared/model/move.ts';
import { type Move, sameMove } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Judgement } from '../../shared/solve/review/review.ts';
import { Board } from '../board/board.tsx';
import { Controls } from '../board/controls.tsx';
import { BoardHeader, Caption } from '../board/play-frame.tsx';
import { present } from '../board/presentation.ts';
import { useAction } from '../lib/hooks.ts';
import { playSound } from '../lib/sound.ts';
import { recap as t } from '../messages/recap.ts';
import { runSolver } from '../solver/solver.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { Idea } from './idea.tsx';
import { StrategyDiagram } from './strategy-diagram.tsx';
import { lossText, moveName } from './why.ts';

interface FindTheMoveProps {
  scenario: Scenario;
  /** The moves that lead to the position. */
  moves: Moves;
  heading: ComponentChildren;
  /** Is told of each try, and whether it was a best move. */
  onTry?(solved: boolean): void;
  /** The next step, once the best move has been found or shown. */
  afterwards: ComponentChildren;
}

/** One position to try moves in. No test is answered here: each try is judged by what it is worth on average. */
export function FindTheMove({ scenario, moves, heading, onTry, afterwards }: FindTheMoveProps): JSX.Element {
  const presentation = present(scenario);
  const position = Position.after(scenario, moves);
  const [tries, setTries] = useState<Judgement[]>([]);
  const [givenUp, setGivenUp] = useState(false);
  const { run, busy, error } = useAction();
  const explanation = useRef<HTMLElement>(null);
  const latest = tries.at(-1);
  const solved = latest?.loss === 0;
  const done = solved || givenUp;

  useEffect(() => {
    if (latest) explanation.current?.scrollIntoView({ block: 'nearest' });
  }, [latest, givenUp]);

  const tryMove = async (move: Move): Promise<void> => {
    const judgement = await runSolver('judge', { spec: scenario.spec, moves, move });
    if (!judgement) throw new Error('A position that was solved before is now out of reach.');
    playSound(judgement.loss === 0 ? 'success' : 'miss');
    onTry?.(judgement.loss === 0);
    setTries([...tries.filter(({ played }) => !sameMove(played.move, move)), judgement]);
  };

  let caption = t.findTheMove;
  if (latest && done)
    caption = (solved ? t.found : t.answerWas)(moveName(presentation, (solved ? latest.played : latest.best).move));
  else if (latest)
    caption = t.notQuite(moveName(presentation, latest.played.move), lossText(presentation, latest.loss));
  const tried = (move: Move): boolean => tries.some(({ played, loss }) => loss > 0 && sameMove(played.move, move));
  return (
    <div class="stack play">
      <BoardHeader position={position}>{heading}</BoardHeader>
      <Caption tone={solved ? 'good' : latest && !givenUp ? 'bad' : undefined} text={caption} />
      <Board
        upright
        scenario={scenario}
        moves={moves}
        controls={(candidate, _, bar) => (
          <Controls
            position={position}
            candidate={candidate}
            bar={bar}
            open={!done && !busy}
            ruledOut={tried}
            onMove={(move) => run(() => tryMove(move))}
          />
        )}
      />
      <ErrorNotice error={error} />
      {latest && (
        <section ref={explanation} class="panel stack tight one-column comment">
          <h2>{done ? t.bestPlan : t.whereThatLeads}</h2>
          {!done && (
            <p class="small">
              {t.shortOfBest(presentation.amount(latest.played.worth), presentation.amount(latest.best.worth))}
            </p>
          )}
          <StrategyDiagram presentation={presentation} tree={givenUp ? latest.best : latest.played} />
          {/* For a solved position, the wasted test is the tempting one on the widest spread, which was not played. */}
          <Idea idea={solved && latest.idea === 'wasted-test' ? 'skip-the-widest' : latest.idea} />
          {!done && <Button onClick={() => setGivenUp(true)}>{t.showAnswer}</Button>}
        </section>
      )}
      {done && <div class="next-step">{afterwards}</div>}
    </div>
  );
}
