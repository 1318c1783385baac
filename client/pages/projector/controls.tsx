import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { useCommands } from '../../classroom/commands.ts';
import { FullScreen } from '../../classroom/full-screen.tsx';
import { EXTRA_SECONDS, nextRound, plannedRound } from '../../classroom/overview.tsx';
import { confirmEnd } from '../../classroom/progress.tsx';
import { savedHostToken } from '../../classroom/saved-classes.ts';
import type { Connection } from '../../lib/connection.ts';
import { useConnection } from '../../lib/use-connection.ts';
import { classroom, projector as t } from '../../messages/classroom.ts';
import { host } from '../../messages/host.ts';
import { Button } from '../../ui/button.tsx';
import { ErrorNotice } from '../../ui/states.tsx';

function RoundButtons({ view, connection }: { view: ProjectorView; connection: Connection }): JSX.Element {
  const { send, busy, error } = useCommands(connection);
  const { namesHidden, homework, paused } = view.room;
  const round = nextRound(view);
  const timed = view.remainingMs !== null || plannedRound(view, view.round).timedByTurn;
  const end = async (): Promise<unknown> => (await confirmEnd()) && send('room:end', { round: view.round });
  return (
    <>
      <Button kind="quiet" size="small" onClick={() => send('room:hide-names', { hidden: !namesHidden })}>
        {namesHidden ? t.showNames : classroom.hideNames}
      </Button>
      {round !== null && (
        <Button
          kind="primary"
          size="small"
          icon="play"
          inactive={busy || view.progress.seats === 0}
          onClick={() => send('room:start', { round })}
        >
          {classroom.start(round)}
        </Button>
      )}
      {view.phase === 'playing' && !homework && (
        <>
          <Button size="small" onClick={() => send('room:pause', { paused: !paused })}>
            {paused ? classroom.resume : classroom.pause}
          </Button>
          {timed && (
            <Button size="small" icon="plus" onClick={() => send('room:extend', { seconds: EXTRA_SECONDS })}>
              {host.add(host.seconds(EXTRA_SECONDS))}
            </Button>
          )}
          <Button size="small" onClick={end}>
            {classroom.endRound}
          </Button>
        </>
      )}
      <ErrorNotice error={error} />
    </>
  );
}

/** A teacher whose only screen is mirrored can run the rounds from here, on a device that is a host already. */
function HostButtons({ view, token }: { view: ProjectorView; token: string }): JSX.Element {
  // They have a connection of their own, so that the screen's never holds the host's role or gets the host's view.
  const { connection } = useConnection();
  // A token that is refused needs no message here, because each press is then refused with one.
  useLayoutEffect(() => connection.hold({ token, onView() {}, onRefused() {} }), [token]);
  // The key takes an error off the screen when the next round starts.
  return <RoundButtons key={view.round} view={view} connection={connection} />;
}

export function Controls({ view, token }: { view: ProjectorView; token: string }): JSX.Element {
  const hostToken = savedHostToken(view.room.code);
  return (
    <div class="row hall-controls">
      <FullScreen />
      {view.phase === 'revealed' && (
        <a class={view.over ? 'button small primary' : 'button small quiet'} href={`debrief#${token}`}>
          {classroom.debrief}
        </a>
      )}
      {hostToken && <HostButtons view={view} token={hostToken} />}
    </div>
  );
}
