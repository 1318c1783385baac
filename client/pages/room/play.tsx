import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { hire, type Move } from '../../../shared/model/move.ts';
import type { Position } from '../../../shared/model/position.ts';
import { mayMove, positionOf } from '../../../shared/protocol/seat-state.ts';
import { Board, ROOMY } from '../../board/board.tsx';
import { Controls, Tokens } from '../../board/controls.tsx';
import { present } from '../../board/presentation.ts';
import { board } from '../../messages/board.ts';
import { nameOf } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/states.tsx';
import { Firms, interestOf, isOwnTurn, takenOf } from './market.tsx';
import { Goal, RequestButton, RoundLabel, type SeatProps } from './parts.tsx';
import { usePractice } from './practice.tsx';

/** What the player is waiting for or should do now, where the board does not say so itself. */
function statusOf({ view, scenario }: SeatProps): string | null {
  const { table, progress } = view;
  if (view.room.paused) return t.paused;
  if (table && table.toMove !== null)
    return isOwnTurn(table) ? t.yourTurn : t.turnOf(nameOf(table.firms[table.toMove]));
  if (view.phase === 'playing') return null;
  const alone = progress.playing <= 1 || view.room.homework || progress.finished >= progress.playing;
  return alone
    ? t.scoring
    : `${present(scenario).words.hired}. ${t.done(Math.max(1, progress.finished), progress.playing)}`;
}

function lastAnswer({ view, scenario }: SeatProps, position: Position): string {
  const answer = view.answers.at(-1);
  if (!answer) return '';
  const { words, candidates, amount } = present(scenario);
  const { candidate, passed } = answer;
  const said = t.answered(
    candidates[candidate].name,
    passed ? words.pass : words.fail,
    amount(position.beliefs[candidate].mean),
  );
  return `${said} ${board.testsLeft(position.testsLeft, words)}.`;
}

function goTo(candidate: number): void {
  const card = document.querySelector(`[data-candidate="${candidate}"]`);
  card?.scrollIntoView({ block: 'center' });
  card?.querySelector('button')?.focus({ preventScroll: true });
}

export function Play(props: SeatProps): JSX.Element {
  const { seat, view, scenario } = props;
  const { table, testsLeft } = view;
  const { title, story, words, candidates, amount } = present(scenario);
  const [confirming, setConfirming] = useState<number | null>(null);
  const practice = usePractice(view, scenario);
  const position = positionOf(view, scenario);
  const taken = table ? takenOf(table) : undefined;
  const playing = view.phase === 'playing';
  const open = mayMove(view);
  const status = statusOf(props);
  const leader = position.leader();

  const move = (chosen: Move): void => {
    const canLearn = position.beliefs.some(({ min, max }, i) => min < max && position.canTest(i));
    if (chosen.kind === 'hire' && canLearn) setConfirming(chosen.candidate);
    else void seat.play(chosen);
  };

  return (
    <div class="stack play">
      <header class="stack tight">
        <div>
          <p class="eyebrow">
            <RoundLabel view={view} />
          </p>
          <h1>{title}</h1>
        </div>
        {story && (view.room.kind !== 'match' || view.round === 1) && <p class="story muted">{story}</p>}
        <Goal view={view} scenario={scenario} />
        {practice.hint && <p class="small muted">{practice.hint}</p>}
      </header>

      <div class="budget">
        <div class="budget-row">
          <Tokens left={testsLeft} total={scenario.tests} />
          <strong class="budget-count">{board.testsLeft(testsLeft, words)}</strong>
          {(playing || table) && <Countdown from={seat.clock} paused={view.room.paused} />}
        </div>
        <p class={open ? 'budget-status open' : 'budget-status'} role="status">
          {status ?? (testsLeft === 0 && t.pickNow)}
        </p>
        {candidates.length > ROOMY && playing && (
          <Button kind="quiet" size="small" icon="star" onClick={() => goTo(leader)}>
            {t.best(candidates[leader].name)} · {amount(position.beliefs[leader].mean)}
          </Button>
        )}
        {table && <Firms table={table} scenario={scenario} />}
      </div>
      <p class="visually-hidden" role="status" id="last-answer">
        {lastAnswer(props, position)}
      </p>

      {view.timedOut && <Notice tone="warning">{t.timedOut}</Notice>}
      <Board
        scenario={scenario}
        answers={view.answers}
        hired={view.hired}
        marks={table ? interestOf(table) : undefined}
        taken={taken}
        controls={(candidate) =>
          !taken?.has(candidate) && (
            <Controls
              position={position}
              candidate={candidate}
              open={open}
              pending={seat.pending}
              onMove={move}
              note={practice.note}
            />
          )
        }
      />
      {!playing && seat.isHost && view.progress.playing > 1 && (
        <div class="row">
          <RequestButton minor label={t.endRound} send={() => seat.asHost('room:end', { round: view.round })} />
        </div>
      )}

      {confirming !== null && open && (
        <Dialog title={t.confirm(words, candidates[confirming].name)} onClose={() => setConfirming(null)}>
          <p>{(table ? t.confirmMarketHint : t.confirmHint)(testsLeft, words)}</p>
          <div class="row spread">
            <Button onClick={() => setConfirming(null)}>{t.keepPlaying}</Button>
            <Button
              kind="primary"
              onClick={() => {
                setConfirming(null);
                void seat.play(hire(confirming));
              }}
            >
              {words.hireAction}
            </Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
