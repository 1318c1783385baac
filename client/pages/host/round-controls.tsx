import type { JSX } from 'preact';
import type { HostView, RoomInfo } from '../../../shared/protocol/views.ts';
import { type Commands, useCommands } from '../../classroom/commands.ts';
import { EXTRA_SECONDS, nextRound, plannedRound } from '../../classroom/overview.tsx';
import { confirmEnd, Headcount } from '../../classroom/progress.tsx';
import { classroom } from '../../messages/classroom.ts';
import { host as t } from '../../messages/host.ts';
import { repairs } from '../../messages/repairs.ts';
import { Button } from '../../ui/button.tsx';
import { Countdown } from '../../ui/countdown.tsx';
import { confirm } from '../../ui/dialog.tsx';
import { ErrorNotice } from '../../ui/states.tsx';
import { type Span, secondsToPutOff } from './closing.ts';
import type { ConsoleProps } from './console.ts';
import { ScreenLink } from './links.tsx';
import { Opening } from './opening.tsx';
import { extendedStudents } from './student-list.ts';

interface StageProps {
  view: HostView;
  commands: Commands;
}

function describe(view: HostView, round: number): string {
  const planned = plannedRound(view, round);
  const rules = view.groups.length > 1 ? [t.byGroup] : [classroom.rules(planned), classroom.time(planned)];
  return [planned.name, ...rules].join(' · ');
}

function PauseButton({ view: { room }, commands }: StageProps): JSX.Element {
  return (
    <Button
      kind={room.paused ? 'primary' : undefined}
      icon={room.paused ? 'play' : 'pause'}
      onClick={() => commands.send('room:pause', { paused: !room.paused })}
    >
      {room.paused ? classroom.resume : classroom.pause}
    </Button>
  );
}

function Between({ view, commands }: StageProps): JSX.Element {
  const round = nextRound(view);
  const lobby = view.phase === 'lobby';
  const empty = view.progress.seats === 0;
  return (
    <>
      <div class="stack tight">
        <h2>{lobby ? t.lobby : round === null ? t.over : t.revealed(view.round)}</h2>
        {(lobby || round === null) && <p class="muted">{lobby ? t.lobbyHint : t.overHint}</p>}
      </div>
      <Headcount view={view} />
      {round !== null && (
        <p class="small muted">
          {t.next}: {describe(view, round)}
        </p>
      )}
      <div class="row">
        {round === null ? (
          <ScreenLink view={view} page="debrief" label={t.openDebrief} look="primary" />
        ) : (
          <>
            {lobby && <ScreenLink view={view} page="projector" label={t.openProjector} look={empty ? 'primary' : ''} />}
            <Button
              kind="primary"
              icon="play"
              inactive={empty || commands.busy}
              onClick={() => commands.send('room:start', { round })}
            >
              {classroom.start(round)}
            </Button>
          </>
        )}
      </div>
    </>
  );
}

function Running({ view, commands }: StageProps): JSX.Element {
  const { room, round, phase } = view;
  const { timedByTurn } = plannedRound(view, round);
  const timed = timedByTurn || view.remainingMs !== null || view.seats.some(({ remainingMs }) => remainingMs !== null);
  const span = t.seconds(EXTRA_SECONDS);
  return (
    <>
      <div class="stack tight">
        <div class="row spread">
          <h2>
            {classroom.round(round, room.lastRound)}{' '}
            {room.paused && <span class="badge warning">{classroom.paused}</span>}
          </h2>
          <p class="figure">
            <Countdown from={view} paused={room.paused} />
          </p>
        </div>
        <p class="small muted">{describe(view, round)}</p>
      </div>
      <Headcount view={view} />
      {phase === 'scoring' ? (
        <p class="muted">{classroom.scoring}</p>
      ) : (
        <div class="row">
          <PauseButton view={view} commands={commands} />
          {timed && (
            <Button icon="plus" onClick={() => commands.send('room:extend', { seconds: EXTRA_SECONDS })}>
              {timedByTurn ? t.addTurn(span) : t.add(span)}
            </Button>
          )}
          <Button onClick={async () => (await confirmEnd()) && commands.send('room:end', { round: view.round })}>
            {classroom.endRound}
          </Button>
        </div>
      )}
    </>
  );
}

function Homework(props: StageProps & { homework: NonNullable<RoomInfo['homework']> }): JSX.Element {
  const { view, commands, homework } = props;
  const { opensAt, closesAt, closed, graded, holdReviews } = homework;
  const extended = extendedStudents(view);
  const exceptions = extended.length > 0 ? repairs.mayGoOn(extended) : '';
  const extend = async (by: Span, span: string): Promise<void> => {
    if (closed && !(await confirm({ title: t.reopenTitle, text: t.reopenText, action: t.reopen(span) }))) return;
    await commands.send('room:extend', { seconds: secondsToPutOff(homework, by) });
  };
  const close = async (): Promise<void> => {
    if (await confirm({ title: t.closeTitle, text: `${t.closeText} ${exceptions}`, action: t.closeNow })) {
      await commands.send('room:end', {});
    }
  };
  return (
    <>
      <div class="stack tight">
        <h2>{opensAt ? classroom.opening(opensAt) : classroom.closing(closesAt, closed)}</h2>
        {opensAt && <p>{classroom.closing(closesAt, closed)}</p>}
        {closed && exceptions && <p>{exceptions}</p>}
        <p class="row">
          {graded && <span class="badge accent">{t.graded}</span>}
          {holdReviews && !closed && <span class="badge accent">{t.held}</span>}
          {view.room.paused && <span class="badge warning">{classroom.paused}</span>}
        </p>
      </div>
      <Headcount view={view} />
      {view.round === 0 && !closed && <Opening opensAt={opensAt} commands={commands} />}
      <div class="row">
        {closed && <ScreenLink view={view} page="debrief" label={t.openDebrief} look="primary" />}
        {/* After the common closing time, students with a deadline of their own may still be playing. */}
        {(view.phase === 'playing' || view.room.paused) && <PauseButton view={view} commands={commands} />}
        {!closed && <Button onClick={close}>{t.closeNow}</Button>}
      </div>
      <div class="row">
        {opensAt && <span class="small muted">{t.closingTime}</span>}
        {t.later.map(([by, span]) => (
          <Button key={span} size="small" onClick={() => extend(by, span)}>
            {closed ? t.reopen(span) : t.add(span)}
          </Button>
        ))}
      </div>
    </>
  );
}

export function RoundControls({ view, connection }: ConsoleProps): JSX.Element {
  const commands = useCommands(connection);
  const { homework } = view.room;
  const Stage = view.phase === 'playing' || view.phase === 'scoring' ? Running : Between;
  return (
    <section class="panel raised stack">
      {homework ? (
        <Homework view={view} commands={commands} homework={homework} />
      ) : (
        <Stage view={view} commands={commands} />
      )}
      <ErrorNotice error={commands.error} />
    </section>
  );
}
