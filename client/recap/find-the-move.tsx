import './recap.css';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Moves } from '../../shared/model/move.ts';
import { type Move, sameMove } from '../../shared/model/move.ts';
import { Position } from '../../shared/model/position.ts';
import type { Scenario } from '../../shared/model/scenario.ts';
import type { Judgement } from '../../shared/solve/review/review.ts';
import { Board } from '../board/board.tsx';
import { Controls } from '../board/controls.tsx';
import { BoardHeader, Caption } from '../board/play-frame.tsx';
import { present } from '../board/presentation.ts';
import { explainRules } from '../board/rule-texts.ts';
import { useAction } from '../lib/hooks.ts';
import { useKeptState } from '../lib/kept-state.ts';
import { playSound } from '../lib/sound.ts';
import { recap as t } from '../messages/recap.ts';
import { room } from '../messages/room.ts';
import { runSolver } from '../solver/solver.ts';
import { Button } from '../ui/button.tsx';
import { ErrorNotice } from '../ui/states.tsx';
import { Claims, Idea } from './idea.tsx';
import { StrategyDiagram } from './strategy-diagram.tsx';
import { lossText, moveName } from './why.ts';

interface FindTheMoveProps {
  scenario: Scenario;
  /** The moves that lead to the position. */
  moves: Moves;
  /** The losing move with which the best one is compared once it is found. */
  tempting?: Move;
  heading: ComponentChildren;
  /** Goes before the request to find the best move. */
  prompt?: string;
  /** With a name, the tries outlive a reload. */
  keptAs?: string;
  /** Stands below the board until the best move has been found or shown. */
  meanwhile?: ComponentChildren;
  /** Is told of each try, and whether it was a best move. */
  onTry?(solved: boolean): void;
  /** The next step, once the best move has been found or shown. */
  afterwards: ComponentChildren;
}

/** One position to try moves in. No test is answered here: each try is judged by what it is worth on average. */
export function FindTheMove(props: FindTheMoveProps): JSX.Element {
  const { scenario, moves, tempting, heading, prompt, keptAs, onTry, meanwhile, afterwards } = props;
  const presentation = present(scenario);
  const position = Position.after(scenario, moves);
  const [tries, setTries] = useKeptState<Judgement[]>(keptAs && `${keptAs} tries`, []);
  const [givenUp, setGivenUp] = useKeptState(keptAs && `${keptAs} given up`, false);
  const { run, busy, error } = useAction();
  const explanation = useRef<HTMLElement>(null);
  const latest = tries.at(-1);
  const solved = latest?.loss === 0;
  const special = [...explainRules(scenario), ...(scenario.order === 'sequential' ? [room.orderGoal] : [])];
  const done = solved || givenUp;

  useEffect(() => {
    if (latest) explanation.current?.scrollIntoView({ block: done ? 'start' : 'nearest' });
  }, [latest, givenUp]);

  const tryMove = async (move: Move): Promise<void> => {
    const judgement = await runSolver('judge', { spec: scenario.spec, moves, move, tempting });
    if (!judgement) throw new Error('A position that was solved before is now out of reach.');
    playSound(judgement.loss === 0 ? 'success' : 'miss');
    onTry?.(judgement.loss === 0);
    setTries([...tries.filter(({ played }) => !sameMove(played.move, move)), judgement]);
  };

  let caption = position.testsLeft > 1 && !prompt ? t.findTheMove : t.findLastMove;
  if (latest && done)
    caption = (solved ? t.found : t.answerWas)(moveName(presentation, (solved ? latest.played : latest.best).move));
  else if (latest)
    caption = t.notQuite(moveName(presentation, latest.played.move), lossText(presentation, latest.loss));
  const tried = (move: Move): boolean => tries.some(({ played, loss }) => loss > 0 && sameMove(played.move, move));
  return (
    <div class="stack play">
      <BoardHeader position={position}>{heading}</BoardHeader>
      {prompt && <p class="puzzle-prompt">{prompt}</p>}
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
      {special.length > 0 && <p class="board-notes">{special.join(' ')}</p>}
      <ErrorNotice error={error} />
      {latest && (
        <section ref={explanation} class="panel stack tight one-column comment">
          {/* The caption above the board may be off the screen by now, so the verdict stands here too. */}
          <h2>{done ? caption : t.whereThatLeads}</h2>
          {done && <Claims presentation={presentation} claims={latest.claims} />}
          {!done && (
            <p class="small">
              {t.shortOfBest(presentation.amount(latest.played.worth), presentation.amount(latest.best.worth))}
            </p>
          )}
          <StrategyDiagram presentation={presentation} tree={givenUp ? latest.best : latest.played} />
          {/* The figures would give the answer away, so a wrong try gets only the idea. */}
          {!done && latest.claims.length > 0 && <Idea idea={latest.claims[0].idea} />}
          {!done && <Button onClick={() => setGivenUp(true)}>{t.showAnswer}</Button>}
        </section>
      )}
      {done ? <div class="next-step">{afterwards}</div> : meanwhile}
    </div>
  );
}
