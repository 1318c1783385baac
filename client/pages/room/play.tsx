import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Move, test } from '../../../shared/model/move.ts';
import { hasPaperRules } from '../../../shared/model/rules.ts';
import { mayMove, ownMoves, positionOf } from '../../../shared/protocol/seat-state.ts';
import type { Progress } from '../../../shared/protocol/views.ts';
import { Board } from '../../board/board.tsx';
import { Controls } from '../../board/controls.tsx';
import { Face } from '../../board/face.tsx';
import { BoardHeader, Caption } from '../../board/play-frame.tsx';
import { present } from '../../board/presentation.ts';
import { loadProgress } from '../../game/progress.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { playSound } from '../../lib/sound.ts';
import { board } from '../../messages/board.ts';
import { home } from '../../messages/home.ts';
import { room as t } from '../../messages/room.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { lazy } from '../../ui/lazy.tsx';
import { Notice } from '../../ui/states.tsx';
import { captionOf } from './caption.ts';
import { doubtAbout } from './doubts.ts';
import { useEarlyValues } from './early-values.ts';
import { Firms, interestOf, takenOf } from './market.tsx';
import { RequestButton, RoundLabel, type SeatProps, SpecialRules, titleOf } from './parts.tsx';
import { usePractice } from './practice.tsx';
import { useUntilFail } from './until-fail.ts';
import { WithoutHost } from './without-host.tsx';

const Hints = lazy(async () => (await import('./hints.tsx')).Hints);

/** How far the other people in a small match have got. Only a seat that has finished is told. */
function Friends({ players }: { players: NonNullable<Progress['players']> }): JSX.Element {
  return (
    <ul class="friends plain-list">
      {players.map(({ seat, name, moves, finished }) => (
        <li key={seat}>
          <Face name={name} mood={finished ? 'happy' : 'calm'} />
          <span>
            <bdi>{name}</bdi> <small>{finished ? t.hasChosen : t.stillPlaying(moves)}</small>
          </span>
        </li>
      ))}
    </ul>
  );
}

/** The guide's words assume the plain game: people, tests that halve, and no market or order. */
function canBeGuided({ view, scenario }: SeatProps): boolean {
  const { words, order, passShare, tests } = scenario.spec;
  return !view.table && !words && hasPaperRules(scenario) && order === 'free' && passShare === 0.5 && tests > 0;
}

export function Play(props: SeatProps): JSX.Element {
  const { seat, view, scenario } = props;
  const { table, answers, progress } = view;
  const { story, words, candidates } = present(scenario);
  const [guided] = useState(() => canBeGuided(props) && view.round === 1 && loadProgress().rounds.length === 0);
  const [doubt, setDoubt] = useState<{ move: Move; text: string; untilFail: boolean } | null>(null);
  const [hinting, setHinting] = useState(false);
  const practice = usePractice(view, scenario);
  const values = useEarlyValues(seat, view);
  const run = useUntilFail(seat, scenario);
  const position = positionOf(view, scenario);
  const taken = table ? takenOf(table) : undefined;
  const playing = view.phase === 'playing';
  const open = mayMove(view);
  const introducing = !hasPaperRules(scenario) && view.round === view.room.firstRound && ownMoves(view).length === 0;
  const friends = progress.players?.filter((player) => player.seat !== view.seat) ?? [];

  useEffect(() => {
    const last = answers.at(-1);
    if (last) playSound(last.passed ? 'pass' : 'fail');
  }, [answers.length]);

  const make = (move: Move, untilFail: boolean): void => {
    setDoubt(null);
    if (move.kind === 'hire') playSound('hire');
    void (untilFail ? run.start(move) : seat.play(move));
  };
  const propose = (move: Move, untilFail = false): void => {
    const text = doubtAbout(position, move);
    if (text) setDoubt({ move, text, untilFail });
    else make(move, untilFail);
  };
  const actionOf = ({ kind }: Move): string => (kind === 'test' ? words.testAction : words.hireAction);

  return (
    <div class={guided && answers.length === 0 ? 'stack play first-move' : 'stack play'}>
      <BoardHeader
        position={position}
        clock={(playing || table) && <Countdown from={seat.clock} paused={view.room.paused} />}
      >
        <h1>{titleOf(view, scenario)}</h1>
        <p>
          <RoundLabel view={view} />
        </p>
      </BoardHeader>
      <Caption
        tone={guided || introducing ? 'guide' : undefined}
        text={
          values ? t.scoresToCome(present(scenario).amount(position.payoff(values))) : captionOf(view, position, guided)
        }
      />
      {table && <Firms table={table} scenario={scenario} />}
      {!playing && !table && friends.length > 0 && <Friends players={friends} />}
      {view.timedOut && <Notice tone="warning">{t.timedOut}</Notice>}
      <Board
        upright
        scenario={scenario}
        moves={ownMoves(view)}
        marks={table ? interestOf(table) : undefined}
        taken={taken}
        values={values}
        untilFail={
          run.offered ? { open: open && !run.busy, start: (candidate) => propose(test(candidate), true) } : undefined
        }
        controls={(candidate, _, bar) => (
          <Controls
            position={position}
            candidate={candidate}
            bar={bar}
            open={open && !run.busy}
            pending={seat.pending}
            onMove={propose}
            note={practice.note}
          />
        )}
      />
      {playing && savedRoom(seat.code).purpose?.kind === 'ladder' && (
        <Button class="hint-button" size="small" icon="bulb" onClick={() => setHinting(true)}>
          {home.hint}
        </Button>
      )}
      <div class="board-notes">
        <p>{board.legend(words)}</p>
        <SpecialRules view={view} scenario={scenario} />
        {practice.hint && <p>{practice.hint}</p>}
        {story && <p>{story}</p>}
      </div>
      {!playing && seat.isHost && progress.playing > 1 && (
        <div class="row">
          <RequestButton minor label={t.endRound} send={() => seat.asHost('room:end', { round: view.round })} />
        </div>
      )}

      {!playing && progress.playing > 1 && <WithoutHost seat={seat} view={view} label={t.endRound} />}
      {hinting && playing && (
        <Dialog title={home.hint} onClose={() => setHinting(false)}>
          <Hints {...props} onClose={() => setHinting(false)} />
        </Dialog>
      )}
      {doubt && open && (
        <Dialog
          title={t.confirmMove(actionOf(doubt.move), candidates[doubt.move.candidate].name)}
          onClose={() => setDoubt(null)}
        >
          <p>{doubt.text}</p>
          <div class="row spread">
            <Button onClick={() => setDoubt(null)}>{t.keepPlaying}</Button>
            <Button kind="primary" onClick={() => make(doubt.move, doubt.untilFail)}>
              {actionOf(doubt.move)}
            </Button>
          </div>
        </Dialog>
      )}
    </div>
  );
}
