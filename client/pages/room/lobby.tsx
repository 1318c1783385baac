import type { JSX } from 'preact';
import type { HostView } from '../../../shared/protocol/views.ts';
import { Board } from '../../board/board.tsx';
import { BotFace, Face } from '../../board/face.tsx';
import { present } from '../../board/presentation.ts';
import { absoluteUrl } from '../../lib/address.ts';
import { useLoaded } from '../../lib/hooks.ts';
import { isLoopback, reachableBases } from '../../lib/reach.ts';
import { savedRoom } from '../../lib/saved-rooms.ts';
import { bots, characterOf, localizedName } from '../../messages/content.ts';
import { room as t } from '../../messages/room.ts';
import { CopyButton } from '../../ui/copy.tsx';
import { lazy } from '../../ui/lazy.tsx';
import { Notice, Pulse } from '../../ui/states.tsx';
import { HomeworkStep, RequestButton, type SeatProps, SpecialRules, titleOf } from './parts.tsx';
import type { Seat } from './seat.ts';
import { WithoutHost } from './without-host.tsx';

const History = lazy(async () => (await import('./history.tsx')).History);

/** The address at which friends can reach this server. Only a host is told of others than the page's own. */
async function reachableBase({ connection, code }: Seat): Promise<string> {
  const own = absoluteUrl('');
  const token = savedRoom(code).hostToken;
  if (!token) return own;
  const { view } = await connection.insist('room:resume', { token });
  return reachableBases(view as HostView, own)[0];
}

function Invite({ seat }: { seat: Seat }): JSX.Element {
  const { value: base } = useLoaded(() => reachableBase(seat), [seat]);
  const link = `${base ?? absoluteUrl('')}room/${seat.code}`;
  return (
    <section class="panel stack tight">
      <h2>{t.inviteTitle}</h2>
      <p class="muted">{t.inviteHint}</p>
      <p class="room-code">{seat.code}</p>
      <div class="row">
        <CopyButton text={link} label={t.copyLink} />
        <code class="invite-link">{link}</code>
      </div>
      {base && isLoopback(base) && <Notice tone="warning">{t.loopback}</Notice>}
    </section>
  );
}

function NextStep({ seat, view }: Omit<SeatProps, 'scenario'>): JSX.Element {
  const { room, progress } = view;
  if (room.homework) {
    return (
      <>
        <p>
          {t.homework(room.lastRound)} {room.homework.graded && t.graded}
        </p>
        <HomeworkStep seat={seat} view={view} />
      </>
    );
  }
  if (view.over) return <p>{t.finished}</p>;
  const running = progress.finished < progress.playing;
  if (seat.isHost && !running) return <RequestButton label={t.start} send={() => seat.asHost('room:start', {})} />;
  return (
    <>
      <p class="waiting" role="status">
        <Pulse /> {running ? t.late : t.waitForStart}
      </p>
      {!running && <WithoutHost seat={seat} view={view} label={t.start} />}
    </>
  );
}

export function Lobby({ seat, view, scenario }: SeatProps): JSX.Element {
  const { room, progress } = view;
  const { story, words } = present(scenario);
  return (
    <div class="stack loose">
      <div class="columns">
        <section class="panel raised stack">
          <div>
            <p class="eyebrow">{localizedName(room.title)}</p>
            <h1>{t.welcome(view.name)}</h1>
          </div>
          {!room.homework && (
            <ul class="row plain-list players" aria-label={t.players(progress.seats)}>
              {(progress.names.length > 0 ? progress.names : [t.players(progress.seats)]).map((name) => (
                <li key={name} class="badge accent chip">
                  {progress.names.length > 0 && <Face name={name} mood="happy" />} {name}
                </li>
              ))}
              {room.bots.map((id) => (
                <li key={id} class="badge" title={bots[id].description}>
                  <BotFace bot={id} /> {characterOf(id)}
                </li>
              ))}
            </ul>
          )}
          <NextStep seat={seat} view={view} />
        </section>
        {room.kind === 'match' ? (
          !view.over && <Invite seat={seat} />
        ) : (
          <History seat={seat} view={view} scenario={scenario} />
        )}
      </div>
      {!view.over && (
        <section class="stack">
          <div class="stack tight">
            <p class="eyebrow">{t.upNext}</p>
            <h2>{titleOf(view, scenario)}</h2>
            {story && <p class="story muted">{story}</p>}
            <p class="story">
              {t.goal(words)} {view.level !== null && t.sampleDeal}
            </p>
            <SpecialRules view={view} scenario={scenario} />
          </div>
          <Board scenario={scenario} />
        </section>
      )}
    </div>
  );
}
