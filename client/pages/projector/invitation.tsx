import type { JSX } from 'preact';
import type { ProjectorView } from '../../../shared/protocol/views.ts';
import { Headcount } from '../../classroom/progress.tsx';
import { Qr } from '../../classroom/qr.tsx';
import { type Reach, ReachAdvice } from '../../classroom/reach.tsx';
import { isLoopback } from '../../lib/reach.ts';
import { classroom, projector as t } from '../../messages/classroom.ts';
import { platform } from '../../messages/platform.ts';
import { Icon } from '../../ui/icon.tsx';
import { Notice } from '../../ui/states.tsx';

interface InvitationProps {
  view: ProjectorView;
  reach: Reach;
}

function Locked(): JSX.Element {
  return (
    <p class="hall-locked">
      <Icon name="lock" /> {t.locked}
    </p>
  );
}

/** Breaks before a slash or the port, where no reader takes the break for part of the address. */
function Address({ reach: { typed } }: { reach: Reach }): JSX.Element {
  return (
    <p class={typed.length > 26 ? 'hall-address long' : 'hall-address'}>
      {typed
        .replace(/([^:/])(?=\/|:\d)/g, '$1\n')
        .split('\n')
        .flatMap((part, i) => [<wbr key={i} />, part])}
    </p>
  );
}

/** The whole screen, while students come in. */
export function Invitation({ view, reach }: InvitationProps): JSX.Element {
  const { room, arrivals } = view;
  // A QR code that leads nowhere would only set a whole hall scanning.
  const unreachable = isLoopback(reach.base);
  if (room.joinBy === 'link') {
    return (
      <div class="stack hall-running">
        <p class="hall-prompt">{room.platform ? platform.onProjector(room.platform) : t.byLink}</p>
        <Headcount view={view} />
      </div>
    );
  }
  return (
    <div class="hall-invitation">
      {unreachable ? (
        <div class="hall-qr hall-unreachable">
          <ReachAdvice reach={reach} />
        </div>
      ) : (
        <div class="panel raised hall-qr">
          {room.locked ? <Locked /> : <Qr link={reach.joinLink} of={classroom.joinLink} />}
        </div>
      )}
      <div class="stack">
        <div>
          <p class="lead">{t.scan}</p>
          <Address reach={reach} />
          <p class="lead">{t.enter}</p>
          <p class="class-code">{room.code}</p>
          {room.hasRoster && <p class="lead">{t.haveId}</p>}
        </div>
        {!unreachable && <ReachAdvice reach={reach} />}
        {view.progress.seats === 0 ? <p class="headcount muted">{t.waiting}</p> : <Headcount view={view} />}
        {arrivals.length > 0 && (
          <ul class="plain-list hall-arrivals" aria-label={t.arrivals}>
            {arrivals.toReversed().map((name, i) => (
              <li key={i} class="badge accent">
                <bdi>{name}</bdi>
              </li>
            ))}
          </ul>
        )}
      </div>
    </div>
  );
}

/** A corner of the screen, for those who come late or lose their page. */
export function LateInvitation({ view: { room }, reach }: InvitationProps): JSX.Element {
  return (
    <div class="panel stack tight hall-late">
      {room.locked ? <Locked /> : <Qr link={reach.joinLink} of={classroom.joinLink} />}
      <Address reach={reach} />
      <p class="class-code">{room.code}</p>
      {isLoopback(reach.base) && <Notice tone="warning">{classroom.loopback}</Notice>}
    </div>
  );
}
